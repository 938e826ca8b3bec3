import { toRomaji } from 'wanakana'
import { exclamation } from '../../core/translation/game-terms.ts'
import { hasJapanese, isKana, isKatakana } from '../../core/translation/kana.ts'
import { capitalise } from '../../core/translation/normalise.ts'
import { wordList } from '../../core/translation/word-list.ts'
import { bareGlosses, briefGloss } from './choose-sense.ts'
import { COMMON_WORDS } from './common-words.ts'
import { gameWord, keyOf, type Use } from './game-words.ts'
import { englishBySound } from './loan-sounds.ts'
import { isVerb, type JapaneseWord } from './words.ts'

/** Syllables of loan words, which plain romanisation spells out as "dei" and "fua". */
const FOREIGN_SYLLABLES =
  wordList(`てぃ=ti; でぃ=di; とぅ=tu; ふぁ=fa; ふぃ=fi; ふぇ=fe; ふぉ=fo; うぃ=wi; うぇ=we; うぉ=wo
しぇ=she; じぇ=je; ちぇ=che; ゔぁ=va; ゔぃ=vi; ゔぇ=ve; ゔぉ=vo; ゔ=vu; ー=`)

export function romanise(hiragana: string): string {
  return capitalise(toRomaji(hiragana.replace(/.[ぁぃぅぇぉ]|[ゔー]/g, (kana) => FOREIGN_SYLLABLES.get(kana) ?? kana)))
}

/** A shorter part of a katakana word may be in the dictionary by chance. */
const SURE_PART = 4

/** For a word without an entry. Undefined for a name. */
function ofLoanWord({ surface, kind, parts }: JapaneseWord): string | undefined {
  const byParts = parts?.map((part) => meaningOf(part)).join(' ')
  const isSure = parts?.every(({ entry, base }) => entry && (entry.common || base.length >= SURE_PART))
  return isSure || !isKatakana(surface) || kind.includes('人名') ? byParts : (englishBySound(surface) ?? byParts)
}

/** From our list of everyday words, or from games. Their sense of a label comes first. A verb is in its plain form. */
export function usualMeaning(word: Pick<JapaneseWord, 'base' | 'entry'>, use: Use): string | undefined {
  const key = keyOf(word)
  const listed = COMMON_WORDS.get(word.base) ?? COMMON_WORDS.get(key)
  if (use === 'verb') return listed ?? gameWord(use, key)
  return (use === 'label' ? gameWord(use, key) : undefined) ?? listed ?? gameWord('word', key) ?? gameWord('label', key)
}

/** English mostly recasts these, as in "twice" and "3 players", so counting finds no word for them. */
const RECAST_COUNTERS = wordList('回=time; 人 名=person')

/** After a number. One that only says what shape of thing is counted has no English. */
export function counterOf(word: JapaneseWord, next?: JapaneseWord): string {
  // In 3人の兵士 the noun says who they are.
  if (next?.surface === 'の' && RECAST_COUNTERS.get(word.base) === 'person') return ''
  const isOnlyCounter = word.entry?.senses.some(({ glosses }) => glosses[0]?.startsWith('counter'))
  return RECAST_COUNTERS.get(word.base) ?? gameWord('counter', keyOf(word)) ?? (isOnlyCounter ? '' : meaningOf(word))
}

export function meaningOf(word: JapaneseWord, use: Use = isVerb(word) ? 'verb' : 'word'): string {
  const { surface, base, reading, kind, entry } = word
  if (!hasJapanese(surface)) return surface.replaceAll('ー', '')
  if (kind.includes('固有名詞,人名') && !entry) return romanise(reading)
  const cry = /^(?:感動詞|フィラー)/.test(kind) ? exclamation(surface) : undefined
  const isName = kind.includes('固有名詞,人名') && !(entry && (entry.common || isKatakana(surface)))
  const listed = cry?.toLowerCase() ?? (isName ? COMMON_WORDS.get(base) : usualMeaning(word, use))
  const gloss = listed ?? (entry ? !isName && (briefGloss(entry) ?? bareGlosses(entry)[0]) : ofLoanWord(word))
  if (gloss) return gloss
  // One stray kana is a stammer or a slip of the OCR.
  if (isKana(surface) && surface.replace(/[ーっッ]/g, '').length < 2) return ''
  return isKana(reading) ? romanise(reading) : surface
}
