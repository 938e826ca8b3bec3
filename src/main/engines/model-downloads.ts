import type { DownloadState, ModelView } from '../../core/ipc/app-status.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { Interrupted, MIRROR_REMEDY } from '../../engine/models/download-file.ts'
import {
  downloadModel,
  findModel,
  MODELS,
  modelStatus,
  type ModelContext,
  type ModelProgress,
} from '../../engine/models/index.ts'
import { BEST_MODEL_FIRST, MODEL_NOTES, recommendModel, suitsPair } from '../../engine/translators/recommend.ts'
import type { AppState } from '../app-state.ts'
import { log } from '../log.ts'

const REPORT_EVERY_MS = 250

class DownloadMeter {
  #latest: ModelProgress
  #start?: { at: number; received: number }
  #waitEnds = 0

  constructor(received: number) {
    this.#latest = { received, total: Infinity }
  }

  advance(progress: ModelProgress): void {
    this.#latest = progress
    this.#start ??= { at: performance.now(), received: progress.received }
    this.#waitEnds = 0
  }

  wait(seconds: number): void {
    this.#start = undefined
    this.#waitEnds = performance.now() + 1000 * seconds
  }

  /** The time left is at the mean speed since the start, or since the last wait. */
  state(): DownloadState {
    const [now, { received, total }] = [performance.now(), this.#latest]
    if (now < this.#waitEnds) return { kind: 'downloading', received, secondsToWait: (this.#waitEnds - now) / 1000 }
    const bytesPerSecond = this.#start ? (1000 * (received - this.#start.received)) / (now - this.#start.at) : 0
    return {
      kind: 'downloading',
      received,
      secondsLeft: bytesPerSecond > 0 ? (total - received) / bytesPerSecond : undefined,
    }
  }
}

const downloadFailed = (id: string): string =>
  `The download of ${findModel(id).name} failed. You can try again in Settings.`

/** The command line's messages speak of hosts, codes and variables. Those go to the log. */
function explainFailure(error: unknown): string {
  log('error', messageOf(error))
  const failed = 'The download failed.'
  if (error instanceof Interrupted) {
    return `${failed} Check your internet connection, then press Try again. What has arrived is kept.`
  }
  const isHubAtFault = error instanceof UserError && error.remedy === MIRROR_REMEDY
  return `${failed} ${isHubAtFault ? 'The site did not send the right file. Try again later.' : messageOf(error)}`
}

/** Keeps the status of each translation model, and runs its download. */
export class ModelDownloads {
  readonly #state: AppState
  readonly #context: ModelContext
  readonly #running = new Map<string, AbortController>()

  constructor(state: AppState, context: ModelContext) {
    this.#state = state
    this.#context = context
    state.settings.watch(
      (settings) => ({ from: activeProfile(settings).from, to: activeProfile(settings).to }),
      (pair) => state.status.update({ models: this.#describe(pair) }),
    )
  }

  /** Looks at the disk again. The command line may have added or removed a model. */
  async refresh(): Promise<void> {
    for (const { id } of MODELS) {
      const found = await this.#onDisk(id)
      if (!this.#running.has(id)) this.#report(id, found)
      if (found.kind === 'installed') this.#state.setProblem(`download ${id}`, undefined)
    }
  }

  async download(id: string): Promise<void> {
    if (this.#running.has(id)) return
    const pause = new AbortController()
    this.#running.set(id, pause)
    for (const model of MODELS) this.#state.setProblem(`download ${model.id}`, undefined)
    const before = await this.#onDisk(id)
    const meter = new DownloadMeter('received' in before ? before.received : 0)
    this.#report(id, meter.state())
    const reporting = setInterval(() => this.#report(id, meter.state()), REPORT_EVERY_MS)
    const failure = await downloadModel(id, {
      ...this.#context,
      signal: pause.signal,
      onProgress: (progress) => meter.advance(progress),
      onWait: (seconds) => meter.wait(seconds),
    }).catch((error: unknown) => (pause.signal.aborted ? undefined : explainFailure(error)))
    clearInterval(reporting)
    const after = await this.#onDisk(id)
    this.#running.delete(id)
    this.#report(
      id,
      failure ? { kind: 'failed', received: 'received' in after ? after.received : 0, message: failure } : after,
    )
    if (failure) this.#state.setProblem(`download ${id}`, downloadFailed(id))
    else if (after.kind === 'installed') this.#state.inform(`${findModel(id).name} is ready.`)
  }

  pause(id: string): void {
    this.#running.get(id)?.abort()
  }

  /** The recommended one first. */
  #describe(pair: LanguagePair): ModelView[] {
    const recommended = recommendModel(pair)
    const views = BEST_MODEL_FIRST.map((id): ModelView => {
      const { name, licence, terms, bytes } = findModel(id, this.#context.env)
      const download = this.#state.status.get().models.find((model) => model.id === id)?.download ?? { kind: 'absent' }
      const fit = id === recommended ? 'recommended' : suitsPair(id, pair) ? 'possible' : 'lacks-language'
      return { id, name, licence, terms, bytes, note: MODEL_NOTES[id], fit, download }
    })
    return views.sort((a, b) => Number(b.id === recommended) - Number(a.id === recommended))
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
