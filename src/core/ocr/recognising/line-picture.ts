import { clipRegion, cropFrame, type Frame } from '../../picture/frame.ts'
import type { LineBox } from '../reader.ts'
import { clamp, inflate, shift, type Box } from '../../maths/geometry.ts'
import { blur, resample, turnLeft } from '../../picture/resample.ts'
import { directionOf, fromFlow, toFlow } from '../../maths/flow.ts'

/** One way of showing a line to a recogniser. */
export interface Framing {
  /** Extra margin at each end, and on each side, in line heights. */
  ends: number
  sides: number
  /** Above 1, glyphs come out wider than they are. */
  stretch: number
  /** Passes of blur, which melts hard pixels and scanlines into strokes. A small line gets fewer: enlarging blurs it. */
  blur: number
  crisp: boolean
}

export interface LinePicture {
  /** The line as a row, whichever way it ran. */
  picture: Frame
  /** Turns a share of the picture's width into a share of the line's box. */
  toShareOfBox(at: number): number
}

/** PP-OCR takes one step for every 8 pixels. */
const WIDTH_STEP = 8
/** Some 130 glyphs. A longer line is squeezed, which bounds the memory that it takes. */
const MAX_ASPECT = 100

/** A line without its neighbours, which a recogniser would take for parts of its glyphs, and its box there. */
export function alone(frame: Frame, line: LineBox): [Frame, Box] {
  const part = clipRegion(line.own, frame)
  return [cropFrame(frame, part), shift(line, { x: -part.x, y: -part.y })]
}

export function linePicture(frame: Frame, box: Box, framing: Framing, height: number): LinePicture {
  const direction = directionOf(box)
  const row = toFlow(box, direction)
  const padded = inflate(row, framing.ends * row.height, framing.sides * row.height)
  const aspect = clamp((framing.stretch * padded.width) / padded.height, 1, MAX_ASPECT)
  const width = Math.round((aspect * height) / WIDTH_STEP) * WIDTH_STEP
  const part = fromFlow(padded, direction)
  const sharp =
    direction === 'horizontal'
      ? resample(frame, part, { width, height }, framing)
      : turnLeft(resample(frame, part, { width: height, height: width }, framing))
  return {
    picture: blur(sharp, Math.round(framing.blur * Math.min(1, (row.height / height) ** 2))),
    toShareOfBox: (at) => (padded.x + at * padded.width - row.x) / row.width,
  }
}
