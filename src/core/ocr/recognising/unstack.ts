// A recogniser that sees a column on its side loses small kana, bars and upright numbers. Columns are set on a grid,
// so their squares can be cut apart and laid side by side.
import { bottom, inflate, union, type Box } from '../../maths/geometry.ts'
import { colourAt, distance } from '../../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import { resample } from '../../picture/resample.ts'

export interface Unstacked {
  frame: Frame
  /** Of the row in `frame`, without margins. */
  letters: Box
  /** Turns a share of that row's width into a height on the screen. */
  toHeight(at: number): number
}

/** In pixels of the pictures that are made here. */
const LETTER = 32
const MARGIN = 3
/** From one square to the next, in letter sizes. */
const PITCH = { least: 0.9, most: 1.5, step: 0.002 }

/** For each row of pixels, how much it changes along its length: nothing between two glyphs. */
function busynessOf(picture: Frame): number[] {
  return Array.from({ length: picture.height }, (_, y) => {
    let total = 0
    for (let at = y * picture.width + 1; at < (y + 1) * picture.width; at++)
      total += distance(colourAt(picture, at), colourAt(picture, at - 1))
    return total
  })
}

/** The grid whose cuts cross the least ink. `start` lies at most one pitch before the first row. */
function gridOf(busyness: readonly number[]): { start: number; pitch: number } {
  let quietest = { start: 0, pitch: LETTER, cost: Infinity }
  for (let pitch = PITCH.least * LETTER; pitch < PITCH.most * LETTER; pitch += PITCH.step * LETTER) {
    for (let start = -0.7 * pitch; start < 0.1 * pitch; start++) {
      let [total, cuts] = [0, 0]
      for (let y = start + pitch; y < busyness.length - 2; y += pitch, cuts++) {
        const row = Math.round(y)
        total += busyness[row - 1]! + 2 * busyness[row]! + busyness[row + 1]!
      }
      if (cuts > 0 && total / cuts < quietest.cost) quietest = { start, pitch, cost: total / cuts }
    }
  }
  return quietest
}

/** `column` is its box without margins. */
export function squaresOf(frame: Frame, column: Box): Box[] {
  const unit = column.width / LETTER
  const grid = gridOf(busynessOf(resample(frame, column, { width: LETTER, height: Math.ceil(column.height / unit) })))
  const [top, pitch] = [column.y + grid.start * unit, grid.pitch * unit]
  const length = Math.max(1, Math.ceil((bottom(column) - top) / pitch - 0.1))
  return Array.from({ length }, (_, i) => ({ ...column, y: top + i * pitch, height: pitch }))
}

export function unstacked(frame: Frame, column: Box): Unstacked {
  const [squares, unit] = [squaresOf(frame, column), column.width / LETTER]
  const all = union(squares)
  const size = { width: LETTER + 2 * MARGIN, height: Math.round(squares[0]!.height / unit) }
  const stride = size.width * BYTES_PER_PIXEL
  const data = new Uint8ClampedArray(squares.length * stride * size.height)
  for (const [i, box] of squares.entries()) {
    const square = resample(frame, inflate(box, MARGIN * unit, 0), size)
    for (let y = 0; y < size.height; y++)
      data.set(square.data.subarray(y * stride, (y + 1) * stride), (y * squares.length + i) * stride)
  }
  const width = squares.length * size.width
  return {
    frame: { width, height: size.height, data },
    letters: { x: 0, y: (size.height - LETTER) / 2, width, height: LETTER },
    toHeight: (at) => all.y + at * all.height,
  }
}
