// Words that a game picks out in another colour.
import { widthInGlyphs } from '../language/scripts.ts'
import { fromFlow, toFlow, type Direction } from '../maths/flow.ts'
import { clamp, intersection, roundOut, wholeBox, type Box } from '../maths/geometry.ts'
import { distance, medianColour, mix, type Colour } from '../picture/colour.ts'
import type { Palette } from '../picture/ink.ts'
import type { Accent } from './appearance.ts'
import { forEachPixel } from './letter-mask.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

/** A colour this far from every blend of the ink and the paper is another colour. */
const OTHER_COLOUR = 45
/** A character is in another colour if so many times more of its pixels are. */
const MAJORITY = 3

function colourOfCell(crop: ShrunkCrop, cell: Box, { ink, paper, edge }: Palette): Colour | undefined {
  const contrast = distance(ink, paper) || 1
  const other: Colour[] = []
  let inked = 0
  forEachPixel(crop, cell, (i) => {
    const colour = crop.colours[i]!
    const strength = distance(colour, paper) / contrast
    if (strength < 0.4 || (edge !== undefined && distance(colour, edge) < OTHER_COLOUR)) return
    if (distance(colour, mix(paper, ink, clamp(strength, 0, 1))) > OTHER_COLOUR) other.push(colour)
    else inked++
  })
  if (other.length <= MAJORITY * inked + 2) return undefined
  other.sort((a, b) => distance(b, paper) - distance(a, paper))
  return medianColour(other.slice(0, Math.ceil(other.length / 4)))
}

/** Characters are placed by their usual widths, so an accent may be off by one. `body` is in the crop's pixels. */
export function accentsOf(
  crop: ShrunkCrop,
  palette: Palette,
  { text, body, direction }: { text: string; body: Box; direction: Direction },
): Accent[] {
  const row = toFlow(body, direction)
  const glyph = row.width / widthInGlyphs(text)
  const accents: Accent[] = []
  let x = row.x
  for (const { 0: character, index: start } of text.matchAll(/./gu)) {
    const width = glyph * widthInGlyphs(character)
    const cell = intersection(roundOut(fromFlow({ ...row, x, width }, direction)), wholeBox(crop))
    x += width
    const colour = cell && colourOfCell(crop, cell, palette)
    if (colour === undefined) continue
    const [last, end] = [accents.at(-1), start + character.length]
    if (last?.end === start && distance(last.colour, colour) < OTHER_COLOUR) last.end = end
    else accents.push({ start, end, colour })
  }
  return accents
}
