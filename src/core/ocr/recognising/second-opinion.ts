// Our recogniser is the better one at kana and marks, above all in pixel fonts. PP-OCR is better at the rest.
import { sum } from '../../maths/statistics.ts'
import { haveSameShape } from '../spelling/twins.ts'
import { confidenceOf, isLetter, type Glyph } from './glyph.ts'
import { placesOf } from './vote-on-glyphs.ts'

export interface PixelReading {
  glyphs: Glyph[]
  /** The chance that the row is in a pixel font, however it has been scaled since. */
  pixelated: number
}

const KANA_OR_MARK = /[ぁ-ー、。…「」！？]/
/** PP-OCR reads a voicing mark that has a square of its own as one of these. */
const VOICING = /[゛゜“”"°]/
const STOP = /[、。「」]/
const SURE = 0.9
/** What our vote is worth against PP-OCR's, and what a pixel font adds to that. PP-OCR cannot count dots. */
const TRUST = { base: 0.4, pixelKana: 0.8, pixelOther: 0.3, dots: 3 }
/** The chance of a character that a recogniser did not name. */
const UNNAMED = 0.003
/** The chance of a letter where the other recogniser saw nothing. */
const LONE = { needs: 0.6, most: 0.87 }

/** Whether PP-OCR could add nothing to our reading. */
export const standsAlone = ({ glyphs, pixelated }: PixelReading): boolean =>
  pixelated > 0.5 &&
  glyphs.length > 1 &&
  glyphs.every(({ character, chance }) => KANA_OR_MARK.test(character) && chance > SURE)

/** The product of the two chances, so that a guess which both allow beats one which either rules out. */
function product(ours: Glyph, theirs: Glyph, trust: number): Glyph {
  const chanceOf = (character: string, glyph: Glyph): number =>
    UNNAMED + ([glyph, ...glyph.rivals].find((guess) => guess.character === character)?.chance ?? 0)
  const oddsOf = (character: string): number =>
    (chanceOf(character, ours) ** trust * chanceOf(character, theirs)) ** (2 / (1 + trust))
  const named = [...new Set([ours, ...ours.rivals, theirs, ...theirs.rivals].map(({ character }) => character))]
  const scale = (trust * ours.chance + theirs.chance) / (1 + trust) / sum(named.map(oddsOf))
  const guesses = named.map((character) => ({ character, chance: scale * oddsOf(character) }))
  const [winner, ...rivals] = guesses.sort((a, b) => b.chance - a.chance)
  return { ...winner!, at: ours.at, rivals }
}

/** `length` is the line's, in line heights. */
export function withSecondOpinion(own: PixelReading, other: readonly Glyph[], length: number): Glyph[] {
  const lead = ((confidenceOf(own.glyphs) + 0.01) / (confidenceOf(other) + 0.01)) ** 2
  const trustIn = ({ character }: Glyph): number => {
    const gain = own.pixelated * (KANA_OR_MARK.test(character) ? TRUST.pixelKana : TRUST.pixelOther)
    return character === '…' ? TRUST.dots : Math.min(TRUST.dots, lead * (TRUST.base + gain))
  }
  const isConfirmed = ({ character: a }: Glyph, { character: b }: Glyph): boolean =>
    haveSameShape(a, b) || (a === b && other.length === 1 && KANA_OR_MARK.test(a))
  return placesOf([own.glyphs, other], length).flatMap(({ glyphs }, i, places) => {
    const [ours, theirs] = [own.glyphs, other].map((reading) => glyphs.find((glyph) => reading.includes(glyph)))
    if (ours && theirs && isConfirmed(ours, theirs)) return { ...theirs, chance: Math.max(ours.chance, theirs.chance) }
    const isGuess = theirs && !isLetter(theirs) && theirs.chance < LONE.needs
    if (ours && theirs && !(isGuess && ours.chance > SURE)) return product(ours, theirs, trustIn(ours))
    const isBelieved = ours && ours.chance * (STOP.test(ours.character) ? 1 : Math.min(1, trustIn(ours))) > LONE.needs
    if (ours) return isBelieved ? { ...ours, chance: Math.min(ours.chance, LONE.most) } : []
    const followsVoiced = places[i - 1]?.glyphs.some(({ character }) => character.normalize('NFD').length > 1)
    if (!theirs || (followsVoiced && VOICING.test(theirs.character))) return []
    return !isLetter(theirs) || theirs.chance > LONE.needs * Math.min(1.5, Math.max(lead, 1)) ? theirs : []
  })
}
