// A line's box is loose, and often holds parts of the rows above and below. Its own letters lie between two valleys of ink.
import { bottom, boxFromEdges, centre, right, type Box } from '../maths/geometry.ts'
import { mean } from '../maths/statistics.ts'

// In line heights.
/** A valley is looked for from this far outside the box, to this near its middle. */
const SEARCH = { outside: 0.1, middle: 0.2 }
/** Going a whole line height inward costs as much as cutting through an average row of ink. */
const DEPTH_COST = 1
/** A row with less than this share of the average ink holds only specks. */
const FAINT_ROW = 0.1

/** How many marked pixels each row has, between the ends of a line. All is in flow coordinates. */
export type InkProfile = (y: number) => number

export function inkProfile(isMarked: (x: number, y: number) => boolean, line: Box): InkProfile {
  const counts = new Map<number, number>()
  return (y) => {
    let inked = counts.get(y)
    if (inked !== undefined) return inked
    inked = 0
    for (let x = Math.floor(line.x); x < right(line); x++) if (isMarked(x, y)) inked++
    counts.set(y, inked)
    return inked
  }
}

function rowsOf(box: Box): number[] {
  const first = Math.floor(box.y)
  return Array.from({ length: Math.ceil(bottom(box)) - first }, (_, row) => first + row)
}

/** The part of a line's box that holds no other row of text, and no side of a tight frame. */
export function ownRows(profile: InkProfile, line: Box, isRule: (y: number) => boolean): Box {
  const usual = mean(rowsOf(line).map(profile)) || 1
  const valley = (edge: number, inward: 1 | -1): number => {
    const start = Math.round(edge - inward * SEARCH.outside * line.height)
    const end = centre(line).y - inward * SEARCH.middle * line.height
    const cost = (y: number): number => profile(y) / usual + (DEPTH_COST * Math.abs(y - start)) / line.height
    let lowest = start
    for (let y = start; inward * (end - y) > 0; y += inward)
      if (isRule(y) || (!isRule(lowest) && cost(y) < cost(lowest))) lowest = y
    return lowest
  }
  const [top, foot] = [valley(line.y - 0.5, 1), valley(bottom(line) - 0.5, -1)]
  // Where rows touch, the valley has ink too. It goes to the row above, whose strokes end there.
  return boxFromEdges(line.x, top + 1, right(line), isRule(foot) ? foot : foot + 1)
}

/** From the first to the last row of `band` that has more than specks. */
export function inkedHeight(profile: InkProfile, band: Box): number {
  const rows = rowsOf(band)
  const least = FAINT_ROW * mean(rows.map(profile))
  const inked = rows.filter((y) => profile(y) > least)
  return inked.length > 0 ? inked.at(-1)! - inked[0]! + 1 : 0
}

/** The height of the next ink above `y`. Infinite if it is not seen to end before the row `top`. */
export function heightOfInkAbove(profile: InkProfile, y: number, top: number): number {
  let [row, height] = [Math.floor(y) - 1, 0]
  while (row >= top && profile(row) === 0) row--
  while (profile(row - height) > 0) height++
  return row - height >= top ? height : Infinity
}
