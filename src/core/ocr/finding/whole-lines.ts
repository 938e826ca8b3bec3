// The detector's boxes are rough. It stops short at punctuation, cuts a line at a pause, and takes in its neighbours.
import { clusters } from '../../maths/clusters.ts'
import { distance, mix, type Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import {
  area,
  bottom,
  boxFromEdges,
  inflate,
  intersection,
  overlapArea,
  right,
  union,
  wholeBox,
  type Box,
} from '../../maths/geometry.ts'
import { paletteOf, SAME_COLOUR, type Palette } from '../../picture/ink.ts'
import { directionOf, fromFlow, gapX, gapY, lengthInLines, shareRow, thickness, toFlow } from '../../maths/flow.ts'
import { endOfBar, endOfDots, type LineEnd } from './marks-at-ends.ts'
import { lineInk, type LineInk } from '../recognising/line-ink.ts'

// In line heights.
/** A comma or a full stop leaves most of its square empty. Before a line, such a gap leads to a cursor or an icon. */
const MAX_GAP = { before: 0.2, after: 0.75 }
const MAX_GROWTH = { before: 4, after: 6 }
const MARGIN = 0.12
const TOUCHING = 0.15
const MAX_TRIM = 0.3
const MAX_SAMPLES_ALONG = 200
/** This share of the samples must be paper, even if the ink had only this much of its contrast. */
const DIMMED = { samples: 128, share: 0.9, contrast: 0.7 }

interface Piece {
  box: Box
  /** Missing over scenery. */
  paper: Colour | undefined
}

/** Where one end of the line really is: ink is followed for as long as it goes on in the line's band. */
function endOf(ink: LineInk, row: Box, side: LineEnd): number {
  const [from, sign] = side === 'after' ? [right(row), 1] : [row.x, -1]
  // Ink counts only once bare paper is seen past it, or it might be the start of a frame.
  let [lastInk, confirmed] = [-2 * MARGIN * row.height, -Infinity]
  for (let gone = lastInk; gone - lastInk < MAX_GAP[side] * row.height + ink.step; gone += ink.step) {
    const slice = ink.sliceAt(from + sign * gone)
    if ((slice === 'wall' && gone > 0) || gone > MAX_GROWTH[side] * row.height) break
    if (slice !== 'clear') lastInk = gone
    else if (gone - lastInk > MARGIN * row.height) confirmed = lastInk
  }
  return from + sign * Math.max(0, confirmed + MARGIN * row.height)
}

/** Where one side of the line should be, so that none of the next line shows. */
function sideOf(ink: LineInk, row: Box, side: 'top' | 'foot'): number {
  const [from, inward] = side === 'top' ? [row.y, 1] : [bottom(row), -1]
  const stride = Math.max(ink.step, row.width / MAX_SAMPLES_ALONG)
  const hasInk = (depth: number): boolean => {
    for (let along = row.x; along < right(row); along += stride)
      if (ink.isInk(along, from + inward * depth)) return true
    return false
  }
  if (![-0.2, -0.1, 0].every((depth) => hasInk(depth * row.height))) return from
  for (let depth = 0; depth < MAX_TRIM * row.height; depth += ink.step) if (!hasInk(depth)) return from + inward * depth
  return from
}

/** Scenery that shows through a box is too dim to pass for ink. So it is here, if none along the line's sides does. */
function isDimmed(frame: Frame, box: Box, { ink, paper, ...rest }: Palette): boolean {
  const direction = directionOf(box)
  const row = toFlow(intersection(box, inflate(wholeBox(frame), -1)) ?? box, direction)
  const asPaper = lineInk(frame, row, direction, { ...rest, ink: paper, paper: mix(paper, ink, DIMMED.contrast) })
  // A roomy box may reach past the edge of a low bar, and a tight one into the letters.
  const sides = Array.from({ length: DIMMED.samples }, (_, i) =>
    [0, MARGIN * row.height].some((depth) =>
      asPaper.isInk(row.x + (i * row.width) / DIMMED.samples, i % 2 ? row.y + depth : bottom(row) - depth),
    ),
  )
  return sides.filter(Boolean).length > DIMMED.share * DIMMED.samples
}

function fitToInk(frame: Frame, box: Box): Piece {
  const palette = lengthInLines(box) > 1.5 ? paletteOf(frame, box) : undefined
  if (!palette) return { box, paper: undefined }
  const direction = directionOf(box)
  const row = toFlow(box, direction)
  const ink = lineInk(frame, row, direction, palette)
  const margin = MARGIN * row.height
  const [start, end] = [endOfDots(ink, row, 'before'), endOfDots(ink, row, 'after')]
  // A stroke that is thinner than a pixel never reaches the ink's colour.
  const bar = endOfBar(lineInk(frame, row, direction, { ...palette, ink: mix(palette.ink, palette.paper, 0.35) }), row)
  // Over bright scenery, only dots and bars are regular enough to be followed.
  if (!palette.isPlain && !isDimmed(frame, box, palette)) {
    const last = end ?? bar
    const dotted = boxFromEdges(start ? start - margin : row.x, row.y, last ? last + margin : right(row), bottom(row))
    return { box: fromFlow(dotted, direction), paper: undefined }
  }
  const fitted = boxFromEdges(
    start ? start - margin : endOf(ink, row, 'before'),
    sideOf(ink, row, 'top'),
    end ? end + margin : Math.max(endOf(ink, row, 'after'), bar ? bar + margin : -Infinity),
    sideOf(ink, row, 'foot'),
  )
  return { box: fromFlow(fitted, direction), paper: palette.isPlain ? palette.paper : undefined }
}

function touch(a: Piece, b: Piece): boolean {
  const direction = directionOf(area(a.box) > area(b.box) ? a.box : b.box)
  const [first, second] = [toFlow(a.box, direction), toFlow(b.box, direction)]
  const onOtherPaper = a.paper !== undefined && b.paper !== undefined && distance(a.paper, b.paper) > SAME_COLOUR
  // A run of dots is found as a thin line of its own, which following the ink leads into the words beside it.
  const runsInto =
    a.paper !== undefined &&
    !onOtherPaper &&
    b.paper !== undefined &&
    -gapX(first, second) > Math.max(first.height, second.height) &&
    -gapY(first, second) > 0.9 * Math.min(first.height, second.height)
  if (runsInto) return true
  return shareRow(first, second) && gapX(first, second) < (onOtherPaper ? -1 : TOUCHING) * first.height
}

/** A dot or a bracket that was also found by itself. */
const isCrumbOf = (box: Box, line: Box): boolean =>
  area(box) < area(line) &&
  lengthInLines(line) > 3 &&
  thickness(line) < 4 * thickness(box) + 8 &&
  overlapArea(box, line) > 0.85 * area(box)

/** One box for each whole line. */
export function wholeLines(frame: Frame, boxes: readonly Box[]): Box[] {
  const pieces = boxes.map((box) => fitToInk(frame, box))
  const lines = clusters(pieces, touch).map((group) => union(group.map(({ box }) => box)))
  return lines.filter((box) => !lines.some((line) => isCrumbOf(box, line)))
}
