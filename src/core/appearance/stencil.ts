// A cover that replaces only the letters' own pixels, with colours from their own box.
import { bottom, boxFromEdges, inflate, intersection, right, roundOut, wholeBox, type Box } from '../maths/geometry.ts'
import { brightness, distance, type Colour } from '../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../picture/frame.ts'
import type { Palette } from '../picture/ink.ts'
import { blendWords, meanOfWords } from '../picture/resample.ts'
import { lengthInLines } from '../maths/flow.ts'
import type { Stencil } from './appearance.ts'
import { forEachPixel, letterMask, WIDEST_GLOW } from './letter-mask.ts'
import { shrinkCrop, type ShrunkCrop } from './shrunk-crop.ts'

/** Lines are studied at no more than this height, which bounds the cost and the size of a scene. */
const CROP_HEIGHT = 34
/** In line heights: room for a halo, and for the backdrop past it. */
const SURROUND = 0.3
/** The edge of a box is a step in brightness, one way, along this share of the letters. */
const EDGE = { step: 12, share: 0.82 }
/** A loose box may reach past the bar. So along a line this long, an edge is also looked for this far inside it. In its heights. */
const LOOSE = { length: 3, depth: 0.25 }
const OFF_PAPER = 40
/** Where a run of unknown pixels has no end, the paper's colour stands in, and counts this little. */
const OPEN_END = 0.02
const SMOOTHING_PASSES = 2

/** The part of a crop up to the edges of the bar or button that the letters stand on, if any run that close. */
function withinEdges({ colours, width, height }: ShrunkCrop, body: Box, { ink, isPlain }: Palette): Box {
  const isEdge = (first: number, along: number, count: number, outward: number, isInside: boolean): boolean => {
    let [up, down, inked] = [0, 0, 0]
    for (let n = 0, i = first; n < count; n++, i += along) {
      const [inner, outer] = [colours[i]!, colours[i + 2 * outward] ?? colours[i]!]
      const rise = brightness(outer) - brightness(inner)
      // A glow goes on fading, where the edge of a box is over at once.
      const goesOn = (brightness(colours[i + 4 * outward] ?? outer) - brightness(outer)) / rise > 0.4
      const step = goesOn ? 0 : rise
      if (Math.min(distance(inner, ink), distance(outer, ink)) < OFF_PAPER) inked++
      if (step > EDGE.step) up++
      else if (step < -EDGE.step) down++
      if (n - Math.max(up, down) > (1 - EDGE.share) * count) return false
    }
    // Inside the line, a bar of ink is an underline, or the line that Devanagari hangs from.
    return Math.max(up, down) > EDGE.share * count && !(isInside && inked > count / (isPlain ? 6 : 2))
  }
  // The short side of a line has too few pixels to tell an edge from a stroke.
  const isRow = body.width >= body.height
  const [start, end, size] = isRow ? [body.y, bottom(body), height] : [body.x, right(body), width]
  const edgeAt = (at: number, sign: number): boolean => {
    const isInside = at >= start && at < end
    return isRow
      ? isEdge(at * width + body.x, 1, body.width, sign * width, isInside)
      : isEdge(body.y * width + at, width, body.height, sign, isInside)
  }
  const depth = lengthInLines(body) > LOOSE.length ? Math.round(LOOSE.depth * (end - start)) : 0
  let [low, high] = [Math.max(0, start - 1 + depth), Math.min(size - 1, end - depth)]
  while (low > 0 && !edgeAt(low, -1)) low--
  while (high < size - 1 && !edgeAt(high, 1)) high++
  return isRow ? boxFromEdges(0, low, width, high + 1) : boxFromEdges(low, 0, high + 1, height)
}

/** Gives each unknown pixel a blend of the nearest known ones along its row and its column, and smooths the result. */
function fill({ colours, width }: ShrunkCrop, unknown: Uint8Array, inside: Box, fallback: Colour): Int32Array {
  const [filled, weights] = [colours.slice(), new Float32Array(colours.length)]
  const bridge = (first: number, stride: number, count: number): void => {
    for (let start = 0; start < count; start++) {
      if (!unknown[first + start * stride]) continue
      let end = start
      while (end < count && unknown[first + end * stride]) end++
      const [hasBefore, hasAfter] = [start > 0, end < count]
      const before = hasBefore ? colours[first + (start - 1) * stride]! : fallback
      const after = hasAfter ? colours[first + end * stride]! : fallback
      for (let n = start, i = first + n * stride; n < end; n++, i += stride) {
        const toBefore = (hasBefore ? 1 : OPEN_END) / (n - start + 1)
        const toAfter = (hasAfter ? 1 : OPEN_END) / (end - n)
        const weight = toBefore + toAfter
        weights[i]! += weight
        const colour = blendWords(before, after, ((256 * toAfter) / weight) | 0)
        filled[i] = blendWords(filled[i]!, colour, Math.round((256 * weight) / weights[i]!))
      }
      start = end
    }
  }
  for (let y = inside.y; y < bottom(inside); y++) bridge(y * width + inside.x, 1, inside.width)
  for (let x = inside.x; x < right(inside); x++) bridge(inside.y * width + x, width, inside.height)
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (let y = inside.y + 1; y < bottom(inside) - 1; y++) {
      for (let i = y * width + inside.x + 1, end = i + inside.width - 2; i < end; i++) {
        if (!unknown[i]) continue
        const across = meanOfWords(filled[i - 1]!, filled[i + 1]!)
        filled[i] = meanOfWords(across, meanOfWords(filled[i - width]!, filled[i + width]!))
      }
    }
  }
  return filled
}

export interface LinePlace {
  /** Close around the letters, and also around the marks that belong to them. */
  body: Box
  extent: Box
  lineHeight: number
  /** The letters of the other lines, which say nothing about the backdrop. */
  others: readonly Box[]
  /** Those of them that are covered along with this line. */
  sameBlock: readonly Box[]
}

export function stencilOf(frame: Frame, palette: Palette, place: LinePlace, followsGlow = false): Stencil {
  const { body, extent, lineHeight, others } = place
  const surround = followsGlow ? WIDEST_GLOW + 0.1 : SURROUND
  const crop = shrinkCrop(frame, inflate(extent, surround * lineHeight), Math.min(1, CROP_HEIGHT / lineHeight))
  const whole = wholeBox(crop)
  const inCrop = (box: Box, within: Box): Box | undefined => intersection(roundOut(crop.fromFrame(box)), within)
  const inside = withinEdges(crop, inCrop(body, whole) ?? whole, palette)
  const { mask, mayGlow } = letterMask(crop, palette, {
    letters: inCrop(extent, inside) ?? inside,
    inside,
    sameBlock: place.sameBlock.flatMap((box) => inCrop(box, inside) ?? []),
    lineHeight: lineHeight * crop.zoom,
    followsGlow,
  })
  // Few letters glow, so only those pay for the larger crop.
  if (mayGlow && !followsGlow) return stencilOf(frame, palette, place, true)

  const unknown = mask.slice()
  for (const box of others.flatMap((other) => inCrop(other, inside) ?? []))
    forEachPixel(crop, box, (i) => void (unknown[i] = 1))
  // On a plain box, what has another colour is its frame or an icon, and must not run into the fill.
  if (palette.isPlain)
    forEachPixel(
      crop,
      inside,
      (i) => void (unknown[i]! |= Number(distance(crop.colours[i]!, palette.paper) > OFF_PAPER)),
    )
  const filled = fill(crop, unknown, inside, palette.paper)
  const data = new Uint8ClampedArray(mask.length * BYTES_PER_PIXEL)
  for (let i = 0, at = 0; i < mask.length; i++, at += BYTES_PER_PIXEL) {
    if (!mask[i]) continue
    data[at] = filled[i]! >> 16
    data[at + 1] = (filled[i]! >> 8) & 255
    data[at + 2] = filled[i]! & 255
    data[at + 3] = 255
  }
  return { box: crop.toFrame(whole), picture: { width: crop.width, height: crop.height, data } }
}
