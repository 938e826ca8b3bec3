export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

/** An upright rectangle. Unless a name says otherwise, it is in frame pixels. */
export interface Box extends Point, Size {}

export const right = (box: Box): number => box.x + box.width
export const bottom = (box: Box): number => box.y + box.height
export const area = (size: Size): number => size.width * size.height
export const centre = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 })
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

export const wholeBox = ({ width, height }: Size): Box => ({ x: 0, y: 0, width, height })

export function boxFromEdges(left: number, top: number, rightEdge: number, bottomEdge: number): Box {
  return { x: left, y: top, width: rightEdge - left, height: bottomEdge - top }
}

/** The box with these two opposite corners, in either order. */
export function boxBetween(a: Point, b: Point): Box {
  return boxFromEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y))
}

export function intersection(a: Box, b: Box): Box | undefined {
  const shared = boxFromEdges(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(right(a), right(b)),
    Math.min(bottom(a), bottom(b)),
  )
  return shared.width > 0 && shared.height > 0 ? shared : undefined
}

export function overlapArea(a: Box, b: Box): number {
  const shared = intersection(a, b)
  return shared ? area(shared) : 0
}

/** The smallest box round all of `boxes`, of which there must be at least one. */
export function union(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) =>
    boxFromEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(right(a), right(b)), Math.max(bottom(a), bottom(b))),
  )
}

export function containsPoint(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x < right(box) && y >= box.y && y < bottom(box)
}

export function inflate(box: Box, byX: number, byY: number = byX): Box {
  return boxFromEdges(box.x - byX, box.y - byY, right(box) + byX, bottom(box) + byY)
}

export function shift(box: Box, by: Point): Box {
  return { x: box.x + by.x, y: box.y + by.y, width: box.width, height: box.height }
}

/** `box` as seen from the top left corner of `bounds`. */
export function relativeTo(box: Box, bounds: Box): Box {
  return shift(box, { x: -bounds.x, y: -bounds.y })
}

export function scale(box: Box, byX: number, byY: number = byX): Box {
  return { x: box.x * byX, y: box.y * byY, width: box.width * byX, height: box.height * byY }
}

/** The smallest box of whole pixels that covers `box`. */
export function roundOut(box: Box): Box {
  return boxFromEdges(Math.floor(box.x), Math.floor(box.y), Math.ceil(right(box)), Math.ceil(bottom(box)))
}
