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
import { failedCheck, modelFault, noteFault } from '../../engine/translators/check-model.ts'
import {
  BEST_MODEL_FIRST,
  MODEL_NOTES,
  recommendModel,
  STARTER_MODEL,
  suitsPair,
} from '../../engine/translators/recommend.ts'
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

/** The recommended model brings the starter along while no model translates these languages, and the starter could. */
function withStarter(views: ModelView[]): ModelView[] {
  const usable = views.filter(({ fit }) => fit !== 'lacks-language')
  const isWanted =
    usable.some(({ id }) => id === STARTER_MODEL) && !usable.some(({ download }) => download.kind === 'installed')
  return views.map((view) => ({
    ...view,
    starter: isWanted && view.fit === 'recommended' && view.id !== STARTER_MODEL ? STARTER_MODEL : undefined,
  }))
}

/** Keeps the status of each translation model, and runs its download. */
export class ModelDownloads {
  readonly #state: AppState
  readonly #context: ModelContext
  readonly #checkModel: (id: string) => Promise<string | undefined>
  readonly #checking = new Set<string>()
  readonly #running = new Map<string, AbortController>()

  constructor(state: AppState, context: ModelContext, checkModel: (id: string) => Promise<string | undefined>) {
    this.#checkModel = checkModel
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
      if (!this.#running.has(id) && !this.#checking.has(id)) this.#report(id, found)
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
    await this.#fetchStarter(id, pause.signal)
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
    if (after.kind === 'installed' && !failure) return this.check(id)
    this.#report(
      id,
      failure ? { kind: 'failed', received: 'received' in after ? after.received : 0, message: failure } : after,
    )
    if (failure) this.#state.setProblem(`download ${id}`, downloadFailed(id))
  }

  /** Has a model translate known sentences, and says how that went. */
  async check(id: string): Promise<void> {
    if (this.#checking.has(id)) return
    this.#checking.add(id)
    this.#report(id, { kind: 'checking' })
    const fault = await this.#checkModel(id).catch(async (error: unknown) => {
      // It took the translator's process down, which could then not note that.
      await noteFault(id, this.#context.home, messageOf(error))
      return messageOf(error)
    })
    this.#checking.delete(id)
    this.#report(id, await this.#onDisk(id))
    if (fault) this.#state.complain(failedCheck(id, fault))
    else this.#state.inform(`${findModel(id).name} is ready.`)
  }

  /** A starter that fails is no loss, so the model that was asked for goes on regardless. */
  async #fetchStarter(id: string, signal: AbortSignal): Promise<void> {
    const starter = this.#state.status.get().models.find((model) => model.id === id)?.starter
    if (!starter) return
    signal.addEventListener('abort', () => this.pause(starter))
    await this.download(starter)
    this.#state.setProblem(`download ${starter}`, undefined)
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
    return withStarter(views.sort((a, b) => Number(b.id === recommended) - Number(a.id === recommended)))
  }

  async #onDisk(id: string): Promise<DownloadState> {
    const status = await modelStatus(id, this.#context)
    if (status.state === 'partial') return { kind: 'paused', received: status.received }
    return status.state === 'installed'
      ? { kind: 'installed', fault: await modelFault(id, this.#context.home) }
      : { kind: 'absent' }
  }

  #report(id: string, download: DownloadState): void {
    const { status } = this.#state
    status.update({
      models: withStarter(status.get().models.map((model) => (model.id === id ? { ...model, download } : model))),
    })
  }
}
