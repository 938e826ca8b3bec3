import { hasKanji, isKana, isKatakana, toHiragana } from '../../core/translation/kana.ts'
import { chooseEntry } from './choose-sense.ts'
import { COMMON_WORDS } from './common-words.ts'
import type { Entry } from './entry.ts'
import { splitLoanWords, type LoanPart } from './loan-words.ts'
import type { Morpheme } from './morphemes.ts'

export type FindEntries = (key: string) => Entry[]

/** A word or set phrase with its endings, which `end` and `surface` include. */
export interface JapaneseWord extends Morpheme {
  entry?: Entry
  /** The auxiliaries that follow it, such as ない and た: in dictionary form, unless conditional or imperative. */
  endings: string[]
  /** Such as 行ける, whose entry is 行く. */
  isPotential?: boolean
  /** The loan words of a katakana compound that has no entry of its own. */
  parts?: JapaneseWord[]
}

export const isVerb = (word?: JapaneseWord): boolean =>
  word !== undefined && (word.kind.startsWith('動詞') || (word.kind.startsWith('名詞') && word.endings.length > 0))
export const isNoun = (word?: JapaneseWord): boolean => !isVerb(word) && word?.kind.startsWith('名詞') === true
export const isNumber = (word?: JapaneseWord): boolean =>
  /^[\d,.]+$/.test(word?.surface ?? '') || word?.kind.includes('名詞,数') === true

/** A noun that する makes a verb of. */
export const isAction = ({ kind, entry }: JapaneseWord): boolean =>
  kind.startsWith('名詞,サ変') ||
  (kind.startsWith('名詞') && entry?.senses.some(({ tags }) => tags.includes('vs')) === true)

const LONGEST_COMPOUND = 5

const is = (morpheme: Morpheme | undefined, kind: RegExp): boolean => morpheme !== undefined && kind.test(morpheme.kind)
export const HONORIFIC = /^(?:さん|さま|様|くん|君|ちゃん|どの|殿|氏)$/
const GRAMMAR = /^(?:助詞|助動詞|記号)|^動詞,(?:非自立|接尾)/
const INFLECTS = /^(?:動詞|形容詞)/

function merge(run: readonly Morpheme[], first: Morpheme, last: Morpheme): Morpheme {
  const joined = (field: 'surface' | 'spelling' | 'reading'): string => run.map((each) => each[field]).join('')
  const kind = is(last, INFLECTS) ? last.kind.replace(/,.*/, '') : is(last, /^名詞/) ? '名詞' : '連語'
  const [surface, spelling, reading] = [joined('surface'), joined('spelling'), joined('reading')]
  const base = spelling.slice(0, -last.spelling.length) + (is(last, INFLECTS) ? last.base : last.spelling)
  return { start: first.start, end: last.end, surface, spelling, reading, base, kind, inflection: last.inflection }
}

/** Whether a dictionary entry that spans these morphemes is meant, rather than matched by chance. */
function isCompound(run: readonly Morpheme[], { base }: Morpheme, entry: Entry): boolean {
  if (isKatakana(base)) return true
  // 3日 is more often three days than the third of the month.
  if (/^\d+[^\d月階]$/.test(base) && is(run.at(-1), /助数詞/)) return false
  // では is "then" only where kuromoji finds it whole.
  if (COMMON_WORDS.has(base)) return base.length > 2 || !is(run[0], GRAMMAR)
  if (is(run[0], GRAMMAR) || is(run[0], /非自立|接尾/)) return false
  if (!run.some((each) => is(each, GRAMMAR))) return hasKanji(base) || entry.common || base.length > 3
  // Idioms such as 腹が立つ. EDICT also lists plain phrases such as これは, which read better in their parts.
  if (is(run.at(-1), /^(?:動詞|形容詞),自立/)) return hasKanji(base) && !base.endsWith('する')
  return entry.common && base.length > 3 && !is(run[0], INFLECTS)
}

function withParts(word: JapaneseWord, findEntries: FindEntries): JapaneseWord {
  const parts = isKatakana(word.surface) ? splitLoanWords(word.surface, findEntries) : undefined
  const asWord = ({ text, entry }: LoanPart): JapaneseWord => ({
    ...word,
    surface: text,
    base: text,
    reading: toHiragana(text),
    kind: '名詞',
    entry,
  })
  return parts ? { ...word, parts: parts.map(asWord) } : word
}

function withEntry(morpheme: Morpheme, findEntries: FindEntries): JapaneseWord {
  const { base, surface, reading, kind } = morpheme
  // IPADIC lists potential forms such as 行ける as verbs of their own.
  const plain = base.replace(/[えけげせてねべめれ]る$/, (end) =>
    'うくぐすつぬぶむる'.charAt('えけげせてねべめれ'.indexOf(end.charAt(0))),
  )
  const keys = [
    base,
    ...(is(morpheme, /^動詞/) ? [plain] : [surface]),
    ...(isKana(surface) ? [reading, reading.replaceAll('ー', '')] : []),
  ]
  for (const written of isKatakana(surface) && is(morpheme, /固有名詞/) ? [base] : keys) {
    const entry = chooseEntry(findEntries(written), { written, reading, kind })
    // A katakana word that matches only by sound is more likely a name than a rare word.
    const isByChance = written !== base && isKatakana(surface) && !entry?.common
    if (entry && !isByChance)
      return { ...morpheme, entry, endings: [], isPotential: written === plain && plain !== base }
  }
  return withParts({ ...morpheme, endings: [] }, findEntries)
}

/** Such a name is not looked up, or ユリさん would be a lily. */
function isKanaName(morpheme: Morpheme, next?: Morpheme): boolean {
  if (isKatakana(morpheme.surface)) return HONORIFIC.test(next?.surface ?? '')
  return isKana(morpheme.surface) && is(morpheme, /固有名詞,人名/)
}

function longestWord(ahead: readonly Morpheme[], first: Morpheme, findEntries: FindEntries): JapaneseWord {
  for (let count = ahead.length; count > 1; count--) {
    const run = ahead.slice(0, count)
    if (run.some((each) => is(each, /^記号/))) continue
    const merged = merge(run, first, run.at(-1) ?? first)
    for (const base of new Set([merged.base, merged.surface])) {
      const entry = chooseEntry(findEntries(base), { written: base, reading: merged.reading, kind: merged.kind })
      if (entry && isCompound(run, { ...merged, base }, entry)) return { ...merged, base, entry, endings: [] }
    }
    // kuromoji cuts an unknown name into whatever short words it finds there.
    const isName =
      isKatakana(merged.surface) && run.some((each) => each.surface.length < 3 || findEntries(each.base).length === 0)
    if (isName) return withParts({ ...merged, kind: '名詞,固有名詞', endings: [] }, findEntries)
  }
  return isKanaName(first, ahead[1])
    ? { ...first, kind: '名詞,固有名詞,人名', endings: [] }
    : withEntry(first, findEntries)
}

function isEnding(word: JapaneseWord, next: Morpheme): boolean {
  if (isAction(word) && word.endings.length === 0) return /^(?:する|できる|いたす)$/.test(next.base)
  if (!is(word, INFLECTS) && word.endings.length === 0) return false
  return (
    is(next, /^助動詞|^(?:動詞|形容詞),(?:非自立|接尾)/) ||
    (is(next, /接続助詞/) && /^(?:て|で|ば|ちゃ)$/.test(next.base))
  )
}

/** Joins morphemes into the longest words that the dictionary knows, and gives each verb its endings. */
export function findWords(morphemes: readonly Morpheme[], findEntries: FindEntries): JapaneseWord[] {
  const words: JapaneseWord[] = []
  for (const [index, morpheme] of morphemes.entries()) {
    const last = words.at(-1)
    if (last && morpheme.start < last.end) continue
    if (last && isEnding(last, morpheme)) {
      last.endings.push(/^(?:仮定|命令)/.test(morpheme.inflection) ? morpheme.reading : morpheme.base)
      last.surface += morpheme.surface
      last.end = morpheme.end
    } else {
      words.push(longestWord(morphemes.slice(index, index + LONGEST_COMPOUND), morpheme, findEntries))
    }
  }
  return words
}
