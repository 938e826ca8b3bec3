// Text that a dialog half covers. What is left of it is nonsense, so it is not translated.
import { bottom, centre, right } from '../maths/geometry.ts'
import { widthInGlyphs, FULL_WIDTH } from '../language/scripts.ts'
import { colourAt, distance } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import type { Line } from '../text/text-block.ts'

const EDGE_STEP = 24
// In line heights.
/** A box has some margin, so an edge that cuts the letters lies from this far inside its end to this far outside. */
const TOUCHING = { inside: 0.35, outside: 0.12 }
/** A portrait, an icon or a gauge beside a label is smaller than this. */
const LEAST_DIALOG = { width: 6, height: 3.5 }
/** An edge may be lost for this long, where it passes something of its own colour. */
const LONGEST_GAP = 0.6
/** A round or ornate corner takes this much of each side. */
const CORNER = 0.6
/** A row that is lower than this share of its letters' width has lost its top or its foot. */
const SLICED = 0.9

/** Whether there is an edge between a pixel and the one two before it, on one axis. */
type EdgeAt = (along: number, across: number) => boolean

/** How far an edge runs on from `start`, in one direction. */
function runOf(isEdge: EdgeAt, across: number, start: number, sign: number, longestGap: number): number {
  let reached = 0
  for (let gone = 1; gone - reached <= longestGap; gone++) if (isEdge(start + sign * gone, across)) reached = gone
  return reached
}

function isStraight(isEdge: EdgeAt, across: number, start: number, length: number): boolean {
  const sign = Math.sign(length)
  let misses = 0
  for (let gone = 0; gone < Math.abs(length); gone++)
    if (!isEdge(start + sign * gone, across) && ++misses > 0.1 * Math.abs(length)) return false
  return true
}

interface Axes {
  /** Edges that run along the side in question, and those that leave its ends. */
  side: EdgeAt
  ends: EdgeAt
  least: { side: number; ends: number }
}

/** Whether the edge at `across` is the outside of a large box: both of its corners turn `away` from the text. */
function isOutsideOfBox({ side, ends, least }: Axes, across: number, at: number, away: number, size: number): boolean {
  const [back, on] = [-1, 1].map((sign) => runOf(side, across, at, sign, LONGEST_GAP * size)) as [number, number]
  if (back + on < least.side || !isStraight(side, across, at - back, back + on)) return false
  const corner = Math.round(CORNER * size)
  const turns = (end: number, sign: number, length: number): boolean =>
    Array.from({ length: 2 * corner + 1 }, (_, i) => end - corner + i).some((place) =>
      isStraight(ends, place, across + sign * corner, sign * Math.round(length)),
    )
  return [at - back, at + on].every((end) => turns(end, away, least.ends) && !turns(end, -away, 2 * size))
}

/** Whether a row of text runs under the edge of a dialog that lies on top of it. */
export function isCutOff(frame: Frame, { box, text, slant }: Line): boolean {
  if (slant || box.height > 1.5 * box.width) return false
  const differ = (x: number, y: number, byX: number, byY: number): boolean =>
    x >= byX &&
    y >= byY &&
    x < frame.width &&
    y < frame.height &&
    distance(colourAt(frame, y * frame.width + x), colourAt(frame, (y - byY) * frame.width + x - byX)) > EDGE_STEP
  const upright: EdgeAt = (y, x) => differ(x, y, 2, 0)
  const level: EdgeAt = (x, y) => differ(x, y, 0, 2)
  const size = box.height
  const [wide, tall] = [LEAST_DIALOG.width * size, LEAST_DIALOG.height * size]
  const touches = (axes: Axes, edge: number, at: number, away: number): boolean => {
    for (let by = -TOUCHING.inside * size; by <= TOUCHING.outside * size; by++)
      if (isOutsideOfBox(axes, Math.round(edge + away * by) + 1, Math.round(at), away, size)) return true
    return false
  }
  const { x, y } = centre(box)
  const beside = { side: upright, ends: level, least: { side: tall, ends: wide } }
  if (touches(beside, box.x, y, -1) || touches(beside, right(box), y, 1)) return true
  // A name or a title often stands right on top of a box, but it has its full height.
  const across = { side: level, ends: upright, least: { side: wide, ends: tall } }
  const isSliced = FULL_WIDTH.test(text) && size < (SLICED * box.width) / widthInGlyphs(text)
  return isSliced && (touches(across, box.y, x, -1) || touches(across, bottom(box), x, 1))
}
