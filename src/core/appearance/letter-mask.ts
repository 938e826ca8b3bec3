// Which pixels of a line belong to its letters, over any backdrop. A mask has a byte for each pixel of a crop.
import { bottom, right, type Box, type Size } from '../maths/geometry.ts'
import { brightness, distance } from '../picture/colour.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

// In line heights.
const WIDEST_STROKE = 0.3
/** How far the soft edge of a stroke reaches, and how far an outline, a shadow or a glow may. */
const HALO = { least: 0.06, most: 0.17 }
/** A stroke stands out from what is around it by this share of the letters' contrast. */
const STANDS_OUT = 0.35
/** A ring of pixels is halo if so many more of them are off the paper's colour than further out. */
const HALO_SHARE = 0.14
const FAR = 255

export function forEachPixel({ width }: Size, box: Box, visit: (index: number) => void): void {
  for (let y = box.y; y < bottom(box); y++) for (let x = box.x; x < right(box); x++) visit(y * width + x)
}

/** For each value, the least within `reach` steps of `stride` to either side. */
function erode(values: Int16Array, reach: number, stride: number): Int16Array {
  let eroded = values
  // Each pass takes in all that the earlier ones did, so the steps can grow.
  for (let done = 0; done < reach;) {
    const step = Math.min(reach - done, done + 1)
    const [from, offset] = [eroded, step * stride]
    eroded = from.slice()
    for (let i = offset; i < from.length; i++) {
      if (from[i - offset]! < eroded[i]!) eroded[i] = from[i - offset]!
      if (from[i]! < eroded[i - offset]!) eroded[i - offset] = from[i]!
    }
    done += step
  }
  return eroded
}

function negate(values: Int16Array): Int16Array {
  for (let i = 0; i < values.length; i++) values[i] = -values[i]!
  return values
}

/** Strokes have the ink's colour, or are thin and stand out as it does, as a word in another colour would. On a plain box, any mark is one. */
function strokesIn(
  crop: ShrunkCrop,
  { ink, paper, edge, isPlain }: Palette,
  letters: Box,
  lineHeight: number,
): Uint8Array {
  const { colours, width } = crop
  const ground = edge !== undefined && distance(ink, edge) > distance(ink, paper) ? edge : paper
  const rise = brightness(ink) - brightness(ground)
  const levels = new Int16Array(colours.length)
  for (let i = 0; i < levels.length; i++) levels[i] = (rise < 0 ? -1 : 1) * brightness(colours[i]!)
  const reach = Math.ceil((WIDEST_STROKE * lineHeight) / 2)
  const shrink = (values: Int16Array): Int16Array => erode(erode(values, reach, 1), reach, width)
  const backdrop = negate(shrink(negate(shrink(levels))))

  const least = Math.max(SAME_COLOUR / 2, STANDS_OUT * Math.abs(rise))
  const tolerance = 0.4 * distance(ink, ground)
  const offPaper = Math.max(1.5 * SAME_COLOUR, 0.3 * distance(ink, paper))
  const strokes = new Uint8Array(colours.length)
  forEachPixel(crop, letters, (i) => {
    const colour = colours[i]!
    if (levels[i]! - backdrop[i]! > least || distance(colour, ink) < tolerance) strokes[i] = 1
    else if (isPlain && distance(colour, paper) > offPaper) strokes[i] = 1
  })
  return strokes
}

/** For each pixel, the number of steps to the nearest marked one, in any of eight directions. */
function stepsFrom(mask: Uint8Array, { width }: Size): Uint8Array {
  const steps = new Uint8Array(mask.length)
  for (let i = 0; i < steps.length; i++) steps[i] = mask[i] ? 0 : FAR
  for (const sign of [1, -1]) {
    const [side, above] = [sign, sign * width]
    for (let n = width + 1, i = sign > 0 ? n : steps.length - 1 - n; n < steps.length; n++, i += sign) {
      const nearest = Math.min(steps[i - side]!, steps[i - above]!, steps[i - above - 1]!, steps[i - above + 1]!) + 1
      if (nearest < steps[i]!) steps[i] = nearest
    }
  }
  return steps
}

/** How many rings of pixels around the strokes are still their outline, shadow or glow. */
function haloWidth(crop: ShrunkCrop, steps: Uint8Array, palette: Palette, inside: Box, lineHeight: number): number {
  const [least, most] = [Math.ceil(HALO.least * lineHeight), Math.ceil(HALO.most * lineHeight)]
  const rings = Array.from({ length: most + 2 }, () => ({ pixels: 0, off: 0, level: 0 }))
  forEachPixel(crop, inside, (i) => {
    const ring = rings[Math.min(steps[i]!, most + 1)]!
    ring.pixels++
    ring.level += brightness(crop.colours[i]!)
    if (distance(crop.colours[i]!, palette.paper) > SAME_COLOUR) ring.off++
  })
  const [outer] = rings.filter(({ pixels }) => pixels > lineHeight).slice(-1)
  const differs = ({ pixels, off, level }: (typeof rings)[number]): boolean =>
    !!outer &&
    (Math.abs(off / pixels - outer.off / outer.pixels) > HALO_SHARE ||
      Math.abs(level / pixels - outer.level / outer.pixels) > SAME_COLOUR / 2)
  let width = least
  while (width < most && differs(rings[width]!)) width++
  return width
}

/** The strokes that lie in `letters`, with their halo as far as it lies in `inside`. Both are of whole pixels. */
export function letterMask(
  crop: ShrunkCrop,
  palette: Palette,
  { letters, inside }: { letters: Box; inside: Box },
  lineHeight: number,
): Uint8Array {
  const steps = stepsFrom(strokesIn(crop, palette, letters, lineHeight), crop)
  const halo = haloWidth(crop, steps, palette, inside, lineHeight)
  const mask = new Uint8Array(steps.length)
  forEachPixel(crop, inside, (i) => {
    if (steps[i]! <= halo) mask[i] = 1
  })
  return mask
}
