import { languageName } from '../../core/language/languages.ts'
import { Observable } from '../../core/observable.ts'
import type { TranslateOptions, TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import { openDictionary } from '../dictionary/open-dictionary.ts'
import { findModel } from '../models/catalogue.ts'
import { modelStatus, type ModelContext } from '../models/model-store.ts'
import { modelFault } from './check-model.ts'
import { checkGgufFile } from './gguf/check-file.ts'
import { ggufTranslator } from './gguf/gguf-translator.ts'
import type { CardContext } from './gguf/graphics-card.ts'
import { BEST_MODEL_FIRST, howToInstall, recommendModel } from './recommend.ts'
import { supportsPair, translatorInfo } from './registry.ts'
import { openRemote, type RemoteContext } from './remote/open-remote.ts'
import { dictionaryEngine, guardedEngine, type SentenceEngine } from './sentence-engine.ts'
import { seq2seqTranslator } from './seq2seq/seq2seq-translator.ts'
import { TranslationMemory } from './stores/memory.ts'
import type { Translator } from './translator.ts'

const BEST_LOCAL_FIRST = [...BEST_MODEL_FIRST, 'dictionary'] as const

export type EngineContext = ModelContext & RemoteContext & CardContext

export function openTranslator(id: TranslatorId, options: TranslateOptions, context: EngineContext): Translator {
  if (id === 'hy-mt' || id === 'hy-mt-7b' || id === 'gguf') return ggufTranslator(id, options, context)
  if (id === 'nllb' || id === 'opus-mt') return seq2seqTranslator(id, context.home)
  return openRemote(translatorInfo(id), options, context)
}

/** Chooses the translator for a pair of languages, and owns those that it has opened. */
export class Engines {
  readonly #options: TranslateOptions
  readonly #context: EngineContext
  readonly memory: TranslationMemory
  /** Set to its time at each answer that really came from a server. */
  readonly serverAnswerMs = new Observable(0)
  readonly #open = new Map<TranslatorId, { translator: Translator; engine: SentenceEngine }>()

  constructor(options: TranslateOptions, context: EngineContext & { isPrivate?: boolean }) {
    this.#options = options
    this.#context = context
    this.memory = new TranslationMemory(context.isPrivate ? undefined : context.home)
  }

  /** The disk is asked each time, so a model that was installed a moment ago is used. */
  async bestLocal(pair: LanguagePair): Promise<TranslatorId | undefined> {
    for (const id of BEST_LOCAL_FIRST) {
      const isThere = supportsPair(translatorInfo(id), pair) && (await this.#isInstalled(id))
      if (isThere && (await modelFault(id, this.#context.home)) === undefined) return id
    }
    return undefined
  }

  /** The user's choice. When it cannot translate this pair, the error says what would. */
  async chosen(pair: LanguagePair): Promise<TranslatorId> {
    const { translator } = this.#options
    const id = translator === 'auto' ? await this.bestLocal(pair) : translator
    if (!id)
      throw new UserError(
        `No translator for ${languageName(pair.from)} to ${languageName(pair.to)} is installed.`,
        howToInstall(recommendModel(pair)),
      )
    const info = translatorInfo(id)
    if (!supportsPair(info, pair)) {
      throw new UserError(
        `${info.name} cannot translate ${languageName(pair.from)} to ${languageName(pair.to)}.`,
        `Choose another translator. ${howToInstall(recommendModel(pair))}`,
      )
    }
    if (!(await this.#isInstalled(id))) throw new UserError(`${info.name} is not installed.`, howToInstall(id))
    if (id === 'gguf') await checkGgufFile(this.#options.model)
    return id
  }

  /** Has a local translator loaded before the first line needs it. A server is sent nothing. */
  async warmUp(id: TranslatorId, pair: LanguagePair): Promise<void> {
    if (id === 'dictionary') await openDictionary()
    else if (translatorInfo(id).runtime) await this.#opened(id).translator.warmUp?.(pair)
  }

  get(id: TranslatorId): SentenceEngine {
    return id === 'dictionary' ? dictionaryEngine : this.#opened(id).engine
  }

  /** One that really asks the translator, whatever the memory holds. */
  withoutMemory(id: TranslatorId): SentenceEngine {
    return id === 'dictionary' ? dictionaryEngine : guardedEngine(this.#opened(id).translator, '')
  }

  async dispose(): Promise<void> {
    for (const { translator } of this.#open.values()) await translator.dispose?.()
    await this.memory.flush()
  }

  async #isInstalled(id: TranslatorId): Promise<boolean> {
    const { download } = translatorInfo(id)
    return !download || (await modelStatus(download, this.#context)).state === 'installed'
  }

  #timed(translator: Translator): Translator {
    const translate: Translator['translate'] = async (sentences, job) => {
      const started = performance.now()
      const drafts = await translator.translate(sentences, job)
      if (sentences.length > 0) this.serverAnswerMs.set(performance.now() - started)
      return drafts
    }
    return { ...translator, translate }
  }

  #opened(id: TranslatorId): { translator: Translator; engine: SentenceEngine } {
    const known = this.#open.get(id)
    if (known) return known
    const { download, place } = translatorInfo(id)
    const plain = openTranslator(id, this.#options, this.#context)
    const translator = place === 'local' ? plain : this.#timed(plain)
    const identity = download ? findModel(download).revision : `${this.#options.url} ${this.#options.model}`
    const opened = { translator, engine: guardedEngine(translator, identity, this.memory) }
    this.#open.set(id, opened)
    return opened
  }
}
