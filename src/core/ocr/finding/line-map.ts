// From the line finder's answer to the things that it saw.
import { bottom, boxFromEdges, centre, right, scale, type Box, type Size } from '../../maths/geometry.ts'
import { best, sum } from '../../maths/statistics.ts'
import { findBlobs, type Blob } from '../../picture/blobs.ts'
import { boxAround, turnBox } from '../../picture/turn.ts'
import type { Slant } from '../../text/text-block.ts'
import { slantOf } from './slant.ts'

/** `ruby` is furigana. An `icon` may be a cursor, and a `button` is a key or a controller's button. */
export const FIND_KINDS = ['row', 'column', 'ruby', 'icon', 'button'] as const
export type FindKind = (typeof FIND_KINDS)[number]

/** The side of a cell, in pixels of the picture that the finder saw. */
export const CELL = 2

/** Planes of cells, one after another. A cell counts only if it lies in the centre band of a thing. */
export interface LineMap extends Size {
  /** The chance of nothing, then of each kind. */
  kinds: Float32Array
  /** In pixels: to the top and the foot of a row, or to the left and the right of a column. */
  sides: Float32Array
}

export interface Find {
  kind: FindKind
  /** Round its letters, with no margin. */
  box: Box
  /** From 0 to 1. */
  score: number
  slant?: Slant
}

export const isSign = ({ kind }: Find): boolean => kind === 'icon' || kind === 'button'

const IN_BAND = 0.4
const MIN_CELLS = 3
const MIN_SCORE = { line: 0.6, sign: 0.5 }
/** Between two bands that have run together, the chances fall below this share of the weaker band's. */
const VALLEY = 0.75

/** The chance that each cell is of any of these kinds. */
export function chancesOf({ width, height, kinds }: LineMap, wanted: readonly FindKind[]): Float32Array {
  const chances = new Float32Array(width * height)
  for (const kind of wanted) {
    const plane = kinds.subarray((FIND_KINDS.indexOf(kind) + 1) * chances.length)
    for (let i = 0; i < chances.length; i++) chances[i]! += plane[i]!
  }
  return chances
}

function findOf(map: LineMap, chances: Float32Array, blob: Blob, candidates: readonly FindKind[]): Find {
  /** Over the blob, with more weight on the cells that are sure. */
  function meanOf(values: Float32Array, plane: number): number {
    let [total, weights] = [0, 0]
    for (let y = blob.box.y; y < bottom(blob.box); y++) {
      for (let at = y * map.width + blob.box.x, end = at + blob.box.width; at < end; at++) {
        const weight = chances[at]! > IN_BAND ? chances[at]! : 0
        total += weight * values[plane * chances.length + at]!
        weights += weight
      }
    }
    return total / weights
  }
  const kind = best(candidates, (each) => meanOf(map.kinds, FIND_KINDS.indexOf(each) + 1))!
  const [near, far, score] = [meanOf(map.sides, 0), meanOf(map.sides, 1), blob.total / blob.pixels]
  const band = scale(blob.box, CELL)
  const middle = { x: CELL * (blob.sums.x / blob.pixels + 0.5), y: CELL * (blob.sums.y / blob.pixels + 0.5) }
  const height = near + far
  if (kind === 'icon' || kind === 'button') {
    const width = Math.max(height, 2 * (band.width - 2 * CELL))
    return { kind, score, box: boxAround(centre(band), { width, height }) }
  }
  const [isColumn, bar] = [kind === 'column' || (kind === 'ruby' && band.height > height), slantOf(blob)]
  if (bar) {
    const size = isColumn ? { width: height, height: CELL * bar.height } : { width: CELL * bar.width, height }
    return { kind, score, box: turnBox(boxAround(middle, size), middle, bar.degrees), slant: { ...bar, ...size } }
  }
  const box = isColumn
    ? boxFromEdges(middle.x - near, band.y, middle.x + far, bottom(band))
    : boxFromEdges(band.x, middle.y - near, right(band), middle.y + far)
  return { kind, score, box }
}

/** Clears the cells between the bands of rows, or of columns, that have run together in one blob. */
function partBands({ width }: LineMap, chances: Float32Array, { box }: Blob, isColumn: boolean): void {
  const [count, length, across, along] = isColumn
    ? [box.width, box.height, 1, width]
    : [box.height, box.width, width, 1]
  const cellsOf = (slice: number): number[] =>
    Array.from({ length }, (_, i) => box.y * width + box.x + slice * across + i * along)
  const profile = Array.from({ length: count }, (_, slice) => sum(cellsOf(slice).map((at) => chances[at]!)))
  for (const [slice, level] of profile.entries()) {
    const rim = Math.min(Math.max(...profile.slice(0, slice)), Math.max(...profile.slice(slice + 1)))
    if (level < VALLEY * rim) for (const at of cellsOf(slice)) chances[at] = 0
  }
}

/** In pixels of the picture that the finder saw. */
export function findsOn(map: LineMap): Find[] {
  const families: FindKind[][] = [['row', 'ruby'], ['column'], ['icon', 'button']]
  return families
    .flatMap((family) => {
      const chances = chancesOf(map, family)
      const blobs = (): Blob[] => findBlobs(chances, map, IN_BAND).filter(({ pixels }) => pixels >= MIN_CELLS)
      for (const blob of blobs()) if (!slantOf(blob)) partBands(map, chances, blob, family.includes('column'))
      return blobs().map((blob) => findOf(map, chances, blob, family))
    })
    .filter((find) => find.score > (isSign(find) ? MIN_SCORE.sign : MIN_SCORE.line))
}
