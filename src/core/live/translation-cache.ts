import { LRUCache } from 'lru-cache'
import type { Translate, Translation, TranslationRequest } from '../translation/translation.ts'
import type { LiveStats } from './live-stats.ts'

/** Enough for every menu of a game and a long stretch of its dialogue. */
const REMEMBERED = 1000

const keyOf = ({ from, text }: Pick<TranslationRequest, 'from' | 'text'>): string => `${from} ${text}`

/** Translates each text once. Only the very same text is served from memory, never a near match. */
export class TranslationCache {
  readonly #known = new LRUCache<string, Translation>({ max: REMEMBERED })
  readonly #translate: Translate
  readonly #stats: LiveStats

  constructor(translate: Translate, stats: LiveStats) {
    this.#translate = translate
    this.#stats = stats
  }

  recall(from: string, text: string): Translation | undefined {
    return this.#known.get(keyOf({ from, text }))
  }

  readonly translate: Translate = async (request, signal, onPartial) => {
    const known = this.#known.get(keyOf(request))
    if (known) return known
    this.#stats.translations++
    const translation = await this.#translate(request, signal, onPartial)
    this.#known.set(keyOf(request), translation)
    return translation
  }
}
