// Which pixels of a crop say nothing about the backdrop, because letters lie on them or next to them.
import { distance } from '../picture/colour.ts'
import { bottom, intersection, right, roundOut, wholeBox, type Box, type Size } from '../maths/geometry.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

/** Neighbouring pixels that differ by this much lie on the edge of a stroke. */
const STROKE_STEP = 36

/** Grows a mask by one pixel in every direction. */
function grow(mask: Uint8Array, { width }: Size): Uint8Array {
  const [across, grown] = [mask.slice(), new Uint8Array(mask.length)]
  for (let row = 0; row < mask.length; row += width) {
    for (let i = row + 1; i < row + width; i++) {
      across[i]! |= mask[i - 1]!
      across[i - 1]! |= mask[i]!
    }
  }
  grown.set(across)
  for (let i = width; i < mask.length; i++) {
    grown[i]! |= across[i - width]!
    grown[i - width]! |= across[i]!
  }
  return grown
}

/** On a plain box: all that is not its colour. */
export function maskOnPaper(crop: ShrunkCrop, { paper }: Palette): Uint8Array {
  const mask = new Uint8Array(crop.colours.length)
  for (let i = 0; i < mask.length; i++) mask[i] = distance(crop.colours[i]!, paper) > SAME_COLOUR ? 1 : 0
  return grow(mask, crop)
}

/** Over scenery: inside the lines' boxes, the letters' own colours and every sharp edge. */
export function maskOnScenery(crop: ShrunkCrop, { ink, edge = ink }: Palette, lines: readonly Box[]): Uint8Array {
  const { colours, width } = crop
  const mask = new Uint8Array(colours.length)
  for (const box of lines.flatMap((line) => intersection(roundOut(line), wholeBox(crop)) ?? [])) {
    for (let y = box.y; y < bottom(box); y++) {
      for (let i = y * width + box.x; i < y * width + right(box); i++) {
        const colour = colours[i]!
        const step = Math.max(
          distance(colour, colours[i - 1] ?? colour),
          distance(colour, colours[i - width] ?? colour),
        )
        if (step > STROKE_STEP || Math.min(distance(colour, ink), distance(colour, edge)) < SAME_COLOUR) mask[i] = 1
      }
    }
  }
  return grow(grow(mask, crop), crop)
}
