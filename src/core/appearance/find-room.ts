import { colourAt, distance, medianColour, mix } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { bottom, boxFromEdges, clamp, right, type Box } from '../maths/geometry.ts'
import type { Appearance } from './appearance.ts'

// In glyphs.
const REACH = { across: 20, down: 4 }
const PADDING = { across: 0.35, down: 0.12 }
/** The soft edges and the outline of the block's own letters lie within this. */
const OWN_RIM = 0.12
/** A stroke is at least as wide as the gap between two samples. */
const SAMPLES_A_GLYPH = 10

const MAX_SAMPLES = 320
const SHARP_STEP = 24
/** How fast the expected colour follows a gradient, for each pixel. */
const DRIFT = 0.15
/** A step along this share of the front is the edge of a box. */
const STRAIGHT_SHARE = 0.8
/** A mark with less than this share of the letters' contrast is texture, or shows through the box. */
const MARK_CONTRAST = 0.3

type Ground = Pick<Appearance, 'ink' | 'paper' | 'backdrop' | 'glyphSize'>

/** A step of this size, in two samples, is ink or an icon. Scenery is full of edges, so there only a straight one counts. */
function markStepOn({ ink, paper, backdrop }: Ground): number {
  if (backdrop === 'scenery') return Infinity
  return Math.max(SHARP_STEP, MARK_CONTRAST * distance(ink, paper))
}

type PixelAt = (along: number, across: number) => number

/** How many pixels a front from `start` to `end` can advance from `from` before it meets an edge. */
function advance(
  pixelAt: PixelAt,
  front: { start: number; end: number; samples: number },
  from: number,
  to: number,
  markStep: number,
): number {
  const step = Math.sign(to - from)
  const places = Array.from(
    { length: front.samples },
    (_, i) => front.start + ((i + 0.5) * (front.end - front.start)) / front.samples,
  )
  const first = places.map((place) => pixelAt(from, place))
  // Where the front starts on a neighbour's ink, that is no backdrop.
  const usual = medianColour(first)
  const expected = first.map((colour) => (distance(colour, usual) > markStep ? usual : colour))
  const limit = Math.floor(Math.abs(to - from))
  for (let gone = 0; gone < limit; gone++) {
    let [edged, marked] = [0, 0]
    for (let i = 0; i < places.length; i++) {
      const colour = pixelAt(from + step * gone, places[i]!)
      const change = distance(colour, expected[i]!)
      if (change > SHARP_STEP) edged++
      if (change > markStep) marked++
      expected[i] = mix(expected[i]!, colour, DRIFT)
    }
    if (marked >= 2 || edged > STRAIGHT_SHARE * places.length) return gone
  }
  return limit
}

/** How far the backdrop of the text in `box` runs on, to the frame of its dialogue box or the edge of its button. */
export function findRoom(frame: Frame, box: Box, ground: Ground): Box {
  const [{ glyphSize }, markStep] = [ground, markStepOn(ground)]
  const rim = Math.max(1, OWN_RIM * glyphSize)
  const pixel: PixelAt = (x, y) =>
    colourAt(frame, clamp(Math.floor(y), 0, frame.height - 1) * frame.width + clamp(Math.floor(x), 0, frame.width - 1))
  const grow = (
    axis: 'across' | 'down',
    [low, high]: [number, number],
    [start, end]: [number, number],
  ): [number, number] => {
    const front = {
      start,
      end,
      samples: clamp(Math.round((SAMPLES_A_GLYPH * (end - start)) / glyphSize), 8, MAX_SAMPLES),
    }
    const pixelAt: PixelAt = axis === 'across' ? pixel : (y, x) => pixel(x, y)
    const free = (from: number, to: number): number => {
      if (Math.abs(to - from) <= rim) return 0
      const clear = advance(pixelAt, front, from + Math.sign(to - from) * rim, to, markStep)
      return Math.max(0, rim + clear - PADDING[axis] * glyphSize)
    }
    const [reach, size] = [REACH[axis] * glyphSize, axis === 'across' ? frame.width : frame.height]
    return [low - free(low, Math.max(0, low - reach)), high + free(high - 1, Math.min(size - 1, high - 1 + reach))]
  }
  const [left, rightEdge] = grow('across', [box.x, right(box)], [box.y, bottom(box)])
  const [top, bottomEdge] = grow('down', [box.y, bottom(box)], [left, rightEdge])
  return boxFromEdges(left, top, rightEdge, bottomEdge)
}
