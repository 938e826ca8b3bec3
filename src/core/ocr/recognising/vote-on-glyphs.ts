import { sum } from '../../maths/statistics.ts'
import { isSpace, type Glyph } from './glyph.ts'

/** What a reading that saw nothing at a place counts for, against the chances of those that saw something. */
const BLANK_WEIGHT = 0.6
/** Two readings of one glyph lie within about this many line heights of each other. */
const REACH = 0.4

/** What each reading saw at one place along the line. */
interface Place {
  at: number
  glyphs: Glyph[]
}

/** Adds a reading to the places so far, by the pairing that moves glyphs least. */
function align(places: readonly Place[], glyphs: readonly Glyph[], reach: number): Place[] {
  const pairCost = (place: Place, glyph: Glyph): number => {
    if (isSpace(glyph) !== place.glyphs.every(isSpace)) return Infinity
    const agrees = place.glyphs.some(({ character }) => character === glyph.character)
    return Math.abs(place.at - glyph.at) / reach + (agrees ? 0 : 0.8)
  }
  // costs[i][j] pairs the first i places with the first j glyphs. Leaving one of either unpaired costs 1.
  const costs = Array.from({ length: places.length + 1 }, (_, i) =>
    Float32Array.from({ length: glyphs.length + 1 }, (_, j) => i + j),
  )
  const paired = (i: number, j: number): number => costs[i - 1]![j - 1]! + pairCost(places[i - 1]!, glyphs[j - 1]!)
  const skipped = (i: number, j: number): number => 1 + Math.min(costs[i - 1]![j]!, costs[i]![j - 1]!)
  for (let i = 1; i <= places.length; i++) {
    for (let j = 1; j <= glyphs.length; j++) costs[i]![j] = Math.min(paired(i, j), skipped(i, j))
  }

  const merged: Place[] = []
  for (let [i, j] = [places.length, glyphs.length]; i > 0 || j > 0;) {
    const [place, glyph] = [places[i - 1], glyphs[j - 1]]
    if (place && glyph && paired(i, j) <= skipped(i, j)) {
      merged.push({ at: place.at, glyphs: [...place.glyphs, glyph] })
      i--
      j--
    } else if (place && (!glyph || place.at > glyph.at)) {
      merged.push(place)
      i--
    } else if (glyph) {
      merged.push({ at: glyph.at, glyphs: [glyph] })
      j--
    }
  }
  return merged.reverse()
}

/** Lays readings of one line over each other. `length` is the line's, in line heights. */
export const placesOf = (readings: readonly (readonly Glyph[])[], length: number): Place[] =>
  readings.reduce<Place[]>((sofar, glyphs) => align(sofar, glyphs, REACH / length), [])

function meanOf({ at, glyphs }: Place): Glyph {
  const chances = new Map<string, number>()
  for (const { character, chance } of glyphs.flatMap((glyph) => [glyph, ...glyph.rivals]))
    chances.set(character, (chances.get(character) ?? 0) + chance / glyphs.length)
  const guesses = [...chances].map(([character, chance]) => ({ character, chance }))
  const [winner, ...rivals] = guesses.sort((a, b) => b.chance - a.chance)
  return { ...winner!, at, rivals }
}

/** Merges equally good readings of one line, place by place. */
export const voteOnGlyphs = (readings: readonly (readonly Glyph[])[], length: number): Glyph[] =>
  placesOf(readings, length)
    .filter(({ glyphs }) => sum(glyphs.map(({ chance }) => chance)) >= BLANK_WEIGHT * (readings.length - glyphs.length))
    .map(meanOf)
