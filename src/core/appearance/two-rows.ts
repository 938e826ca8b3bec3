// A box around two rows, of which only one was read. Its cover would hide the other, so it is not translated.
import { FULL_WIDTH, count, widthInGlyphs } from '../language/scripts.ts'
import { mean, sum } from '../maths/statistics.ts'
import { distance, medianColour } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { SAME_COLOUR } from '../picture/ink.ts'
import type { Line } from '../text/text-block.ts'
import { shrinkCrop } from './shrunk-crop.ts'

/** In widths of a glyph. A row with its furigana is lower than this. */
const TWO_ROWS = 2.1
/** The gap between the rows lies in this part of the box, and has at most this share of the usual ink. */
const GAP = { from: 0.38, to: 0.62, ink: 0.3 }
/** A row of voicing marks has less than this share of the ink. */
const LEAST_ROW = 0.2

export function holdsTwoRows(frame: Frame, { box, text, slant }: Line): boolean {
  const isHigh = box.height > (TWO_ROWS * box.width) / widthInGlyphs(text)
  if (slant || !isHigh || box.height > box.width || count(text, FULL_WIDTH) < 3) return false
  const { colours, width, height } = shrinkCrop(frame, box, 1)
  const paper = medianColour(Array.from(colours))
  const ink = Array.from(
    { length: height },
    (_, y) => colours.subarray(y * width, (y + 1) * width).filter((each) => distance(each, paper) > SAME_COLOUR).length,
  )
  return ink.some((inked, y) => {
    const above = sum(ink.slice(0, y)) / sum(ink)
    const isMiddle = y > GAP.from * height && y < GAP.to * height
    return isMiddle && inked < GAP.ink * mean(ink) && Math.min(above, 1 - above) > LEAST_ROW
  })
}
