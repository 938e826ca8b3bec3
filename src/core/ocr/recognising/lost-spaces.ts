// The spaces that the ink of a Latin row shows, and the recogniser leaves out. Each glyph's `at` is in pixels.
import { median } from '../../maths/statistics.ts'
import { gapBetween } from './glyph-widths.ts'
import { isSpace, type Glyph } from './glyph.ts'
import { paperBetween, type LineInk } from './line-ink.ts'

/** A lost space shows this share of the paper that the row's other spaces do, and adds this much to a step, in font sizes. */
const LOST_SPACE = { paper: 0.8, step: 0.15 }

export function withLostSpaces(glyphs: readonly Glyph[], ink: LineInk, fontSize: number): readonly Glyph[] {
  const spaces = glyphs.flatMap((glyph, i) => {
    const [before, after] = [glyphs[i - 1], glyphs[i + 1]]
    return isSpace(glyph) && before && after ? [paperBetween(ink, before.at, after.at)] : []
  })
  if (spaces.length < 2) return glyphs
  const least = Math.max(LOST_SPACE.paper * median(spaces), 0.25 * fontSize)
  return glyphs.flatMap((glyph, i) => {
    const next = glyphs[i + 1]
    const isLost =
      next &&
      /^[\p{L}\p{P}][\p{L}¿!?]$/u.test(glyph.character + next.character) &&
      gapBetween(glyph, next, fontSize) > LOST_SPACE.step &&
      paperBetween(ink, glyph.at, next.at) >= least
    return isLost ? [glyph, { ...glyph, character: ' ', at: (glyph.at + next.at) / 2, rivals: [] }] : [glyph]
  })
}
