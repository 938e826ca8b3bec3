// Learns how each katakana syllable is spelled in English, from EDICT's loan words, and how common each English word is.
import { isKatakana } from '../../src/core/translation/kana.ts'
import { bareGlosses } from '../../src/engine/dictionary/choose-sense.ts'
import type { Entry } from '../../src/engine/dictionary/entry.ts'
import { syllablesOf } from '../../src/engine/dictionary/loan-sounds.ts'
import { Counts } from './align.ts'
import { englishWords } from './catalogues.ts'

const ROUNDS = 7
const MOST_LETTERS = 5
/** At first, a syllable is most likely two letters. */
const BY_LENGTH = [0.05, 0.5, 1, 0.3, 0.05, 0.005]
/** A pair that is less likely than this for each syllable is a translation, and no loan word. */
const LEAST_CHANCE = 0.02
const RAREST_SPELLING = 0.002
/** A word's cost: a fixed part, since a name is always possible, and a part for being rare. */
const WORD_COST = { fixed: 0.5, rarity: 0.3 }

/** Adds to `counts` how likely each syllable is to stand for each run of letters (the forward-backward method). */
function countPair(
  syllables: string[],
  word: string,
  chances: Counts | undefined,
  counts: Counts,
  isLate: boolean,
): void {
  const table = (): number[][] => [...syllables, ''].map(() => Array.from({ length: word.length + 1 }, () => 0))
  const [forward, backward] = [table(), table()]
  const steps = syllables.flatMap((syllable, at) =>
    Array.from({ length: word.length + 1 }).flatMap((_, from) =>
      BY_LENGTH.slice(0, Math.min(MOST_LETTERS, word.length - from) + 1).flatMap((prior, length) => {
        const letters = word.slice(from, from + length)
        const chance = chances?.get(syllable, letters) ?? prior
        return chance > 1e-5 ? [{ syllable, at, from, to: from + length, letters, chance }] : []
      }),
    ),
  )
  forward[0]![0] = backward[syllables.length]![word.length] = 1
  for (const { at, from, to, chance } of steps) forward[at + 1]![to]! += forward[at]![from]! * chance
  for (const { at, from, to, chance } of steps.toReversed()) backward[at]![from]! += chance * backward[at + 1]![to]!
  const whole = backward[0]![0]!
  if (whole === 0 || (isLate && whole < LEAST_CHANCE ** syllables.length)) return
  for (const { syllable, at, from, to, letters, chance } of steps) {
    const share = (forward[at]![from]! * chance * backward[at + 1]![to]!) / whole
    if (share > 1e-3) counts.add(syllable, letters, share)
  }
}

export function countSpellings(entries: readonly Entry[]): string[] {
  const pairs = entries.flatMap((entry) => {
    const [gloss = ''] = isKatakana(entry.headword) ? bareGlosses(entry) : []
    return /^[a-z]{3,12}$/.test(gloss) ? [[syllablesOf(entry.headword), gloss] as const] : []
  })
  let chances: Counts | undefined
  for (let round = 0; round < ROUNDS; round++) {
    const counts = new Counts()
    for (const [syllables, word] of pairs) countPair(syllables, word, chances, counts, round > ROUNDS / 2)
    chances = counts.asShares()
  }
  return (chances?.rows() ?? []).flatMap(([syllable, spellings]) =>
    [...spellings].flatMap(([letters, chance]) =>
      chance < RAREST_SPELLING ? [] : `${syllable}\t${letters}\t${(-Math.log(chance)).toFixed(1)}`,
    ),
  )
}

/** Only words that EDICT writes in small letters, so that no game's names are among them. */
export function countEnglish(glosses: readonly string[], catalogues: readonly string[]): string[] {
  const counts = new Counts()
  for (const word of glosses.flatMap((gloss) => gloss.match(/(?<![\w'-])[a-z]{2,}(?![\w'-])/g) ?? []))
    counts.add('edict', word)
  for (const word of catalogues.flatMap(englishWords)) counts.add('games', word)
  const words = counts.rows()[0]?.[1] ?? new Map<string, number>()
  const commonest = Math.max(...['edict', 'games'].map((source) => counts.get(source, 'the')))
  return [...words].flatMap(([word, count]) => {
    const all = count + counts.get('games', word)
    const cost = WORD_COST.fixed + WORD_COST.rarity * Math.log(Math.max(commonest / all, 100) / 100)
    return all < 3 ? [] : `${word}\t${cost.toFixed(1)}`
  })
}
