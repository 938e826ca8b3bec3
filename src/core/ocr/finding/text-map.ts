import { findBlobs, type Blob } from '../../picture/blobs.ts'
import { area, centre, inflate, scale, type Box, type Size } from '../../maths/geometry.ts'
import { boxAround, turnBox } from '../../picture/turn.ts'
import type { Slant } from '../../text/text-block.ts'

/** The detector's answer: for each pixel, the chance that it lies in the core of a line of text. */
export interface TextMap extends Size {
  chances: Float32Array
}

export interface Region {
  box: Box
  /** The mean chance over its core. */
  score: number
  /** How much of its box the core fills. Two lines that have run together fill little. */
  solidity: number
  /** The enlargement at which it was seen. */
  zoom: number
  slant?: Slant
}

/** A place where the detector saw at least a trace of text. Dim and tiny lines leave no more than that. */
export interface Trace {
  box: Box
  /** The sum of its chances. */
  strength: number
}

const CORE_CHANCE = 0.2
const TRACE_CHANCE = 0.015
const MIN_TRACE_PIXELS = 20
const MIN_SCORE = 0.45
const MIN_CORE_SIDE = 2
/** The detector is trained on outlines shrunk by a multiple of area over perimeter. This undoes that. */
const UNSHRINK = 1.5
/** A slanted core is a long, even bar, one end of which stands higher by a good part of its thickness. */
const SLANTED = { degrees: 2.5, rise: 0.9, aspect: 2.6, solidity: 0.86, score: 0.6 }

const marginOf = (pixels: number, { width, height }: Size): number => (UNSHRINK * pixels) / (2 * (width + height))

/** The bar that has the same spread as a core, if it is not upright. */
function slantOf({ pixels, sums }: Blob): Slant | undefined {
  const [x, y] = [sums.x / pixels, sums.y / pixels]
  const [xx, xy, yy] = [sums.xx / pixels - x * x, sums.xy / pixels - x * y, sums.yy / pixels - y * y]
  const reach = Math.hypot((xx - yy) / 2, xy)
  // A bar of length L has a variance of L² / 12 along it.
  const [long, short] = [reach, -reach].map((part) => Math.sqrt(12 * ((xx + yy) / 2 + part) + 1)) as [number, number]
  const axis = (90 / Math.PI) * Math.atan2(2 * xy, xx - yy)
  const isColumn = Math.abs(axis) > 48
  const degrees = isColumn ? axis - 90 * Math.sign(axis) : axis
  const isSlanted =
    Math.abs(degrees) > SLANTED.degrees &&
    long * Math.sin((Math.abs(degrees) * Math.PI) / 180) > SLANTED.rise * short &&
    long > SLANTED.aspect * short &&
    pixels > SLANTED.solidity * long * short
  if (!isSlanted) return undefined
  return isColumn ? { degrees, width: short, height: long } : { degrees, width: long, height: short }
}

function regionOf(blob: Blob, zoom: number): Region {
  const { box: core, pixels, total } = blob
  const score = total / pixels
  const bar = score > SLANTED.score ? slantOf(blob) : undefined
  if (!bar)
    return { box: scale(inflate(core, marginOf(pixels, core)), 1 / zoom), score, solidity: pixels / area(core), zoom }
  const line = scale(inflate(boxAround(centre(core), bar), marginOf(pixels, bar)), 1 / zoom)
  const slant = { degrees: bar.degrees, width: line.width, height: line.height }
  return { box: turnBox(line, centre(line), bar.degrees), score, solidity: pixels / area(bar), zoom, slant }
}

/** One region for each connected patch of likely text, in the pixels of the picture before it was enlarged. */
export const findRegions = (map: TextMap, zoom: number): Region[] =>
  findBlobs(map.chances, map, CORE_CHANCE)
    .filter(({ box, pixels, total }) => total >= MIN_SCORE * pixels && Math.min(box.width, box.height) >= MIN_CORE_SIDE)
    .map((blob) => regionOf(blob, zoom))

export const findTraces = (map: TextMap, zoom: number): Trace[] =>
  findBlobs(map.chances, map, TRACE_CHANCE)
    .filter(({ pixels }) => pixels >= MIN_TRACE_PIXELS)
    .map(({ box, total }) => ({ box: scale(box, 1 / zoom), strength: total }))
