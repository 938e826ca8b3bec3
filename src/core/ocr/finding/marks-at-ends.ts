// The detector often leaves out the row of dots that opens or closes a line, and a long vowel's bar at its end.
import { centre, right, type Box } from '../../maths/geometry.ts'
import { gapX } from '../../maths/flow.ts'
import { inkStretches, type LineInk } from '../recognising/line-ink.ts'

export type LineEnd = 'before' | 'after'

// In line heights.
const MAX_DOT = 0.2
const MAX_GAP = 0.4
const REACH = 6
const MIN_DOTS = 3
const BAR = { shortest: 0.2, longest: 1.1, thickest: 0.2 }

/** How far the dots beside a line go. Dots that lead from a label to its value do not count. `row` is in flow coordinates. */
export function endOfDots(ink: LineInk, row: Box, end: LineEnd): number | undefined {
  const { y, height } = row
  const x = end === 'before' ? row.x - REACH * height : right(row)
  const strip = { x, y: y + 0.2 * height, width: REACH * height, height: 0.7 * height }
  const marks = inkStretches(ink, strip, 0)
  const dots: Box[] = []
  for (const mark of end === 'before' ? marks.reverse() : marks) {
    const last = dots.at(-1)
    if (gapX(last ?? row, mark) > MAX_GAP * height) break
    const isLevel = !last || Math.abs(centre(mark).y - centre(last).y) < (MAX_DOT * height) / 2
    if (!isLevel || Math.max(mark.width, mark.height) > MAX_DOT * height) return undefined
    dots.push(mark)
  }
  const farthest = dots.length >= MIN_DOTS ? dots.at(-1) : undefined
  if (!farthest || gapX(row, farthest) > (REACH - MAX_GAP) * height) return undefined
  return end === 'before' ? farthest.x : right(farthest)
}

/** Where the bar of a word such as メニュー ends, if one follows the line. A rule that runs on is no such bar. */
export function endOfBar(ink: LineInk, row: Box): number | undefined {
  const { y, height } = row
  const strip = { x: right(row), y: y + 0.3 * height, width: 2 * BAR.longest * height, height: 0.4 * height }
  const [mark] = inkStretches(ink, strip, 0)
  if (!mark || gapX(row, mark) > MAX_GAP * height || mark.height > BAR.thickest * height) return undefined
  return mark.width > BAR.shortest * height && mark.width < BAR.longest * height ? right(mark) : undefined
}
