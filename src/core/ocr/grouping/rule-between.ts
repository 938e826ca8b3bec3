import { bottom, centre, clamp, right, type Box } from '../../maths/geometry.ts'
import { colourAt, distance } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import type { Direction } from '../../text/text-block.ts'

const SAMPLES = 24
const SHARP_STEP = 28

/** Whether a rule, or the edge of a button, runs between two lines. Their boxes are in flow coordinates. */
export function ruleBetween(frame: Frame, a: Box, b: Box, direction: Direction): boolean {
  const pixel = (x: number, y: number): number =>
    colourAt(frame, clamp(Math.round(y), 0, frame.height - 1) * frame.width + clamp(Math.round(x), 0, frame.width - 1))
  const at = (x: number, y: number): number => (direction === 'horizontal' ? pixel(x, y) : pixel(-y, x))
  const [start, end] = [Math.min(a.x, b.x), Math.max(right(a), right(b))]
  const places = Array.from({ length: SAMPLES }, (_, i) => start + ((i + 0.5) * (end - start)) / SAMPLES)
  const step = Math.max(1, a.height / 16)
  const stepsAt = (y: number): number =>
    places.filter((x) => distance(at(x, y - step), at(x, y + step)) > SHARP_STEP).length
  const countRules = (from: number, to: number, share: number): number => {
    let rules = 0
    for (let y = from; y < to; y += step) if (stepsAt(y) >= share * SAMPLES) rules++
    return rules
  }
  if (countRules((centre(a).y + 3 * bottom(a)) / 4, (centre(b).y + 3 * b.y) / 4, 1) === 0) return false
  // Scanlines are rules too, but they also run through the text.
  return countRules(a.y + a.height / 4, bottom(a) - a.height / 4, 0.8) < 2
}
