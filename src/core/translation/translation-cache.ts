import { LRUCache } from 'lru-cache'
import type { Translate, Translation, TranslationRequest } from './translation.ts'

/** Enough for every menu of a game and a long stretch of its dialogue. */
const REMEMBERED = 1000

const keyOf = ({ from, to, role, speaker, text }: TranslationRequest): string =>
  JSON.stringify([from, to, role, speaker, text])

/**
 * Holds the translations of what is on the screen, or lately was. Only the very same request is served, never a near
 * match. A cache is for one translator, glossary and library: when those change, a new one is made.
 */
export class TranslationCache {
  readonly #known = new LRUCache<string, Translation>({ max: REMEMBERED })
  readonly #translate: Translate

  constructor(translate: Translate) {
    this.#translate = translate
  }

  recall(request: TranslationRequest): Translation | undefined {
    return this.#known.get(keyOf(request))
  }

  readonly translate: Translate = async (request, signal, onPartial) => {
    const translation = this.recall(request) ?? (await this.#translate(request, signal, onPartial))
    this.#known.set(keyOf(request), translation)
    return translation
  }
}
