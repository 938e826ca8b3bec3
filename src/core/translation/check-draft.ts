import { guessLanguage } from '../language/guess-typed-language.ts'
import { letterOf, scriptOf } from '../language/scripts.ts'
import { hasLetters } from './normalise.ts'
import { losesNumber } from './numbers.ts'
import { allowedRepeats, longestRepeat } from './repeats.ts'
import { textWeight } from './text-weight.ts'
import type { LanguagePair } from './translation.ts'

/** A translator's unchecked answer for one sentence. */
export interface Draft {
  text: string
  /** It was stopped before its end, by us or by the service's own filter. */
  stopped?: 'loop' | 'runaway' | 'refused'
  /** The geometric mean of its tokens' probabilities, where the translator tells. */
  confidence?: number
  /** A doubt of the translator's own, which a retry would not lift. */
  warning?: string
  /** Another Kasane answered from its dictionary. */
  isWordByWord?: boolean
}

/** `usable`: worth showing with a warning, when nothing better can be had. */
export const FLAWS = {
  empty: { usable: false, warning: 'The translator gave no answer.' },
  copied: { usable: false, warning: 'The translator left the text untranslated.' },
  language: { usable: false, warning: 'The translator answered in another language.' },
  refused: { usable: false, warning: 'The model would not translate this line.' },
  loop: { usable: false, warning: 'The translator kept repeating itself.' },
  runaway: { usable: false, warning: 'The translator wrote far more than the text says.' },
  invented: { usable: false, warning: 'The translator made a sentence of one word.' },
  'term-lost': { usable: false, warning: 'The translator lost a glossary term.' },
  short: { usable: true, warning: 'Part of the text may be missing.' },
  number: { usable: true, warning: 'A number is missing, or differs from the original.' },
  unrelated: { usable: true, warning: 'The answer may not be a translation of this line.' },
  unsure: { usable: true, warning: 'The model was guessing.' },
} as const

export type Flaw = keyof typeof FLAWS

/** Free human translations of game dialogue stay within these bounds: see docs/performance.md. */
export const heaviestTranslation = (source: string): number => 16 + 2.2 * textWeight(source)
const lightestTranslation = (source: string): number => 0.5 * textWeight(source) - 6

/** So low that the model's first choice was, on average, wrong seven times in eight by its own account. */
const LOWEST_CONFIDENCE = 0.125

/** Between languages that share a script, a short text such as a name may rightly stay as it is. */
const LONGEST_FAIR_COPY = 24

const lettersOf = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, '')

function isCopy(source: string, output: string, { from, to }: LanguagePair): boolean {
  const letters = lettersOf(output)
  const sharesScript =
    scriptOf(from) === scriptOf(to) || (/Jpan|Han[st]/.test(scriptOf(to)) && !/[^\p{sc=Han}]/u.test(letters))
  return letters === lettersOf(source) && (!sharesScript || letters.length > LONGEST_FAIR_COPY)
}

/** Servers write these in Latin letters as readily as in their own. */
const ALSO_LATIN = ['sr', 'kk']
/** Japanese does not run this long without kana. */
const LONGEST_KANJI_LABEL = 10

/** Words of the source, and those in capitals such as HP, may stand in any language. */
function isInOtherScript(source: string, output: string, to: string): boolean {
  const own = output.replace(/[A-Za-z]+/g, (word) => (source.includes(word) || /^[A-Z]{1,4}$/.test(word) ? '' : word))
  const letters = lettersOf(scriptOf(to) === 'Latn' ? output : own)
  const ours = scriptOf(to) === 'Kore' ? /\p{sc=Hangul}/u : letterOf(to)
  const isOurs = (letter: string): boolean =>
    ours.test(letter) || (ALSO_LATIN.includes(to) && /\p{sc=Latin}/u.test(letter))
  if (textWeight(Array.from(letters).filter(isOurs).join('')) < textWeight(letters) / 2) return true
  const kana = letters.match(/[ぁ-ゖァ-ヺ]/g)?.length ?? 0
  if (to !== 'ja') return kana > letters.length / 4
  return (
    kana === 0 &&
    (letters.length > LONGEST_KANJI_LABEL || letters.length < 8) &&
    guessLanguage(letters).startsWith('zh')
  )
}

/** A sentence model that is given one word may answer "What are you doing?". */
const inventsSentence = (source: string, output: string): boolean =>
  /^[\p{sc=Han}ァ-ー]{2,}$/u.test(source) &&
  /[.!?]$/.test(output) &&
  output.split(' ').length > Math.max(3, textWeight(source) / 3)

/** `terms` are translations that the translator was told to use, in whatever script. */
export function checkDraft(
  source: string,
  draft: Draft,
  pair: LanguagePair,
  terms: readonly string[] = [],
): Flaw | undefined {
  const { text, stopped, confidence = 1 } = draft
  if (stopped) return stopped
  if (!hasLetters(text) && !/\d/.test(text)) return 'empty'
  if (textWeight(text) > heaviestTranslation(source)) return 'runaway'
  if (pair.from === 'ja' && inventsSentence(source, text)) return 'invented'
  if (isCopy(source, text, pair)) return 'copied'
  if (isInOtherScript([source, ...terms].join(' '), text, pair.to))
    return letterOf(pair.from).test(text) && scriptOf(pair.from) !== 'Latn' ? 'copied' : 'language'
  if (longestRepeat(text) > allowedRepeats(source)) return 'loop'
  if (losesNumber(source, text, pair.to)) return 'number'
  if (textWeight(text) < lightestTranslation(source)) return 'short'
  return confidence < LOWEST_CONFIDENCE ? 'unsure' : undefined
}
