import { inflate, type Box } from '../maths/geometry.ts'
import { distance, medianColour } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { paletteOf, type Palette } from '../picture/ink.ts'
import { shrinkCrop } from './shrunk-crop.ts'

// In line heights.
const SURROUND = 0.6
/** A loose box holds the edges of other rows only this far in. */
const FOREIGN_RIM = 0.12
const STUDY_HEIGHT = 24
/** A backdrop is plain if this share of the pixels around a line are this near its colour. */
const PLAIN = { share: 0.45, within: 13 }

/** A line's colours. Where other rows crowd its box, its rim is not even, and yet the backdrop may be plain. */
export function paletteOfLine(frame: Frame, box: Box): Palette {
  const palette = paletteOf(frame, box)
  if (palette.isPlain) return palette
  const size = Math.min(box.width, box.height)
  const around = Array.from(shrinkCrop(frame, inflate(box, SURROUND * size), Math.min(1, STUDY_HEIGHT / size)).colours)
  const paper = medianColour(around)
  if (around.filter((colour) => distance(colour, paper) <= PLAIN.within).length < PLAIN.share * around.length)
    return palette
  const inner = paletteOf(frame, inflate(box, -FOREIGN_RIM * size))
  return distance(inner.paper, paper) <= 2 * PLAIN.within ? { ...inner, isPlain: true } : palette
}
