import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pRetry from 'p-retry'
import { UserError } from '../../core/user-error.ts'
import { systemFetch } from '../network/system-fetch.ts'
import type { Environment } from '../paths.ts'
import { removePatiently } from '../storage/patiently.ts'
import { findModel } from './catalogue.ts'
import { downloadFile, Interrupted, MIRROR_REMEDY, RateLimited, type Transfer } from './download-file.ts'
import { installModel, modelStatus, sizeOf, type ModelContext, type ModelProgress } from './model-store.ts'
import { isIntact } from './verify.ts'

/** Tries that bring new bytes are not counted, so a poor line gets there in the end. */
const FRUITLESS_RETRIES = 3
const FIRST_RETRY_MS = 250
/** Each file waits out two of the hub's windows. A limit that lasts longer is reported. */
const LONGEST_WAIT_SECONDS = 610
const MOST_WAITS = 6
/** Often enough for a smooth bar, and seldom enough to send between processes. */
const PROGRESS_STEPS = 1000

export interface DownloadOptions extends ModelContext {
  /** Aborting pauses: the promise rejects with the signal's reason, and the next call resumes. */
  signal?: AbortSignal
  onProgress?(progress: ModelProgress): void
  /** The hub has asked us to wait this long. The next progress ends the wait. */
  onWait?(seconds: number): void
  fetch?: typeof fetch
}

export function hubOf(env: Environment): string {
  const hub = (env.HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '')
  if (/^https?:\/\//.test(hub) && URL.canParse(hub)) return hub
  throw new UserError('HF_ENDPOINT is not a web address.', 'Start it with https://, or unset it.', { fault: 'call' })
}

async function downloadIntact(transfer: Transfer): Promise<void> {
  const { path, file, signal } = transfer
  if (await isIntact(path, file, signal)) return
  const resumed = await sizeOf(path)
  let held = resumed
  await pRetry(() => downloadFile(transfer), {
    signal,
    retries: FRUITLESS_RETRIES,
    minTimeout: FIRST_RETRY_MS,
    shouldRetry: ({ error }) => error instanceof Interrupted,
    async shouldConsumeRetry() {
      const before = held
      held = await sizeOf(path)
      return held <= before || !file.sha256
    },
  })
  if (await isIntact(path, file, signal)) return
  await removePatiently(path)
  // The fault may lie in the bytes of an earlier run.
  if (resumed > 0) return downloadIntact(transfer)
  const check = file.sha256 ? 'failed its SHA-256 check' : 'is not the JSON that it should be'
  throw new UserError(`${file.path} from ${transfer.url.host} ${check}, and was thrown away.`, MIRROR_REMEDY)
}

async function downloadWhenAllowed(transfer: Transfer, onWait: (seconds: number) => void): Promise<void> {
  for (let [waits, waited] = [0, 0]; ; waits++) {
    try {
      return await downloadIntact(transfer)
    } catch (error) {
      if (!(error instanceof RateLimited) || waits === MOST_WAITS) throw error
      if ((waited += error.seconds) > LONGEST_WAIT_SECONDS) throw error
      onWait(error.seconds)
      await sleep(1000 * error.seconds, undefined, { signal: transfer.signal })
    }
  }
}

export async function downloadModel(id: string, options: DownloadOptions): Promise<void> {
  const { home, env, signal } = options
  const model = findModel(id, env)
  if ((await modelStatus(id, options)).state === 'installed') return
  const base = `${hubOf(env)}/${model.repository}/resolve/${model.revision}/`
  let [done, reported] = [0, -Infinity]
  const report = (received: number): void => {
    if (Math.abs(received - reported) < model.bytes / PROGRESS_STEPS) return
    reported = received
    options.onProgress?.({ received, total: model.bytes })
  }
  const onWait = (seconds: number): void => {
    reported = -Infinity
    options.onWait?.(seconds)
  }
  try {
    await installModel(model, home, async (folder) => {
      for (const file of model.files) {
        const onBytes = (held: number): void => report(done + Math.min(held, file.bytes))
        const [url, path] = [new URL(file.path, base), join(folder, file.path)]
        await downloadWhenAllowed({ url, path, file, signal, onBytes, fetch: options.fetch ?? systemFetch }, onWait)
        done += file.bytes
      }
    })
  } catch (error) {
    signal?.throwIfAborted()
    throw error
  }
  options.onProgress?.({ received: model.bytes, total: model.bytes })
}
