import { mean } from '../../maths/statistics.ts'
import type { LineBox } from '../reader.ts'

export interface Guess {
  character: string
  chance: number
}

export interface Glyph extends Guess {
  /** Its middle, as a share of the line's length. */
  at: number
  /** What else it may be, likeliest first. */
  rivals: Guess[]
}

export interface BoxReading {
  box: LineBox
  glyphs: Glyph[]
}

export const isSpace = (glyph: Glyph): boolean => glyph.character.trim() === ''
export const isLetter = (glyph: Glyph): boolean => /[\p{L}\p{N}]/u.test(glyph.character)

/** The mean chance of the letters and digits, or of the punctuation where there is nothing else. */
export function confidenceOf(glyphs: readonly Glyph[]): number {
  const letters = glyphs.filter(isLetter)
  return mean((letters.length > 0 ? letters : glyphs.filter((glyph) => !isSpace(glyph))).map(({ chance }) => chance))
}

export const textOf = (glyphs: readonly Glyph[]): string => glyphs.map(({ character }) => character).join('')
