// Rebuilds what lies behind a line of text, from the pixels between and round its letters.
import { distance, medianColour, mix, type Colour } from '../colour.ts'
import { bottom, clamp, right, type Box } from '../geometry.ts'
import type { Study } from './study.ts'

export interface Grid {
  columns: number
  /** Row after row. The outer ones lie on the edges of the box that the grid covers. */
  colours: Colour[]
}

/** A grid of more cells than this would take long to paint, and look no better. */
const MAX_COLUMNS = 64
/** No eye sees a step this small. */
const UNSEEN = 3
/** A cell with fewer clean pixels than this share holds mostly the soft edges of letters. */
const MIN_CLEAN_SHARE = 0.2

/** Spreads a mask by `reach` pixels along one axis. */
function spread(mask: Uint8Array, length: number, stride: number, reach: number): Uint8Array {
  const grown = mask.slice()
  for (let i = 0; i < mask.length; i++) {
    if (!mask[i]) continue
    const at = Math.floor(i / stride) % length
    for (let by = -Math.min(reach, at); by <= Math.min(reach, length - 1 - at); by++) grown[i + by * stride] = 1
  }
  return grown
}

/** Marks the pixels that are text, and those within `reach` of them. */
export function maskOf(study: Study, isText: (colour: Colour, index: number) => boolean, reach: number): Uint8Array {
  const mask = new Uint8Array(study.colours.length)
  for (let i = 0; i < mask.length; i++) mask[i] = Number(isText(study.colours[i]!, i))
  return spread(spread(mask, study.width, 1, reach), study.height, study.width, reach)
}

function cleanColour(
  study: Study,
  hidden: Uint8Array,
  x: number,
  y: number,
  reachX: number,
  reachY: number,
): Colour | undefined {
  const span = (middle: number, reach: number, size: number): [number, number] => {
    const first = clamp(Math.round(middle - reach), 0, size - 1)
    return [first, clamp(Math.round(middle + reach), first + 1, size)]
  }
  const [[left, end], [top, foot]] = [span(x, reachX, study.width), span(y, reachY, study.height)]
  const clean: Colour[] = []
  for (let row = top; row < foot; row++) {
    for (let i = row * study.width + left; i < row * study.width + end; i++)
      if (!hidden[i]) clean.push(study.colours[i]!)
  }
  return clean.length >= MIN_CLEAN_SHARE * (end - left) * (foot - top) ? medianColour(clean) : undefined
}

/** Gives each unknown cell a blend of the nearest known one in each direction. */
function fillHoles(
  cells: readonly (Colour | undefined)[],
  columns: number,
  aspect: number,
  fallback: Colour,
): Colour[] {
  const rows = cells.length / columns
  const directions = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]] as const // prettier-ignore
  return cells.map((known, index) => {
    if (known !== undefined) return known
    let [colour, total] = [fallback, 0]
    for (const [dx, dy] of directions) {
      let [x, y, steps] = [(index % columns) + dx, Math.floor(index / columns) + dy, 1]
      for (; x >= 0 && x < columns && y >= 0 && y < rows; x += dx, y += dy, steps++) {
        const found = cells[y * columns + x]
        if (found === undefined) continue
        const weight = 1 / (steps * Math.hypot(dx * aspect, dy)) ** 2
        total += weight
        colour = mix(colour, found, weight / total)
        break
      }
    }
    return colour
  })
}

/** A graded box needs one column, and a flat one a single colour. */
function simplify({ columns, colours }: Grid): Grid {
  const rows = Array.from({ length: colours.length / columns }, (_, y) => colours.slice(y * columns, (y + 1) * columns))
  const isEven = (line: Colour[]): boolean => {
    const middle = medianColour(line)
    return line.filter((colour) => distance(colour, middle) > UNSEEN).length <= line.length / 10
  }
  if (!rows.every(isEven)) return { columns, colours }
  const column = rows.map(medianColour)
  return { columns: 1, colours: isEven(column) ? [medianColour(column)] : column }
}

/** The backdrop over `box`, sampled about every `cell` pixels from those that are not `hidden`. */
export function inpaint(
  study: Study,
  hidden: Uint8Array,
  box: Box,
  cell: { width: number; height: number },
  fallback: Colour,
): Grid {
  const columns = clamp(Math.round(box.width / cell.width) + 1, 3, MAX_COLUMNS)
  const rows = clamp(Math.round(box.height / cell.height) + 1, 3, MAX_COLUMNS)
  const [stepX, stepY] = [box.width / (columns - 1), box.height / (rows - 1)]
  const cells = Array.from({ length: columns * rows }, (_, index) => {
    const x = Math.min(right(box), box.x + (index % columns) * stepX)
    const y = Math.min(bottom(box), box.y + Math.floor(index / columns) * stepY)
    return cleanColour(study, hidden, x, y, stepX / 2, stepY / 2)
  })
  return simplify({ columns, colours: fillHoles(cells, columns, stepX / stepY, fallback) })
}
