// Vertical text is handled as horizontal text turned on its side: it flows along x, and its lines follow along y.
import { bottom, right, type Box } from './geometry.ts'

export type Direction = 'horizontal' | 'vertical'

/** One glyph may be half again as tall as wide. Two stacked glyphs are taller than that. */
const MIN_COLUMN_ASPECT = 1.5

export const directionOf = (box: Box): Direction =>
  box.height >= MIN_COLUMN_ASPECT * box.width ? 'vertical' : 'horizontal'

export const toFlow = (box: Box, direction: Direction): Box =>
  direction === 'horizontal' ? box : { x: box.y, y: -right(box), width: box.height, height: box.width }

export const fromFlow = (box: Box, direction: Direction): Box =>
  direction === 'horizontal' ? box : { x: -bottom(box), y: box.x, width: box.height, height: box.width }

/** The height of a row, or the width of a column. */
export const thickness = (box: Box): number => toFlow(box, directionOf(box)).height

/** The clear distance between two boxes on one axis. It is negative where they overlap. */
export const gapX = (a: Box, b: Box): number => Math.max(a.x, b.x) - Math.min(right(a), right(b))
export const gapY = (a: Box, b: Box): number => Math.max(a.y, b.y) - Math.min(bottom(a), bottom(b))

/** The larger over the smaller. */
export const ratio = (a: number, b: number): number => Math.max(a, b) / Math.min(a, b)

/** Whether two boxes are of a height and stand side by side. */
export const shareRow = (a: Box, b: Box): boolean =>
  -gapY(a, b) > 0.7 * Math.min(a.height, b.height) && ratio(a.height, b.height) < 1.45

/** A line's length in line heights: a little less than its number of full-width glyphs. */
export const lengthInLines = (box: Box): number => toFlow(box, directionOf(box)).width / thickness(box)
