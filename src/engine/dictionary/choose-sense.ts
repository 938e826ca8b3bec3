import { hasKanji, isKatakana, toHiragana } from '../../core/translation/kana.ts'
import { COMMON_WORDS } from './common-words.ts'
import type { Entry, Sense } from './entry.ts'
import { opensLike, soundsLike } from './loan-sounds.ts'

export interface Clues {
  /** The dictionary form as the text spells it. */
  written: string
  /** Of the word as it stands, which may be inflected. */
  reading: string
  /** IPADIC's word class. */
  kind: string
}

/** EDICT's codes for each of IPADIC's broad word classes. */
const TAGS_BY_KIND: Record<string, RegExp> = {
  動詞: /^v[1-5kz]|^vs-/,
  形容詞: /^adj-i/,
  名詞: /^(?:n|pn|adj-n|num|ctr)/,
  副詞: /^adv/,
  連体詞: /^adj-pn/,
  接続詞: /^conj/,
  感動詞: /^int/,
  接頭詞: /pref/,
}
const UNLIKELY = /^(?:arch|obs|obsc|rare|o[kK]|i[kK]|vulg|sl|.+-sl|sumo|mahj|hanaf|shogi|baseb|comp|math|ling|Buddh)$/

const has = (sense: Sense, tag: RegExp | undefined): number => Number(sense.tags.some((each) => tag?.test(each)))

function senseScore(sense: Sense, { written, kind }: Clues): number {
  const wanted = kind.includes('接尾') ? /suf|ctr/ : TAGS_BY_KIND[kind.split(',')[0] ?? '']
  return 3 * has(sense, wanted) - 3 * has(sense, UNLIKELY) + (hasKanji(written) ? 0 : has(sense, /^uk$/))
}

function entryScore(entry: Entry, clues: Clues): number {
  const reading = toHiragana(entry.reading)
  const readsSo =
    reading === clues.reading || (/^[動形]/.test(clues.kind) && clues.reading.startsWith(reading.slice(0, -1)))
  const bestSense = Math.max(...entry.senses.map((sense) => senseScore(sense, clues)))
  const isEveryday = COMMON_WORDS.has(entry.headword)
  return (
    bestSense +
    3 * Number(readsSo) +
    2 * Number(isEveryday) +
    2 * Number(entry.common) +
    Number(entry.headword === clues.written)
  )
}

/** The entry that best fits the word, with its senses in order of fit. Ties keep the dictionary's order. */
export function chooseEntry(entries: readonly Entry[], clues: Clues): Entry | undefined {
  const [best] = entries.toSorted((a, b) => entryScore(b, clues) - entryScore(a, clues))
  return best && { ...best, senses: best.senses.toSorted((a, b) => senseScore(b, clues) - senseScore(a, clues)) }
}

/** `to open (a door, etc.)` becomes `open`. */
function bare(gloss: string, isVerb: boolean): string {
  const words = gloss
    .replace(/\((?:[^()]|\([^()]*\))*\)|\.\.\.|[!?]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
  if (/^(?:counter|indicates|used|suffix|prefix|honorific)\b./.test(words)) return ''
  return isVerb ? words.replace(/^to /, '') : words
}

const glossesOf = (sense: Sense): string[] => sense.glosses.map((gloss) => bare(gloss, has(sense, /^v/) > 0))

/** A gloss longer than this is an explanation, and a shorter one from the same sense reads better in a line. */
const MOST_WORDS = 3

/** The short glosses of all of an entry's senses, in order. */
export const bareGlosses = ({ senses }: Entry): string[] =>
  senses.flatMap(glossesOf).filter((gloss) => gloss && gloss.split(' ').length <= MOST_WORDS)

/** The English that a loan word spells. Where its first sense is the tail of a longer word, as "platform" is, a later one. */
function glossBySound({ headword, senses: [first, ...later] }: Entry): string | undefined {
  if (!first || !isKatakana(headword)) return undefined
  const opensFirst = (): boolean =>
    glossesOf(first).some((gloss) => gloss.split(' ').some((word) => opensLike(headword, word)))
  const senses = has(first, /^abbr$/) && !opensFirst() ? later.filter((sense) => !has(sense, UNLIKELY)) : [first]
  return senses.flatMap(glossesOf).find((gloss) => soundsLike(headword, gloss))
}

export function briefGloss(entry: Entry): string | undefined {
  const glosses = [glossBySound(entry) ?? '', ...entry.senses.slice(0, 1).flatMap(glossesOf)]
  return glosses.find((gloss) => gloss && gloss.split(' ').length <= MOST_WORDS) ?? glosses.find(Boolean)
}
