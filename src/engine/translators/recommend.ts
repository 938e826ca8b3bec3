import { totalmem } from 'node:os'
import { formatSize } from '../../core/maths/format-size.ts'
import type { TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { findModel } from '../models/catalogue.ts'
import { supportsPair, translatorInfo } from './registry.ts'

export const BEST_MODEL_FIRST = ['hy-mt-7b', 'hy-mt', 'nllb', 'opus-mt'] as const satisfies TranslatorId[]

/** A machine sold with 8 GB reports a little less. With 4 or 6, a game and a 2 GB model do not fit together. */
const AMPLE_MEMORY = 7e9

export const likelySource = (to: string): string => (to === 'ja' ? 'en' : 'ja')

export const suitsPair = (id: TranslatorId, { from, to }: LanguagePair): boolean =>
  supportsPair(translatorInfo(id), { from: from === 'auto' ? likelySource(to) : from, to })

/** The model to download for these languages. The 7B is never it, as only the player knows what the game leaves of the card. */
export function recommendModel(pair: LanguagePair, memory: number = totalmem()): TranslatorId {
  const suits = (id: TranslatorId): boolean => suitsPair(id, pair)
  if (memory < AMPLE_MEMORY && suits('opus-mt')) return 'opus-mt'
  return suits('hy-mt') ? 'hy-mt' : 'nllb'
}

/** Small enough to arrive in a minute, so that sentences are painted while the recommended model downloads. */
export const STARTER_MODEL = 'opus-mt'

export const MODEL_NOTES: Readonly<Record<(typeof BEST_MODEL_FIRST)[number], string>> = {
  'hy-mt': 'Made for translating, and the one we recommend for games.',
  'hy-mt-7b': 'For a graphics card with 6 GB to spare beside the game.',
  nllb: 'The most languages. It may repeat itself or drop a sentence.',
  'opus-mt': 'The lightest, for a computer with little memory. Japanese to English only.',
}

export function howToInstall(id: string): string {
  const { name, bytes, terms } = findModel(id)
  return `Download ${name} (${formatSize(bytes)}, ${terms}) in Settings, or with "kasane models add ${id}".`
}
