import { colourAt, distance, mix } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { bottom, boxFromEdges, clamp, right, type Box } from '../maths/geometry.ts'

// In glyphs.
const REACH = { across: 14, down: 3 }
const PADDING = { across: 0.35, down: 0.12 }
const SAMPLES_A_GLYPH = 4

const MAX_SAMPLES = 96
const SHARP_STEP = 24
/** How fast the expected colour follows a gradient, for each pixel. */
const DRIFT = 0.15
/** On a plain box anything is an obstacle. Scenery is full of edges, so only a straight one counts. */
const BLOCKING_SHARE = { plain: 0.08, scenery: 0.8 }

type PixelAt = (along: number, across: number) => number

/** How many pixels a front from `start` to `end` can advance from `from` before it meets an edge. */
function advance(
  pixelAt: PixelAt,
  front: { start: number; end: number; samples: number },
  from: number,
  to: number,
  share: number,
): number {
  const step = Math.sign(to - from)
  const places = Array.from(
    { length: front.samples },
    (_, i) => front.start + ((i + 0.5) * (front.end - front.start)) / front.samples,
  )
  const expected = places.map((place) => pixelAt(from, place))
  const limit = Math.floor(Math.abs(to - from))
  for (let gone = 1; gone < limit; gone++) {
    let blocked = 0
    for (let i = 0; i < places.length; i++) {
      const colour = pixelAt(from + step * gone, places[i]!)
      if (distance(colour, expected[i]!) > SHARP_STEP) blocked++
      expected[i] = mix(expected[i]!, colour, DRIFT)
    }
    if (blocked > share * places.length) return gone
  }
  return limit
}

/** How far the backdrop of the text in `box` runs on, to the frame of its dialogue box or the edge of its button. */
export function findRoom(frame: Frame, box: Box, glyphSize: number, backdrop: keyof typeof BLOCKING_SHARE): Box {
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
    const free = (from: number, to: number): number =>
      Math.max(0, advance(pixelAt, front, from, to, BLOCKING_SHARE[backdrop]) - PADDING[axis] * glyphSize)
    const [reach, size] = [REACH[axis] * glyphSize, axis === 'across' ? frame.width : frame.height]
    return [low - free(low, Math.max(0, low - reach)), high + free(high - 1, Math.min(size - 1, high - 1 + reach))]
  }
  const [left, rightEdge] = grow('across', [box.x, right(box)], [box.y, bottom(box)])
  const [top, bottomEdge] = grow('down', [box.y, bottom(box)], [left, rightEdge])
  return boxFromEdges(left, top, rightEdge, bottomEdge)
}
