import type { EngineState, TranslatorInUse } from '../../core/ipc/app-status.ts'
import { callCancellable, type Remote } from '../../core/ipc/rpc.ts'
import { msg } from '../../core/msg.ts'
import { Observable } from '../../core/observable.ts'
import { Silence } from '../../core/silence.ts'
import type { Profile } from '../../core/settings/profile.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import { findCorrection } from '../../core/translation/game-corrections.ts'
import { withTranslator, type TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair, Translate, Translation, TranslationRequest } from '../../core/translation/translation.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { translatorOfModel } from '../../engine/translators/check-model.ts'
import { CARD_FAILED } from '../../engine/translators/gguf/graphics-card.ts'
import { HUNG_AFTER_MS } from '../../engine/workers/heartbeat.ts'
import { translatorInfo } from '../../engine/translators/registry.ts'
import type { OtherTranslator, TranslatorParent, TranslatorProcess } from '../../engine/workers/translator-process.ts'
import type { AppState } from '../app-state.ts'
import type { KeyStore } from '../storage/key-store.ts'
import { SupervisedProcess } from './supervised-process.ts'

const SLOW_MS = 14_000
const SLOW = 'The translator is slow to answer. Close other programs, or choose a faster translator.'

/** A name that was only met must not count as a change, or each new speaker would have the screen translated again. */
const storyOf = ({ cast, notes }: Profile): Pick<TranslationRequest, 'cast' | 'notes'> => ({
  cast: cast?.filter(({ isEdited }) => isEdited) ?? [],
  notes,
})

export class Translator {
  readonly process: SupervisedProcess<TranslatorProcess>
  /** Goes up whenever a text might now be translated differently. Whoever holds translations drops them then. */
  readonly revision = new Observable(0)
  readonly #state: AppState
  readonly #keys: KeyStore
  readonly #partialListeners = new Map<string, ((soFar: Translation) => void) | undefined>()
  /** A process that dies while the graphics card is `in-use` is started again without it. */
  #card: 'unused' | 'in-use' | 'failed' = 'unused'
  #latestQuestion?: Promise<TranslatorInUse>
  #ofProcess: EngineState = { kind: 'off' }
  /** Why its server is failing. */
  #outage?: string
  readonly #silence = new Silence(() => SLOW_MS)
  #giveUp?: NodeJS.Timeout

  constructor(state: AppState, keys: KeyStore) {
    this.#state = state
    this.#keys = keys
    const functions: TranslatorParent = {
      notice: state.inform,
      onLibraryChanged: this.#revise,
      onOutage: (message) => this.#onOutage(message),
      onPartial: (id, soFar) => {
        this.#silence.heard()
        this.#partialListeners.get(id)?.(soFar)
      },
      onGraphicsCard: (isInUse) => {
        if (this.#card !== 'failed') this.#card = isInUse ? 'in-use' : 'unused'
      },
    }
    this.process = new SupervisedProcess({
      name: msg`translator`,
      hungAfterMs: HUNG_AFTER_MS.translator,
      functions,
      configure: async (remote) => {
        const { translation, keepHistory } = state.settings.get()
        const options = { ...translation, useGraphicsCard: translation.useGraphicsCard && this.#card !== 'failed' }
        await remote.setGlossary(state.profile.glossary)
        await remote.configure(options, { apiKey: await keys.get(options.translator), isPrivate: !keepHistory })
      },
      onState: (engine) => this.#onState(engine),
    })
    this.#silence.isTooLong.subscribe((isSlow) => this.#onSlow(isSlow))
    this.#followSettings()
    this.#followStatus()
    state.settings.watch(
      (all) => [all.translation, all.activeProfile, activeProfile(all).glossary, activeProfile(all).mends],
      this.#revise,
    )
    state.settings.watch((all) => [storyOf(activeProfile(all)), activeProfile(all).corrections], this.#revise)
    state.status.watch(
      ({ models, translatorInUse }) => [translatorInUse, models.map(({ download }) => download.kind === 'installed')],
      this.#revise,
    )
  }

  /** Like `process.call`, and once more on the processor if the graphics card takes the process down. */
  async call<Result>(work: (remote: Remote<TranslatorProcess>) => Promise<Result>): Promise<Result> {
    const before = this.#card
    return this.process.call(work).catch((error: unknown) => {
      if (before === 'failed' || this.#card !== 'failed') throw error
      return this.process.call(work)
    })
  }

  readonly translate: Translate = async (request, signal, onPartial) => {
    const started = performance.now()
    const { game = this.#state.profile.name } = request
    const profile = this.#state.settings.get().profiles.find(({ name }) => name === game)
    const corrected = !request.isFresh && findCorrection(profile?.corrections, request)
    if (corrected) return { text: corrected, translator: 'correction' }
    const inGame = { ...request, game, ...(profile && storyOf(profile)) }
    const send = (id: string): Promise<Translation> => {
      this.#partialListeners.set(id, onPartial)
      return this.#silence.during(this.call((remote) => remote.translate(id, inGame))).finally(() => {
        this.#partialListeners.delete(id)
        if (!signal?.aborted) this.#silence.heard()
      })
    }
    const translation = await callCancellable(signal, send, (id) => this.process.call((remote) => remote.cancel(id)))
    const { status } = this.#state
    status.update({ timings: { ...status.get().timings, translate: performance.now() - started } })
    return translation
  }

  /** Another answer, from the translator in use or from another of the user's. */
  async tryAgain(line: TranslationRequest, id: TranslatorId): Promise<Translation> {
    const request = { ...line, isFresh: true }
    if (id === this.#state.status.get().translatorInUse?.id) return this.translate(request)
    const other = await this.#other(id)
    // It has met nobody, so every name keeps the spelling that the player knows.
    const { cast, notes } = this.#state.profile
    return this.call((remote) => remote.translateOnce(other, { ...request, cast, notes }))
  }

  /** Gives why a downloaded model failed, if it did. */
  readonly checkModel = async (id: string): Promise<string | undefined> => {
    // Made anew for a second try, which is without the graphics card.
    const check = await this.call(async (remote) => remote.checkModel(await this.#other(translatorOfModel(id))))
    return check.fault
  }

  async listModels(id: TranslatorId): Promise<string[]> {
    const other = await this.#other(id)
    return this.process.call((remote) => remote.listModels(other))
  }

  /** Has the user's vision model read a PNG picture. */
  async readPicture(png: Uint8Array, language: string): Promise<string> {
    const { vision } = this.#state.settings.get()
    if (!vision) throw new UserError('No vision model is set.', 'Choose one in Settings › Translation.')
    const { options, apiKey } = await this.#other(vision.service)
    const other = { options: { ...options, model: vision.model }, apiKey }
    return this.process.call((remote) => remote.readPicture(other, png, language))
  }

  async #other(id: TranslatorId): Promise<OtherTranslator> {
    const options = withTranslator(this.#state.settings.get().translation, id)
    const useGraphicsCard = options.useGraphicsCard && this.#card !== 'failed'
    return { options: { ...options, useGraphicsCard }, apiKey: await this.#keys.get(id) }
  }

  readonly #revise = (): void => this.revision.set(this.revision.get() + 1)

  get #pair(): LanguagePair {
    const { from, to } = this.#state.profile
    return { from, to }
  }

  #report(): void {
    let translator = this.#ofProcess
    if (translator.kind === 'ready' && this.#outage) translator = { kind: 'failing', message: this.#outage }
    else if (translator.kind === 'ready' && this.#silence.isTooLong.get())
      translator = { kind: 'stalled', message: SLOW }
    this.#state.status.update({ translator })
  }

  #onState(engine: EngineState): void {
    this.#ofProcess = engine
    const isGone = engine.kind === 'restarting' || engine.kind === 'off'
    if (isGone) this.#onOutage(undefined)
    else this.#report()
    if (engine.kind === 'ready') void this.#findTranslatorInUse()
    if (engine.kind === 'restarting' && this.#card === 'in-use') {
      this.#card = 'failed'
      this.#state.inform(CARD_FAILED)
    }
  }

  #onOutage(message: string | undefined): void {
    // What the stand-in made meanwhile is translated again.
    if (this.#outage && !message) this.#revise()
    this.#outage = message
    this.#report()
  }

  /** A model can hang in a thread of its own, as on a graphics card, while its process goes on answering. */
  #onSlow(isSlow: boolean): void {
    const { id } = this.#state.status.get().translatorInUse ?? {}
    clearTimeout(this.#giveUp)
    if (isSlow && id && translatorInfo(id).place === 'local')
      this.#giveUp = setTimeout(() => this.process.replaceHung(), HUNG_AFTER_MS.translator)
    this.#report()
  }

  #followSettings(): void {
    const { settings, complain } = this.#state
    // llama.cpp's build for the card cannot load into a process that has loaded the other.
    settings.watch(
      ({ translation }) => translation.useGraphicsCard,
      () => {
        this.#card = 'unused'
        this.process.stop()
      },
    )
    settings.watch(
      ({ translation, keepHistory }) => [translation, keepHistory],
      () => this.process.reconfigure(),
    )
    settings.watch(
      (all) => activeProfile(all).glossary,
      (glossary) => void this.process.call((remote) => remote.setGlossary(glossary)).catch(complain),
    )
    settings.watch(
      () => this.#pair,
      () => void this.#findTranslatorInUse(),
    )
  }

  #followStatus(): void {
    const { status } = this.#state
    status.watch(
      ({ models }) => models.map(({ download }) => download.kind === 'installed'),
      () => void this.#findTranslatorInUse(),
    )
    // A hotkey's translator loads while its picture is being read.
    status.watch(
      ({ live, activity, translatorInUse }) => (live.kind !== 'off' || activity !== 'idle') && translatorInUse?.id,
      (isWanted) => isWanted && void this.call((remote) => remote.warmUp(this.#pair)).catch(() => undefined),
    )
  }

  async #findTranslatorInUse(): Promise<void> {
    const asked = (this.#latestQuestion = this.process
      .call((remote) => remote.chosen(this.#pair))
      .then(
        (id): TranslatorInUse => ({ id }),
        (error: unknown) => ({ problem: messageOf(error) }),
      ))
    const translatorInUse = await asked
    if (asked === this.#latestQuestion) this.#state.status.update({ translatorInUse })
  }
}
