// Rebuilds what lies behind a line of text, from the pixels between and round its letters.
import { distance, meanColour, medianColour, mix, type Colour } from '../picture/colour.ts'
import { bottom, clamp, right, type Box } from '../maths/geometry.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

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

/** The mean of the pixels under `cell` that are not hidden, if there are enough of them. */
function cleanColour({ colours, width, height }: ShrunkCrop, hidden: Uint8Array, cell: Box): Colour | undefined {
  const left = clamp(Math.round(cell.x), 0, width - 1)
  const top = clamp(Math.round(cell.y), 0, height - 1)
  const end = clamp(Math.round(right(cell)), left + 1, width)
  const foot = clamp(Math.round(bottom(cell)), top + 1, height)
  const clean: Colour[] = []
  for (let row = top; row < foot; row++) {
    for (let i = row * width + left; i < row * width + end; i++) if (!hidden[i]) clean.push(colours[i]!)
  }
  return clean.length >= MIN_CLEAN_SHARE * (end - left) * (foot - top) ? meanColour(clean) : undefined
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
        const weight = 1 / (steps ** 2 * ((dx * aspect) ** 2 + dy ** 2))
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
  crop: ShrunkCrop,
  hidden: Uint8Array,
  box: Box,
  cell: { width: number; height: number },
  fallback: Colour,
): Grid {
  const columns = clamp(Math.round(box.width / cell.width) + 1, 3, MAX_COLUMNS)
  const rows = clamp(Math.round(box.height / cell.height) + 1, 3, MAX_COLUMNS)
  const [stepX, stepY] = [box.width / (columns - 1), box.height / (rows - 1)]
  const cells = Array.from({ length: columns * rows }, (_, index) => {
    const x = box.x + ((index % columns) - 0.5) * stepX
    const y = box.y + (Math.floor(index / columns) - 0.5) * stepY
    return cleanColour(crop, hidden, { x, y, width: stepX, height: stepY })
  })
  return simplify({ columns, colours: fillHoles(cells, columns, stepX / stepY, fallback) })
}
