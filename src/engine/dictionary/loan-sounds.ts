// Finds the English that a katakana word spells. How each syllable is written in English was counted in EDICT's loan words.
import { readFileSync } from 'node:fs'
import { best } from '../../core/maths/statistics.ts'
import { resourcePath } from '../paths.ts'

/** Lines of `syllable, letters, cost`, and of `word, cost` in order. A cost is a surprise, in nats. */
export const SPELLINGS_FILE = resourcePath('language', 'loan-spellings.tsv')
export const ENGLISH_FILE = resourcePath('language', 'english-words.tsv')

/** Above this mean cost of a syllable, the match is more likely chance, and the word a name. */
const LARGEST_COST = 1.75
/** A shorter word sounds like something whatever it is. */
const FEWEST_SYLLABLES = 5
const LONGEST_WORD = 24
const BEAM = 60

export const syllablesOf = (katakana: string): string[] => katakana.match(/.[ァィゥェォャュョ]?/g) ?? []

const rowsOf = (path: string): string[][] =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))

function load(): { spellings: Map<string, [string, number][]>; words: string[]; costs: number[] } {
  const spellings = new Map<string, [string, number][]>()
  for (const [syllable = '', letters = '', cost] of rowsOf(SPELLINGS_FILE))
    spellings.set(syllable, [...(spellings.get(syllable) ?? []), [letters, Number(cost)]])
  const english = rowsOf(ENGLISH_FILE)
  return { spellings, words: english.map(([word = '']) => word), costs: english.map(([, cost]) => Number(cost)) }
}

let tables: ReturnType<typeof load> | undefined

/** The index of the first word that is not before `start`. */
function firstFrom(words: readonly string[], start: string): number {
  let [low, high] = [0, words.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (words[middle]! < start) low = middle + 1
    else high = middle
  }
  return low
}

/** The cheapest ways to spell one more syllable, of those that `mayStart` lets go on. */
function extend(
  starts: Map<string, number>,
  syllable: string,
  mayStart: (letters: string) => boolean,
): Map<string, number> {
  const next = new Map<string, number>()
  for (const [start, cost] of starts) {
    for (const [letters, more] of (tables ??= load()).spellings.get(syllable) ?? []) {
      if (cost + more < (next.get(start + letters) ?? Infinity) && mayStart(start + letters))
        next.set(start + letters, cost + more)
    }
  }
  return new Map([...next].sort((a, b) => a[1] - b[1]).slice(0, BEAM))
}

const spell = (syllables: readonly string[], mayStart: (letters: string) => boolean): Map<string, number> =>
  syllables.reduce((starts, syllable) => extend(starts, syllable, mayStart), new Map([['', 0]]))

/** The starts of `letters` that `katakana` may spell. As the meaning is known to fit, a loose spelling will do. */
function spelledStarts(katakana: string, letters: string): string[] {
  const syllables = syllablesOf(katakana)
  const ways = spell(syllables, (start) => letters.startsWith(start))
  return [...ways].flatMap(([start, cost]) => (cost <= 2 * LARGEST_COST * syllables.length ? start : []))
}

const lettersOf = (english: string): string => english.toLowerCase().replace(/[^a-z]/g, '')

/** Whether `english`, perhaps of several words, is what `katakana` spells. */
export const soundsLike = (katakana: string, english: string): boolean =>
  spelledStarts(katakana, lettersOf(english)).includes(lettersOf(english))

/** As ビル does "building". */
export const opensLike = (katakana: string, english: string): boolean =>
  spelledStarts(katakana, lettersOf(english)).length > 0

/** Undefined for what is more likely a name. */
export function englishBySound(katakana: string): string | undefined {
  const syllables = syllablesOf(katakana)
  if (syllables.length < FEWEST_SYLLABLES || syllables.length > LONGEST_WORD) return undefined
  const { words, costs } = (tables ??= load())
  const matches = [...spell(syllables, (start) => words[firstFrom(words, start)]?.startsWith(start) ?? false)].flatMap(
    ([word, spelled]) => {
      const index = firstFrom(words, word)
      const cost = words[index] === word && word.length >= syllables.length ? spelled + costs[index]! : Infinity
      return cost <= LARGEST_COST * syllables.length ? { word, cost } : []
    },
  )
  return best(matches, ({ cost }) => -cost)?.word
}
