import { colourAt, distance, type Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import { bottom, right, union, type Box } from '../../maths/geometry.ts'
import type { Palette } from '../../picture/ink.ts'
import type { Direction } from '../../text/text-block.ts'

/** The pixels round a line on a plain backdrop. Coordinates follow the line's flow. */
export interface LineInk {
  isInk(along: number, across: number): boolean
  /** Whether paper, and no ink, lies across the line at one place along it. */
  isBare(along: number): boolean
  /** A distance at which no stroke is missed. */
  step: number
}

const SAMPLES_ACROSS = 24

/** `row` is the line's box in flow coordinates. */
export function lineInk(frame: Frame, row: Box, direction: Direction, { ink, paper }: Palette): LineInk {
  const tolerance = 0.5 * distance(ink, paper)
  const step = Math.max(0.5, row.height / SAMPLES_ACROSS)
  const isRow = direction === 'horizontal'
  const isNear = (colour: Colour, along: number, across: number): boolean => {
    const x = Math.floor(isRow ? along : -across)
    const y = Math.floor(isRow ? across : along)
    const isInFrame = x >= 0 && y >= 0 && x < frame.width && y < frame.height
    return isInFrame && distance(colourAt(frame, y * frame.width + x), colour) < tolerance
  }
  return {
    step,
    isInk: (along, across) => isNear(ink, along, across),
    isBare(along) {
      // The band's outer tenths are margin, into which a neighbour or a frame may reach.
      let hasPaper = false
      for (let across = row.y + 0.1 * row.height; across < row.y + 0.9 * row.height; across += step) {
        if (isNear(ink, along, across)) return false
        hasPaper ||= isNear(paper, along, across)
      }
      return hasPaper
    },
  }
}

/** The longest stretch of bare paper between two places along the line. */
export function widestGap(ink: LineInk, from: number, to: number): number {
  let [widest, run] = [0, 0]
  for (let along = from; along < to; along += ink.step) {
    run = ink.isBare(along) ? run + ink.step : 0
    widest = Math.max(widest, run)
  }
  return widest
}

/** Like `widestGap` between the middles of two letters, but 0 if they show no ink, as a dimmed item in a bright row does. */
export function paperBetween(ink: LineInk, from: number, to: number): number {
  const paper = widestGap(ink, from, to)
  return paper < to - from ? paper : 0
}

/** A box round the ink of each stretch of `strip` that has more than `gap` of bare paper before and after it. */
export function inkStretches(ink: LineInk, strip: Box, gap: number): Box[] {
  const stretches: Box[] = []
  for (let x = strip.x; x < right(strip); x += ink.step) {
    let [top, foot] = [Infinity, -Infinity]
    for (let y = strip.y; y < bottom(strip); y += ink.step)
      if (ink.isInk(x, y)) [top, foot] = [Math.min(top, y), y + ink.step]
    if (top > foot) continue
    const slice = { x, y: top, width: ink.step, height: foot - top }
    const last = stretches.at(-1)
    if (last && x - right(last) < gap + ink.step / 2) stretches[stretches.length - 1] = union([last, slice])
    else stretches.push(slice)
  }
  return stretches
}
