import { area, bottom, intersection, relativeTo, wholeBox, type Box, type Size } from '../maths/geometry.ts'
import { BYTES_PER_PIXEL, type Frame } from '../picture/frame.ts'
import { areaInPixels } from './coordinates.ts'

const OPAQUE_GREY = 0xff808080

/** Where ignored areas of a picture of this size fall in a box that was cut from it. */
export const ignoredIn = (box: Box, ignored: readonly Box[], size: Size): Box[] =>
  ignored.flatMap((each) => intersection(relativeTo(areaInPixels(each, size), box), wholeBox(box)) ?? [])

/** A copy of a box of whole pixels. What lies outside the frame, and the `blanks` in the copy, come out flat. */
export function cutRegion(frame: Frame, box: Box, blanks: readonly Box[] = []): Frame {
  const data = new Uint8ClampedArray(area(box) * BYTES_PER_PIXEL)
  const words = new Uint32Array(data.buffer)
  const inside = intersection(box, wholeBox(frame))
  if (!inside || area(inside) < area(box)) words.fill(OPAQUE_GREY)
  for (let y = inside?.y ?? 0; inside && y < bottom(inside); y++) {
    const start = (y * frame.width + inside.x) * BYTES_PER_PIXEL
    const row = frame.data.subarray(start, start + inside.width * BYTES_PER_PIXEL)
    data.set(row, ((y - box.y) * box.width + inside.x - box.x) * BYTES_PER_PIXEL)
  }
  for (const blank of blanks) {
    for (let y = blank.y; y < bottom(blank); y++)
      words.fill(OPAQUE_GREY, y * box.width + blank.x, y * box.width + blank.x + blank.width)
  }
  return { width: box.width, height: box.height, data }
}
