import type { Dice } from '../../scripts/language/dice.ts'
import { bottom, intersection, right, roundOut, wholeBox, type Box, type Size } from '../../src/core/maths/geometry.ts'
import { BLACK, colourAt, meanColour, mix, WHITE, type Colour } from '../../src/core/picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../src/core/picture/frame.ts'
import { blendWords } from '../../src/core/picture/resample.ts'
import type { Mask } from '../drawing/mask.ts'

/** The colour of each pixel, or undefined to leave it as it is. */
export type Brush = (x: number, y: number) => Colour | undefined

const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 }

/** Half of them are from the corners of the colour cube, which old palettes favour. */
export function anyColour(dice: Dice): Colour {
  const channel = (): number => dice.pick([0, 0, 128, 255, 255])
  return dice.chance(0.5)
    ? dice.whole(0, WHITE)
    : mix((channel() << 16) | (channel() << 8) | channel(), dice.pick([BLACK, WHITE]), dice.between(0, 0.4))
}

/** `pole` is black or white. Games often use them pure. */
export const colourNear = (pole: Colour, most: number, dice: Dice): Colour =>
  dice.chance(0.35) ? pole : mix(pole, anyColour(dice), dice.between(0, most))

/** A screen that is being drawn, pixel by pixel. What falls outside it is lost. */
export class Canvas implements Size {
  readonly width: number
  readonly height: number
  readonly #colours: Int32Array

  constructor({ width, height }: Size) {
    this.width = width
    this.height = height
    this.#colours = new Int32Array(width * height)
  }

  #inside(box: Box): Box {
    return intersection(roundOut(box), wholeBox(this)) ?? NOWHERE
  }

  #blend(x: number, y: number, colour: Colour, weight: number): void {
    const at = y * this.width + x
    this.#colours[at] = weight >= 255 ? colour : blendWords(this.#colours[at]!, colour, weight)
  }

  fill(box: Box, brush: Brush, opacity = 1): void {
    const [part, weight] = [this.#inside(box), Math.round(255 * opacity)]
    for (let y = part.y | 0, foot = bottom(part) | 0, end = right(part) | 0; y < foot; y++) {
      for (let x = part.x | 0; x < end; x++) {
        const colour = brush(x, y)
        if (colour !== undefined) this.#blend(x, y, colour, weight)
      }
    }
  }

  stamp(mask: Mask, brush: (x: number, y: number) => Colour, opacity = 1): void {
    const part = this.#inside(mask)
    for (let y = part.y | 0, foot = bottom(part) | 0, end = right(part) | 0; y < foot; y++) {
      for (let x = part.x | 0; x < end; x++) {
        const alpha = mask.alpha[(y - mask.y) * mask.width + x - mask.x]!
        if (alpha > 0) this.#blend(x, y, brush(x, y), (alpha * opacity) | 0)
      }
    }
  }

  /** Lays a picture, which may be transparent, over `box`, pixel for pixel. */
  paste(picture: Frame, { x: left, y: top }: Box): void {
    const part = this.#inside({ ...wholeBox(picture), x: left, y: top })
    for (let y = part.y | 0, foot = bottom(part) | 0, end = right(part) | 0; y < foot; y++) {
      for (let x = part.x | 0; x < end; x++) {
        const index = (y - top) * picture.width + x - left
        this.#blend(x, y, colourAt(picture, index), picture.data[index * BYTES_PER_PIXEL + 3]!)
      }
    }
  }

  recolour(change: (colour: Colour, x: number, y: number) => Colour): void {
    this.fill(wholeBox(this), (x, y) => change(this.#colours[y * this.width + x]!, x, y))
  }

  /** From a few samples. */
  colourUnder(box: Box): Colour {
    const part = this.#inside(box)
    const sample = (_: unknown, i: number): Colour =>
      this.#colours[
        (part.y + Math.floor(((i % 5) * part.height) / 5)) * this.width + part.x + Math.floor((i * part.width) / 24)
      ]!
    return meanColour(Array.from({ length: 24 }, sample))
  }

  toFrame(): Frame {
    const words = this.#colours.map(
      (colour) => (255 << 24) | ((colour & 255) << 16) | (colour & 0xff00) | ((colour >> 16) & 255),
    )
    return { width: this.width, height: this.height, data: new Uint8ClampedArray(words.buffer) }
  }
}
