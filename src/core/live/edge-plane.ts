import { BYTES_PER_PIXEL, type Frame } from '../frame.ts'
import { area, bottom, clamp, right, type Box, type Size } from '../geometry.ts'
import { lumaAt } from './luma.ts'

/** A tile is this many points each way. */
export const TILE_POINTS = 8
/** A larger frame is sampled at every second or fourth pixel, which still hits each stroke of legible text. */
const MAX_POINTS = 700_000
/** JPEG noise and dithering stay under this much luma. */
const NOISE = 20
/** JPEG's ringing grows with the contrast in a tile, and stays under this share of it. */
const RINGING = 0.3
/** Neighbours that differ by this much may be the edge of a letter. */
const EDGE_CONTRAST = 36
/** An edge that has held for this many samples is no passing scenery. */
const STEADY_AGE = 3

/** A tile's unread edges, by how many samples they have held: one, two, or more. */
export interface EdgeCounts {
  fresh: number
  young: number
  steady: number
  /** The smaller of their counts across and down. An edge that runs along the motion holds too, but a letter has both. */
  youngBothWays: number
  steadyBothWays: number
}

/** 1 if a point stands out from either of two neighbours, else 0. */
const contrasts = (level: number, a: number, b: number, least: number): number =>
  Math.abs(level - a) >= least || Math.abs(level - b) >= least ? 1 : 0

const bandOf = (level: number): number => 1 << (level >> 5)
const BANDS_NEAR = Uint8Array.from(
  { length: 256 },
  (_, level) => bandOf(clamp(level - NOISE, 0, 255)) | bandOf(level) | bandOf(clamp(level + NOISE, 0, 255)),
)

/**
 * A thinned, denoised copy of the picture that knows how long each sharp edge has held, and which have been read.
 * Text is sharp and holds still. Scenery that moves does not hold, and a blinking cursor has been read before.
 * Boxes here are in tiles.
 */
export class EdgePlane {
  readonly step: number
  readonly tiles: Size
  /** For each tile, the points that the latest frame changed, and those of them that were edges just born. */
  readonly moved: Uint8Array
  readonly flickered: Uint8Array
  readonly #width: number
  readonly #height: number
  readonly #levels: Uint8Array
  readonly #ringing: Uint8Array
  readonly #ages: Uint8Array
  /** For each point, a bit for each band of brightness in which it has been read. */
  readonly #read: Uint8Array

  constructor(size: Size) {
    this.step = Math.ceil(Math.sqrt(area(size) / MAX_POINTS))
    this.#width = Math.floor(size.width / this.step)
    this.#height = Math.floor(size.height / this.step)
    this.tiles = { width: Math.ceil(this.#width / TILE_POINTS), height: Math.ceil(this.#height / TILE_POINTS) }
    this.moved = new Uint8Array(area(this.tiles))
    this.flickered = new Uint8Array(area(this.tiles))
    this.#ringing = new Uint8Array(area(this.tiles))
    this.#levels = new Uint8Array(this.#width * this.#height)
    this.#ages = new Uint8Array(this.#levels.length)
    this.#read = new Uint8Array(this.#levels.length)
  }

  sample({ data, width: frameWidth }: Frame): void {
    const { moved, flickered } = this
    const [levels, ages, width, step] = [this.#levels, this.#ages, this.#width, this.step]
    const stride = step * BYTES_PER_PIXEL
    moved.fill(0)
    flickered.fill(0)
    for (let y = 0; y < this.#height; y++) {
      const tileRow = Math.floor(y / TILE_POINTS) * this.tiles.width
      // Rows are staggered, so that no thin upright stroke hides between two columns of points.
      let offset = (y * step * frameWidth + (y % step)) * BYTES_PER_PIXEL
      for (let x = 0, point = y * width; x < width; x++, point++, offset += stride) {
        const level = lumaAt(data, offset)
        const change = level - levels[point]!
        if (change <= NOISE && change >= -NOISE) continue
        const tile = tileRow + Math.floor(x / TILE_POINTS)
        if (Math.abs(change) <= this.#ringing[tile]!) continue
        moved[tile]!++
        if (ages[point] === 1) flickered[tile]!++
        levels[point] = level
        ages[point] = 0
      }
    }
  }

  /** Counts a tile's unread edges, after adding `samples` to their age. */
  count(column: number, row: number, samples: 0 | 1, counts: EdgeCounts): void {
    const [levels, ages, read, width] = [this.#levels, this.#ages, this.#read, this.#width]
    const [left, top] = [Math.max(1, column * TILE_POINTS), Math.max(1, row * TILE_POINTS)]
    const rightEdge = Math.min(width - 1, (column + 1) * TILE_POINTS)
    const bottomEdge = Math.min(this.#height - 1, (row + 1) * TILE_POINTS)
    let darkest = 255
    let lightest = 0
    for (let y = top; y < bottomEdge; y++) {
      for (let point = y * width + left; point < y * width + rightEdge; point++) {
        darkest = Math.min(darkest, levels[point]!)
        lightest = Math.max(lightest, levels[point]!)
      }
    }
    const ringing = (this.#ringing[row * this.tiles.width + column] = Math.max(0, (lightest - darkest) * RINGING))
    const least = Math.max(EDGE_CONTRAST, ringing)
    let [youngAcross, youngDown, steadyAcross, steadyDown] = [0, 0, 0, 0]
    counts.fresh = counts.young = counts.steady = 0
    for (let y = top; y < bottomEdge; y++) {
      for (let point = y * width + left; point < y * width + rightEdge; point++) {
        const level = levels[point]!
        const across = contrasts(level, levels[point - 1]!, levels[point + 1]!, least)
        const down = contrasts(level, levels[point - width]!, levels[point + width]!, least)
        const age = (ages[point] = across || down ? Math.min(STEADY_AGE, ages[point]! + samples) : 0)
        if (age === 0 || read[point]! & bandOf(level)) continue
        if (age === 1) {
          counts.fresh++
        } else if (age === STEADY_AGE) {
          counts.steady++
          steadyAcross += across
          steadyDown += down
        } else {
          counts.young++
          youngAcross += across
          youngDown += down
        }
      }
    }
    counts.youngBothWays = Math.min(youngAcross, youngDown)
    counts.steadyBothWays = Math.min(steadyAcross, steadyDown)
  }

  /** Adds the present look of these tiles to those that have been read. */
  markRead(tiles: Box): void {
    this.#eachRow(tiles, (start, end) => {
      for (let point = start; point < end; point++) this.#read[point]! |= BANDS_NEAR[this.#levels[point]!]!
    })
  }

  markUnread(tiles: Box): void {
    this.#eachRow(tiles, (start, end) => this.#read.fill(0, start, end))
  }

  #eachRow(tiles: Box, visit: (start: number, end: number) => void): void {
    const rightEdge = Math.min(this.#width, right(tiles) * TILE_POINTS)
    for (let y = tiles.y * TILE_POINTS; y < Math.min(this.#height, bottom(tiles) * TILE_POINTS); y++) {
      visit(y * this.#width + tiles.x * TILE_POINTS, y * this.#width + rightEdge)
    }
  }
}
