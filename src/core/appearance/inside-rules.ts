import { distance, medianColour } from '../picture/colour.ts'
import { bottom, boxFromEdges, right, type Box } from '../maths/geometry.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

/** A rule has one colour for this much of its length. Letters that reach into it must still be covered. */
const RULE_SHARE = 0.93
/** Rules are looked for in this share of the cover, at its top and at its foot. */
const OUTER_SHARE = 0.25

/** Trims a cover so that it spares a rule, or the edge of a tight box, that runs just over or under the text. */
export function insideRules({ colours, width, height }: ShrunkCrop, { paper }: Palette, cover: Box): Box {
  const [left, end] = [Math.max(0, Math.floor(cover.x)), Math.min(width, Math.ceil(right(cover)))]
  const isRule = (y: number): boolean => {
    const row = Array.from(colours.subarray(y * width + left, y * width + end))
    const own = medianColour(row)
    return (
      distance(own, paper) > SAME_COLOUR &&
      row.filter((colour) => distance(colour, own) < Math.min(2 * SAME_COLOUR, distance(colour, paper))).length >
        RULE_SHARE * row.length
    )
  }
  // The strokes of one or two glyphs can be as long as their cover.
  if (cover.width < 2 * cover.height) return cover
  const reach = OUTER_SHARE * cover.height
  let [top, foot] = [cover.y, bottom(cover)]
  for (let y = Math.max(0, Math.floor(cover.y)); y < cover.y + reach; y++) if (isRule(y)) top = y + 1
  for (let y = Math.min(height, Math.ceil(bottom(cover))) - 1; y > bottom(cover) - reach; y--) if (isRule(y)) foot = y
  return boxFromEdges(cover.x, top, right(cover), foot)
}
