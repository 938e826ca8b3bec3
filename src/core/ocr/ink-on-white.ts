import { brightness, colourAt } from '../colour.ts'
import type { Frame } from '../frame.ts'
import { wholeBox, type Size } from '../geometry.ts'
import { paletteOf } from '../ink.ts'

export interface GreyPicture extends Size {
  /** One byte a pixel. */
  levels: Uint8ClampedArray
}

/** Redraws a line of any colours as dark print on white paper, with a margin: all that Tesseract was trained on. */
export function inkOnWhite(picture: Frame, margin: number): GreyPicture {
  const { ink, paper } = paletteOf(picture, wholeBox(picture))
  const [from, range] = [brightness(paper), brightness(ink) - brightness(paper) || 1]
  const [width, height] = [picture.width + 2 * margin, picture.height + 2 * margin]
  const levels = new Uint8ClampedArray(width * height).fill(255)
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const inkShare = (brightness(colourAt(picture, y * picture.width + x)) - from) / range
      levels[(y + margin) * width + x + margin] = 255 * (1 - inkShare)
    }
  }
  return { width, height, levels }
}
