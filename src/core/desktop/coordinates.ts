// The one place where coordinate systems meet. There are three:
//   frame pixels, which the engine uses;
//   areas: fractions of a source, which are stored, because they outlive a change of size or scale;
//   desktop units (DIP), in which Electron places windows. Their origin may be negative.
import {
  clamp,
  boxFromEdges,
  bottom,
  intersection,
  right,
  scale,
  relativeTo,
  shift,
  type Box,
  type Size,
} from '../maths/geometry.ts'

export const WHOLE_AREA: Box = { x: 0, y: 0, width: 1, height: 1 }

/** Where an area of a source lies when the source fills `bounds`. */
export function placeArea(area: Box, bounds: Box): Box {
  return shift(scale(area, bounds.width, bounds.height), bounds)
}

/** `box` in fractions of `bounds`, which it may stick out of. */
export function areaOf(box: Box, bounds: Box): Box {
  return scale(relativeTo(box, bounds), 1 / bounds.width, 1 / bounds.height)
}

/** The area of `bounds` that `box` covers, if it covers any. */
export function areaWithin(box: Box, bounds: Box): Box | undefined {
  const inside = intersection(box, bounds)
  if (!inside) return undefined
  const { x, y, width, height } = relativeTo(inside, bounds)
  const across = (length: number): number => clamp(length / bounds.width, 0, 1)
  const down = (length: number): number => clamp(length / bounds.height, 0, 1)
  return { x: across(x), y: down(y), width: across(width), height: down(height) }
}

/** An area as whole pixels of a frame: at least one, and none outside. */
export function areaInPixels(area: Box, { width, height }: Size): Box {
  const left = clamp(Math.round(area.x * width), 0, width - 1)
  const top = clamp(Math.round(area.y * height), 0, height - 1)
  return boxFromEdges(
    left,
    top,
    clamp(Math.round(right(area) * width), left + 1, width),
    clamp(Math.round(bottom(area) * height), top + 1, height),
  )
}

/** The largest box of the picture's shape that fits in `room`, centred. */
export function letterbox(picture: Size, room: Size): Box {
  const zoom = Math.min(room.width / picture.width, room.height / picture.height)
  const [width, height] = [picture.width * zoom, picture.height * zoom]
  return { x: (room.width - width) / 2, y: (room.height - height) / 2, width, height }
}
