import { centre, right, shift, union, type Box, type Size } from '../maths/geometry.ts'
import { quantile } from '../maths/statistics.ts'
import { gapX, gapY, ratio, toFlow } from '../maths/flow.ts'
import type { Alignment, SceneBlock } from '../scene/scene.ts'

/** A block as it stands in the frame. */
export interface Standing {
  block: SceneBlock
  text: Box
  lines: readonly Box[]
  room: Box
  glyphSize: number
  /** As the reader found it. Scenery behind the letters can make `glyphSize` too large, but seldom this. */
  rowHeight: number
}

export function standingOf(block: SceneBlock): Standing {
  const { box, direction, appearance } = block
  const lines = appearance.lines.map((line) => shift(line, box))
  return {
    block,
    text: union(lines),
    lines,
    room: shift(appearance.room, box),
    glyphSize: appearance.glyphSize,
    rowHeight: toFlow(box, direction).height / lines.length,
  }
}

const areAlike = ({ block: a }: Standing, { block: b }: Standing): boolean =>
  a.direction === b.direction && !a.slant && !b.slant

/** Edges that agree within this many glyphs are aligned. */
const TOLERANCE = 0.6

/** In a long list, an item with a cursor or an icon may stand out of line. */
const spread = (values: readonly number[]): number =>
  values.length < 6 ? Math.max(...values) - Math.min(...values) : quantile(values, 0.8) - quantile(values, 0.2)

/** What lines of different lengths show. Lines of one length show nothing. */
export function alignmentOfLines(lines: readonly Box[], glyphSize: number): Alignment | undefined {
  const [lefts, middles] = [spread(lines.map(({ x }) => x)), spread(lines.map((line) => centre(line).x))]
  if (Math.max(lefts, middles) < TOLERANCE * glyphSize) return undefined
  return middles < TOLERANCE * glyphSize && middles < lefts / 2 ? 'centre' : 'left'
}

/** Whether two blocks are of a size and stand one above the other, on one edge or one axis. */
export function shareColumn(a: Standing, b: Standing): boolean {
  const offset = Math.min(Math.abs(a.text.x - b.text.x), Math.abs(centre(a.text).x - centre(b.text).x))
  const size = Math.max(a.glyphSize, b.glyphSize)
  return (
    areAlike(a, b) &&
    (ratio(a.glyphSize, b.glyphSize) < 1.3 || ratio(a.rowHeight, b.rowHeight) < 1.15) &&
    gapX(a.text, b.text) < 0 &&
    gapY(a.text, b.text) < 3.2 * size &&
    offset < 1.2 * size
  )
}

/** Whether two lone lines are of a size and stand side by side, as tabs and buttons do. */
export function shareRow(a: Standing, b: Standing): boolean {
  const size = Math.max(a.glyphSize, b.glyphSize)
  const isLevel = Math.abs(centre(a.text).y - centre(b.text).y) < 0.3 * size
  return areAlike(a, b) && isLevel && ratio(a.glyphSize, b.glyphSize) < 1.2 && gapX(a.text, b.text) < 7 * size
}

/** How the game aligned a block, judged by its own lines, then by its column, then by its place in its box. */
export function alignmentOf(block: Standing, column: readonly Standing[], frame: Size): Alignment {
  const { text, room, glyphSize } = block
  const shown =
    alignmentOfLines(block.lines, glyphSize) ??
    alignmentOfLines(
      column.flatMap(({ lines }) => lines),
      glyphSize,
    )
  if (shown) return shown
  const [before, after] = [text.x - room.x, right(room) - right(text)]
  const isMidBox = Math.abs(before - after) < Math.max(1.2 * glyphSize, 0.15 * (before + after))
  const isMidFrame = Math.abs(centre(text).x - frame.width / 2) < glyphSize
  const fillsBox = before < glyphSize && text.width > 8 * glyphSize && (!isMidFrame || text.width > 0.7 * frame.width)
  const standsFree = Math.min(before, after) > 4 * glyphSize && column.length === 1 && block.block.role !== 'speech'
  return standsFree || ((isMidBox || isMidFrame) && !fillsBox) ? 'centre' : 'left'
}
