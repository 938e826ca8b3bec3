import { colourAt } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { intersection, roundOut, scale, shift, wholeBox, type Box, type Size } from '../maths/geometry.ts'
import { resample } from '../picture/resample.ts'

/** A part of a frame, shrunk so that working on it costs the same on any screen. */
export interface ShrunkCrop extends Size {
  colours: Int32Array
  /** Its pixels to a frame pixel. */
  zoom: number
  fromFrame(box: Box): Box
  toFrame(box: Box): Box
}

export function shrinkCrop(frame: Frame, wanted: Box, zoom: number): ShrunkCrop {
  const part = intersection(roundOut(wanted), wholeBox(frame)) ?? wholeBox(frame)
  const size = { width: Math.ceil(part.width * zoom), height: Math.ceil(part.height * zoom) }
  const picture = resample(frame, part, size)
  const colours = new Int32Array(size.width * size.height)
  for (let i = 0; i < colours.length; i++) colours[i] = colourAt(picture, i)
  const [across, down] = [size.width / part.width, size.height / part.height]
  return {
    ...size,
    colours,
    zoom,
    fromFrame: (box) => scale(shift(box, { x: -part.x, y: -part.y }), across, down),
    toFrame: (box) => shift(scale(box, 1 / across, 1 / down), part),
  }
}
