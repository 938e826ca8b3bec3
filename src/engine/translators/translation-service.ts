import { LRUCache } from 'lru-cache'
import { termFinder, type FindTerms } from '../../core/translation/find-terms.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { TranslateOptions, TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair, Translate, Translation, TranslationRequest } from '../../core/translation/translation.ts'
import { checkModel, type ModelCheck } from './check-model.ts'
import { Engines, type EngineContext } from './engines.ts'
import { howToInstall, likelySource, recommendModel } from './recommend.ts'
import { translatorInfo } from './registry.ts'
import { listModels } from './remote/open-remote.ts'
import { resolveRequest } from './resolve-request.ts'
import { Requests } from './requests.ts'
import { packOnlyEngine, type SentenceEngine } from './sentence-engine.ts'
import { Cast } from './speaker-names.ts'
import { digest } from './stores/digest.ts'
import { openLibrary, type LibraryFunctions } from './stores/library.ts'
import { testTranslator, type TestResult } from './test-translator.ts'
import { translateBlock } from './translate-block.ts'
import { withFallback, type EngineWithFallback, type FallbackContext } from './with-fallback.ts'

const REMEMBERED_GAMES = 8

export interface TranslationContext extends EngineContext, Pick<FallbackContext, 'onOutage'> {
  glossary?: GlossaryEntry[]
  /** Keeps the translation memory off the disk. */
  isPrivate?: boolean
  onNotice: (text: string) => void
}

export interface TranslationService extends LibraryFunctions {
  /** `from` may be `auto`. The translator `none` answers with empty text. */
  translate: Translate
  /** Throws what `translate` would for a missing model, key or language, without translating. `auto` always passes. */
  check: (pair: LanguagePair) => Promise<void>
  /** The translator that these languages would get. It throws when there is none. */
  chosen: (pair: LanguagePair) => Promise<TranslatorId>
  warmUp: (pair: LanguagePair) => Promise<void>
  test: (pair: LanguagePair) => Promise<TestResult>
  /** Has the chosen model translate known sentences. `auto` passes over one that failed. */
  checkModel: () => Promise<ModelCheck>
  /** The chat models that the chosen server or service offers. */
  listModels: () => Promise<string[]>
  /** Cancels what is under way. */
  dispose: () => Promise<void>
}

/** Nothing is loaded until it is needed, and a wrong option shows in `check`, `test` or `translate`. */
export function createTranslationService(
  options: TranslateOptions,
  context: TranslationContext,
): Promise<TranslationService> {
  const said = new Set<string>()
  const sayOnce = (notice: string): void => {
    if (!said.has(notice)) context.onNotice(notice)
    said.add(notice)
  }
  const library = openLibrary(context.home, sayOnce)
  const engines = new Engines(options, context)
  const standingTerms = termFinder(context.glossary ?? [])
  // A glossary that comes with a request may be a new copy each time, so it is known by its content.
  const finders = new LRUCache<string, FindTerms>({ max: REMEMBERED_GAMES })
  const digests = new WeakMap<object, string>()
  const casts = new LRUCache<string, Cast>({ max: REMEMBERED_GAMES })
  const requests = new Requests()
  let remote: EngineWithFallback | undefined

  async function engineFor(pair: LanguagePair): Promise<SentenceEngine> {
    if (options.translator === 'auto' && !(await engines.bestLocal(pair)) && (await library.hasPack(pair)))
      return packOnlyEngine
    const id = await engines.chosen(pair)
    if (translatorInfo(id).place !== 'local') return (remote ??= withFallback(engines.get(id), engines, context))
    if (options.translator === 'auto' && id === 'dictionary')
      sayOnce(`Translating word by word. ${howToInstall(recommendModel(pair))}`)
    return engines.get(id)
  }

  function finderFor({ glossary }: TranslationRequest): FindTerms {
    if (!glossary) return standingTerms
    const key = digests.get(glossary) ?? digest(glossary)
    digests.set(glossary, key)
    const finder = finders.get(key) ?? termFinder(glossary)
    finders.set(key, finder)
    return finder
  }

  async function castFor({ game = '', from, to, cast: edited }: TranslationRequest): Promise<Cast> {
    const key = digest(game, from, to)
    const cast = casts.get(key) ?? new Cast(engines.memory, game, { from, to })
    casts.set(key, cast)
    await cast.refresh(edited)
    return cast
  }

  async function translate(
    given: TranslationRequest,
    signal: AbortSignal,
    onPartial?: (soFar: Translation) => void,
  ): Promise<Translation> {
    if (options.translator === 'none') return { text: '', translator: 'none' }

    const request = resolveRequest(given)
    const { text, from, to } = request
    if (from === to) return { text, translator: 'none' }
    const findTerms = finderFor(request)
    const findSupplied = request.isFresh ? () => Promise.resolve(undefined) : await library.supplier(request, findTerms)
    // A text with a role is a block on a screen, and will be painted.
    const terms = request.role ? findTerms(text).map(({ source, target }) => ({ source, target })) : []
    const withTerms = (made: Translation): Translation => (terms.length > 0 ? { ...made, terms } : made)
    const cast = await castFor(request)
    const supplied = !cast.editedAs(text) && (await findSupplied(text))
    if (supplied) return withTerms(supplied)
    const sources = { engine: await engineFor({ from, to }), findSupplied, cast }
    return withTerms(await translateBlock({ ...request, findTerms, signal, onPartial }, sources))
  }

  async function chosen({ from, to }: LanguagePair): Promise<TranslatorId> {
    const id = await engines.chosen({ from: from === 'auto' ? likelySource(to) : from, to })
    // A remote translator checks its address and key when it is opened.
    if (id !== 'none') engines.get(id)
    return id
  }

  return Promise.resolve({
    ...library.functions,
    translate: (request, cancel, onPartial) => requests.run(cancel, (signal) => translate(request, signal, onPartial)),
    chosen,
    warmUp: async (pair) => engines.warmUp(await chosen(pair), pair),
    async check(pair) {
      const isKnown = pair.from !== 'auto' && pair.from !== pair.to
      if (options.translator !== 'none' && isKnown) await engineFor(resolveRequest({ ...pair, text: '' }))
    },
    test: (pair) => requests.run(undefined, (signal) => testTranslator(engines, pair, signal)),
    checkModel: () =>
      requests.run(undefined, async (signal) =>
        checkModel(engines.withoutMemory(await engines.chosen({ from: 'ja', to: 'en' })), context.home, signal),
      ),
    listModels: () => requests.run(undefined, (signal) => listModels(options, context, signal)),
    dispose() {
      requests.close()
      remote?.dispose()
      return engines.dispose()
    },
  })
}
