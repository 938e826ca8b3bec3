// Which pixels of a line belong to its letters, over any backdrop. A mask has a byte for each pixel of a crop.
import { bottom, right, type Box, type Size } from '../maths/geometry.ts'
import { brightness, distance } from '../picture/colour.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

// In line heights.
const WIDEST_STROKE = 0.3
/** How far the soft edge of a stroke reaches, and how far an outline or a shadow may. */
const HALO = { least: 0.06, most: 0.17 }
export const WIDEST_GLOW = 0.55
/** A glow fades by at least this much brightness from each ring of pixels to the next. */
const GLOW_FADE = 0.8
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

interface Halo {
  /** In rings of pixels around the strokes. */
  width: number
  /** It goes on past the widest outline. */
  mayGlow: boolean
}

/** The strokes' outline or shadow. With `followsGlow`, also all around them that keeps fading. */
function haloOf(crop: ShrunkCrop, steps: Uint8Array, palette: Palette, place: MaskPlace): Halo {
  const { inside, lineHeight, followsGlow } = place
  const [least, most, widest] = [HALO.least, HALO.most, followsGlow ? WIDEST_GLOW : HALO.most].map((share) =>
    Math.ceil(share * lineHeight),
  ) as [number, number, number]
  const rings = Array.from({ length: widest + 2 }, () => ({ pixels: 0, off: 0, level: 0 }))
  forEachPixel(crop, inside, (i) => {
    const ring = rings[Math.min(steps[i]!, widest + 1)]!
    ring.pixels++
    ring.level += brightness(crop.colours[i]!)
    if (distance(crop.colours[i]!, palette.paper) > SAME_COLOUR) ring.off++
  })
  const [outer] = rings.filter(({ pixels }) => pixels > lineHeight).slice(-1)
  const differs = ({ pixels, off, level }: (typeof rings)[number]): boolean =>
    !!outer &&
    (Math.abs(off / pixels - outer.off / outer.pixels) > HALO_SHARE ||
      Math.abs(level / pixels - outer.level / outer.pixels) > SAME_COLOUR / 2)
  const levelAt = (ring: number): number => rings[ring]!.level / rings[ring]!.pixels
  const fades = (ring: number): boolean =>
    Math.sign(levelAt(least) - levelAt(most)) * (levelAt(ring) - levelAt(ring + 1)) > GLOW_FADE
  let width = least
  while (width < most && differs(rings[width]!)) width++
  const mayGlow = width >= most - 1 && fades(most - 1) && fades(most)
  if (mayGlow) while (width < widest && fades(width)) width++
  return { width, mayGlow }
}

/** Ink that is not this line's. A halo only fades with distance from its letters, so what grows stronger again is not halo. */
function foreignInk(
  crop: ShrunkCrop,
  strokes: Uint8Array,
  steps: Uint8Array,
  palette: Palette,
  place: MaskPlace,
): Uint8Array {
  const { colours, width } = crop
  const { ink, paper, edge, isPlain } = palette
  const strengthAt = (i: number): number => distance(colours[i]!, paper)
  const isOutline = (i: number): boolean => edge !== undefined && distance(colours[i]!, edge) < strengthAt(i)
  const neighbours = [-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1]
  const rises = (i: number): boolean =>
    neighbours.every((by) => !(steps[i + by]! < steps[i]!) || strengthAt(i + by) + SAME_COLOUR / 2 < strengthAt(i))
  const foreign = new Uint8Array(colours.length)
  forEachPixel(crop, place.inside, (i) => {
    const isMark = strokes[i] === 1 || (isPlain && strengthAt(i) > 1.5 * SAME_COLOUR)
    if (!isMark || steps[i] === 0 || isOutline(i)) return
    if (rises(i) || (isPlain && distance(colours[i]!, ink) < SAME_COLOUR)) foreign[i] = 1
  })
  for (const box of [place.letters, ...place.sameBlock]) forEachPixel(crop, box, (i) => void (foreign[i] = 0))
  return foreign
}

/** The boxes are of whole pixels of the crop. */
export interface MaskPlace {
  /** The strokes lie in here, and their halo in `inside`. */
  letters: Box
  inside: Box
  /** The other lines of the block, which are covered too. */
  sameBlock: readonly Box[]
  lineHeight: number
  followsGlow: boolean
}

/** A line's strokes with their halo. A pixel that is nearer to other ink belongs to that, and is left out. */
export function letterMask(
  crop: ShrunkCrop,
  palette: Palette,
  place: MaskPlace,
): { mask: Uint8Array; mayGlow: boolean } {
  const strokes = strokesIn(crop, palette, place.inside, place.lineHeight)
  const own = new Uint8Array(strokes.length)
  forEachPixel(crop, place.letters, (i) => void (own[i] = strokes[i]!))
  const steps = stepsFrom(own, crop)
  const stepsFromForeign = stepsFrom(foreignInk(crop, strokes, steps, palette, place), crop)
  const { width, mayGlow } = haloOf(crop, steps, palette, place)
  const mask = new Uint8Array(steps.length)
  forEachPixel(crop, place.inside, (i) => {
    if (steps[i]! <= width && steps[i]! <= stepsFromForeign[i]!) mask[i] = 1
  })
  return { mask, mayGlow }
}
