import { area, scale, shift, type Box, type Size } from '../maths/geometry.ts'
import { fromFlow, type Direction } from '../maths/flow.ts'
import { colourAt, distance, type Colour } from './colour.ts'
import type { Frame } from './frame.ts'
import type { Palette } from './ink.ts'
import { resample, turnLeft } from './resample.ts'

/** A small copy of the pixels on and around a line, as a row whichever way it runs. */
export interface Band extends Size {
  colours: Int32Array
  /** Gives a box of the band in flow coordinates. */
  toFlow(box: Box): Box
}

/** `part` is in flow coordinates. It is shrunk to `maxHeight`, so that the cost does not grow with the screen. */
export function bandOf(frame: Frame, part: Box, direction: Direction, maxHeight: number): Band {
  const zoom = Math.min(1, maxHeight / part.height)
  const [width, height] = [Math.ceil(part.width * zoom), Math.ceil(part.height * zoom)]
  const picture =
    direction === 'horizontal'
      ? resample(frame, part, { width, height })
      : turnLeft(resample(frame, fromFlow(part, direction), { width: height, height: width }))
  const colours = new Int32Array(area(picture))
  for (let i = 0; i < colours.length; i++) colours[i] = colourAt(picture, i)
  return { width, height, colours, toFlow: (box) => shift(scale(box, part.width / width, part.height / height), part) }
}

/** The mean width of the strokes, in frame pixels: twice their area over their outline. */
export function strokeWidth(band: Band, { ink, paper, edge }: Palette): number {
  const range = distance(ink, edge ?? paper) || 1
  const shareOf = (colour: Colour): number => Math.min(1, Math.max(0, 1.3 - (1.5 * distance(colour, ink)) / range))
  const shares = new Float32Array(band.colours.length)
  for (let i = 0; i < shares.length; i++) shares[i] = shareOf(band.colours[i]!)
  let [inked, outline] = [0, 0]
  for (let i = band.width; i < shares.length; i++) {
    inked += shares[i]!
    outline += Math.sqrt((shares[i]! - shares[i - 1]!) ** 2 + (shares[i]! - shares[i - band.width]!) ** 2)
  }
  return band.toFlow({ x: 0, y: 0, width: 0, height: (2 * inked) / (outline || 1) }).height
}
