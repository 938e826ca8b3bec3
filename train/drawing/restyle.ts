// There are few free pixel fonts, and every old game drew its own. These make new ones out of those at hand.
import type { Dice } from '../../scripts/language/dice.ts'
import { bottom } from '../../src/core/maths/geometry.ts'
import { best, sum } from '../../src/core/maths/statistics.ts'
import type { Face, Shape } from '../fonts/font.ts'
import { inkAt, maskOf, moved, trimmed, type Mask } from './mask.ts'

function reshaped(face: Face, change: (shape: Shape) => Shape | undefined, size = face.size): Face {
  return {
    size,
    isPixelated: true,
    shapeOf(character) {
      const shape = face.shapeOf(character)
      return shape && change(shape)
    },
  }
}

/** Without grey: a pixel is ink if at least `level` of it was. */
export const hardened = (face: Face, level: number): Face =>
  reshaped(face, ({ mask, advance }) => {
    const hard = trimmed({ ...mask, alpha: mask.alpha.map((alpha) => (alpha >= level ? 255 : 0)) })
    return hard && { mask: hard, advance }
  })

/** Each stroke is a pixel wider, except where that would close a gap. */
export const emboldened = (face: Face): Face =>
  reshaped(face, ({ mask, advance, ...rest }) => ({
    ...rest,
    mask: maskOf({ ...mask, width: mask.width + 1 }, (x, y) =>
      inkAt(mask, x + 1, y) ? inkAt(mask, x, y) : Math.max(inkAt(mask, x, y), inkAt(mask, x - 1, y)),
    ),
    advance: advance + 1,
  }))

/** With only a few levels of grey, as a console's palette allows. */
export const withFewGreys = (face: Face, levels: number): Face =>
  reshaped(face, ({ mask, advance }) => ({
    mask: { ...mask, alpha: mask.alpha.map((alpha) => (255 * Math.round((alpha * levels) / 255)) / levels) },
    advance,
  }))

/** `lean` is how far a stroke moves right for each pixel that it rises. */
export const slanted = (face: Face, lean: number): Face => ({
  ...reshaped(face, (shape) => {
    const { mask } = shape
    const room = { ...mask, x: mask.x - face.size, width: mask.width + 2 * face.size }
    const leaning = trimmed(maskOf(room, (x, y) => inkAt(mask, x + Math.round(lean * (y + 0.4 * face.size)), y)))
    return leaning && { ...shape, mask: leaning }
  }),
  isPixelated: face.isPixelated,
})

const TILE = 8

type Rows = boolean[][]

const transposed = (rows: Rows): Rows => rows[0]!.map((_, column) => rows.map((row) => row[column]!))

/** What is lost by merging a row with the next: the pixels that differ, and above all the gaps between strokes. */
function harmOfMerging(rows: Rows, upper: number): number {
  const harms = rows[upper]!.map((isInk, x) => {
    if (isInk === rows[upper + 1]![x]) return 0
    return rows[isInk ? upper + 2 : upper - 1]?.[x] ? 5 : 1
  })
  return sum(harms)
}

function withOneRowLess(rows: Rows, dice: Dice): Rows {
  const upper = best([...rows.keys()].slice(0, -1), (row) => dice.between(0, 1.5) - harmOfMerging(rows, row)) ?? 0
  return rows.toSpliced(
    upper,
    2,
    rows[upper]!.map((isInk, x) => isInk || rows[upper + 1]![x]!),
  )
}

function shrunk(mask: Mask, across: number, down: number, dice: Dice): Mask {
  const width = Math.max(1, Math.round(across * mask.width))
  const height = Math.max(1, Math.round(down * mask.height))
  let rows = Array.from({ length: mask.height }, (_, y) =>
    Array.from(mask.alpha.subarray(y * mask.width, (y + 1) * mask.width), (alpha) => alpha > 127),
  )
  while (rows.length > height || rows[0]!.length > width) {
    if (rows.length > height) rows = withOneRowLess(rows, dice)
    if (rows[0]!.length > width) rows = transposed(withOneRowLess(transposed(rows), dice))
  }
  const small = maskOf({ x: 0, y: 0, width, height }, (x, y) => (rows[y]![x] ? 255 : 0))
  return moved(small, Math.round(across * mask.x), Math.round(down * bottom(mask)) - height)
}

/** Narrower or lower by these shares, with strokes that stay a pixel wide. */
export const condensed = (face: Face, across: number, down: number, dice: Dice): Face =>
  reshaped(
    face,
    ({ mask, advance }) => ({ mask: shrunk(mask, across, down, dice), advance: Math.ceil(across * advance) }),
    Math.round(down * face.size),
  )

/**
 * Redrawn for a console's 8-pixel tiles, as an artist would: rows and columns go, and strokes stay a pixel wide.
 * Some games give a letter two tiles, one above the other.
 */
export function onTiles(face: Face, dice: Dice): Face {
  const width = dice.pick([7, 7, 7, 8])
  const height = dice.chance(0.2) ? dice.whole(9, 12) : width
  const full = face.shapeOf('ぬ')?.mask.width ?? face.size
  const share = (room: number, length: number): number => Math.min(1, room / Math.max(full, length))
  const fit = ({ mask, advance }: Shape): Shape => ({
    mask: shrunk(mask, share(width, mask.width), share(height, mask.height), dice),
    advance: advance >= 0.9 * full ? TILE : Math.ceil(share(width, 0) * advance) + 1,
  })
  return reshaped(face, fit, Math.max(TILE, height))
}
