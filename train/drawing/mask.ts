import { bottom, boxFromEdges, inflate, right, union, type Box } from '../../src/core/maths/geometry.ts'

/** How much ink, from 0 to 255, lies on each pixel of a box with whole edges. */
export interface Mask extends Box {
  alpha: Uint8Array
}

export function maskOf({ x, y, width, height }: Box, inkOf: (x: number, y: number) => number): Mask {
  const alpha = new Uint8Array(width * height)
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) alpha[at++] = inkOf(x + column, y + row)
  }
  return { x, y, width, height, alpha }
}

export const inkAt = (mask: Mask, x: number, y: number): number =>
  x >= mask.x && x < right(mask) && y >= mask.y && y < bottom(mask)
    ? mask.alpha[(y - mask.y) * mask.width + x - mask.x]!
    : 0

export function eachInk(mask: Mask, visit: (x: number, y: number, alpha: number) => void): void {
  const { x, y, width, height, alpha } = mask
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) if (alpha[at]! > 0) visit(x + column, y + row, alpha[at]!)
  }
}

export const moved = ({ x, y, width, height, alpha }: Mask, byX: number, byY: number): Mask => ({
  x: x + byX,
  y: y + byY,
  width,
  height,
  alpha,
})

/** Without its bare margins. Undefined if it has no ink. */
export function trimmed(mask: Mask): Mask | undefined {
  let [left, top, last, foot] = [Infinity, Infinity, -Infinity, -Infinity]
  eachInk(mask, (x, y) => {
    left = Math.min(left, x)
    top = Math.min(top, y)
    last = Math.max(last, x)
    foot = y
  })
  return left > last ? undefined : maskOf(boxFromEdges(left, top, last + 1, foot + 1), (x, y) => inkAt(mask, x, y))
}

export function overlaid(masks: readonly Mask[]): Mask {
  const box = union(masks)
  const alpha = new Uint8Array(box.width * box.height)
  for (const { x, y, width, height, alpha: ink } of masks) {
    for (let row = 0, from = 0; row < height; row++) {
      let to = (y + row - box.y) * box.width + x - box.x
      for (let column = 0; column < width; column++, from++, to++) if (ink[from]! > alpha[to]!) alpha[to] = ink[from]!
    }
  }
  return { x: box.x, y: box.y, width: box.width, height: box.height, alpha }
}

/** Spread by `reach` pixels on every side. */
export function thickened(mask: Mask, reach: number): Mask {
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach)
  const wide = overlaid(offsets.map((by) => moved(mask, by, 0)))
  return { ...overlaid(offsets.map((by) => moved(wide, 0, by))), ...inflate(mask, reach) }
}
