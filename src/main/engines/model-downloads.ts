import { net } from 'electron'
import type { DownloadState } from '../../core/ipc/app-status.ts'
import { messageOf } from '../../core/user-error.ts'
import {
  downloadModel,
  findModel,
  MODELS,
  modelStatus,
  type ModelContext,
  type ModelProgress,
} from '../../engine/models/index.ts'
import type { AppState } from '../app-state.ts'

const REPORT_EVERY_MS = 250

/** The state at each later call, with the time left at the mean speed since the first. */
function progressMeter(): (progress: ModelProgress) => DownloadState {
  let start: { at: number; received: number } | undefined
  return ({ received, total }) => {
    const now = performance.now()
    start ??= { at: now, received }
    const bytesPerSecond = (1000 * (received - start.received)) / (now - start.at)
    return {
      kind: 'downloading',
      received,
      secondsLeft: bytesPerSecond > 0 ? (total - received) / bytesPerSecond : undefined,
    }
  }
}

/** Keeps the status of each translation model, and runs its download. */
export class ModelDownloads {
  readonly #state: AppState
  readonly #context: ModelContext
  readonly #running = new Map<string, AbortController>()

  constructor(state: AppState, context: ModelContext) {
    this.#state = state
    this.#context = context
    const models = MODELS.map(({ id, name, licence, terms }) => {
      return {
        id,
        name,
        licence,
        terms,
        bytes: findModel(id, context.env).bytes,
        download: { kind: 'absent' as const },
      }
    })
    state.status.update({ models })
  }

  /** Looks at the disk again. The command line may have added or removed a model. */
  async refresh(): Promise<void> {
    for (const { id } of MODELS) {
      const found = await this.#onDisk(id)
      if (!this.#running.has(id)) this.#report(id, found)
    }
  }

  async download(id: string): Promise<void> {
    if (this.#running.has(id)) return
    const pause = new AbortController()
    this.#running.set(id, pause)
    const before = await this.#onDisk(id)
    this.#report(id, { kind: 'downloading', received: 'received' in before ? before.received : 0 })
    const measure = progressMeter()
    let latest: ModelProgress | undefined
    const reporting = setInterval(() => latest && this.#report(id, measure(latest)), REPORT_EVERY_MS)
    const failure = await downloadModel(id, {
      ...this.#context,
      signal: pause.signal,
      onProgress: (progress) => void (latest = progress),
      // Chromium's network stack follows the system's proxy.
      fetch: (input, init) => net.fetch(input instanceof URL ? input.href : input, init),
    }).catch((error: unknown) => (pause.signal.aborted ? undefined : messageOf(error)))
    clearInterval(reporting)
    const after = await this.#onDisk(id)
    this.#running.delete(id)
    this.#report(
      id,
      failure ? { kind: 'failed', received: 'received' in after ? after.received : 0, message: failure } : after,
    )
    if (after.kind === 'installed') this.#state.inform(`${findModel(id).name} is ready.`)
  }

  pause(id: string): void {
    this.#running.get(id)?.abort()
  }

  async #onDisk(id: string): Promise<DownloadState> {
    const status = await modelStatus(id, this.#context)
    if (status.state === 'partial') return { kind: 'paused', received: status.received }
    return { kind: status.state === 'installed' ? 'installed' : 'absent' }
  }

  #report(id: string, download: DownloadState): void {
    const { status } = this.#state
    status.update({ models: status.get().models.map((model) => (model.id === id ? { ...model, download } : model)) })
  }
}
