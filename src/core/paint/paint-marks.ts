// What tells the player how far to trust a translation.
import { BLACK, contrast, css, WHITE, type Colour } from '../picture/colour.ts'
import { bottom, clamp, overlapArea, right, wholeBox, type Box, type Size } from '../maths/geometry.ts'
import { best, sum } from '../maths/statistics.ts'
import type { PaintContext } from './context.ts'
import { cssFont, fontStack } from './fonts.ts'

const LABEL = 'word by word'
const LABEL_SIZE = { shareOfGlyph: 0.36, shareOfFrame: 0.012, least: 6, leastShareOfHeight: 0.01 }
const STEPS = 6
const AMBERS = [0xffb020, 0xb45309]

/** Places along the inside of a box, from its bottom right corner. */
function placesIn(room: Box, { width, height }: Size): Box[] {
  const xs = Array.from({ length: STEPS + 1 }, (_, i) => right(room) - width - ((room.width - width) * i) / STEPS)
  const fits = room.width >= width && room.height >= height
  return fits ? [bottom(room) - height, room.y].flatMap((y) => xs.map((x) => ({ x, y, width, height }))) : []
}

/** A small tag on the bare backdrop of one of the `rooms`, or else at the frame's edge, clear of all that is `taken`. */
export function paintWordByWordLabel(
  context: PaintContext,
  rooms: readonly Box[],
  glyphSize: number,
  taken: readonly Box[],
  frame: Size,
): Box {
  const least = Math.max(LABEL_SIZE.least, LABEL_SIZE.leastShareOfHeight * frame.height)
  const most = Math.max(least, LABEL_SIZE.shareOfFrame * Math.max(frame.width, frame.height))
  const size = clamp(LABEL_SIZE.shareOfGlyph * glyphSize, least, most)
  context.font = cssFont(size, fontStack('en'))
  const width = Math.min(frame.width, Math.ceil(context.measureText(LABEL).width + size))
  const height = Math.min(frame.height, Math.ceil(1.35 * size))
  const places = [...rooms, wholeBox(frame)].flatMap((room) => placesIn(room, { width, height }))
  const hidden = (place: Box): number => sum(taken.map((other) => overlapArea(place, other)))
  const box = places.find((place) => hidden(place) === 0) ?? best(places, (place) => -hidden(place))!
  context.fillStyle = css(BLACK, 0.6)
  context.fillRect(box.x, box.y, width, height)
  context.direction = 'ltr'
  context.fillStyle = css(WHITE)
  context.fillText(LABEL, box.x + width / 2, box.y + height / 2 + 0.33 * size)
  return box
}

/** Amber dots under a line, as a spelling checker draws them. They stay inside the line's box. */
export function paintWarningDots(context: PaintContext, line: Box, paper: Colour): void {
  const dot = Math.max(1, 0.07 * line.height)
  context.fillStyle = css(best(AMBERS, (amber) => contrast(amber, paper)) ?? WHITE)
  for (let x = line.x; x + dot <= right(line); x += 3 * dot) context.fillRect(x, bottom(line) - dot, dot, dot)
}
