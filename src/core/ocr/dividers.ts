// What the pixels say about whether two lines belong together.
import { colourAt, distance } from '../colour.ts'
import type { Frame } from '../frame.ts'
import { bottom, centre, clamp, right, type Box } from '../geometry.ts'
import { paletteOf } from '../ink.ts'
import type { Direction } from '../text-block.ts'
import { toFlow } from './flow.ts'

const SAMPLES = 24
const SHARP_STEP = 28
const OTHER_COLOUR = 80

export interface Dividers {
  /** Whether a rule, or the edge of a button, runs between two lines. */
  ruleBetween(first: Box, second: Box, direction: Direction): boolean
  differInColour(first: Box, second: Box): boolean
}

export function dividersIn(frame: Frame): Dividers {
  const pixel = (x: number, y: number): number =>
    colourAt(frame, clamp(Math.round(y), 0, frame.height - 1) * frame.width + clamp(Math.round(x), 0, frame.width - 1))

  return {
    ruleBetween(first, second, direction) {
      const [a, b] = [toFlow(first, direction), toFlow(second, direction)]
      const at = (x: number, y: number): number => (direction === 'horizontal' ? pixel(x, y) : pixel(-y, x))
      const [start, end] = [Math.min(a.x, b.x), Math.max(right(a), right(b))]
      const places = Array.from({ length: SAMPLES }, (_, i) => start + ((i + 0.5) * (end - start)) / SAMPLES)
      const step = Math.max(1, a.height / 16)
      for (let y = (centre(a).y + 3 * bottom(a)) / 4; y < (centre(b).y + 3 * b.y) / 4; y += step / 2) {
        if (places.every((x) => distance(at(x, y - step), at(x, y + step)) > SHARP_STEP)) return true
      }
      return false
    },
    differInColour: (first, second) =>
      distance(paletteOf(frame, first).ink, paletteOf(frame, second).ink) > OTHER_COLOUR,
  }
}
