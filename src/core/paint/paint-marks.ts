// What tells the player how far to trust a translation.
import { BLACK, css, WHITE } from '../colour.ts'
import { bottom, clamp, overlapArea, right, type Box, type Size } from '../geometry.ts'
import { best, sum } from '../statistics.ts'
import type { PaintContext } from './context.ts'
import { cssFont, fontStack } from './fonts.ts'

const LABEL = 'word by word'
const LABEL_SIZE = { shareOfFrame: 0.02, least: 7, most: 28 }
const AMBER = 0xffb020

/** A small tag in the corner of the frame that has the least of `taken` in it. */
export function paintWordByWordLabel(context: PaintContext, frame: Size, taken: readonly Box[]): Box {
  const size = clamp(
    LABEL_SIZE.shareOfFrame * Math.max(frame.height, frame.width / 2),
    LABEL_SIZE.least,
    LABEL_SIZE.most,
  )
  context.font = cssFont(size, fontStack('en'))
  const width = Math.min(frame.width, Math.ceil(context.measureText(LABEL).width + size))
  const height = Math.min(frame.height, Math.ceil(1.4 * size))
  const corners = [frame.height - height, 0].flatMap((y) =>
    [frame.width - width, 0].map((x) => ({ x, y, width, height })),
  )
  const box = best(corners, (corner) => -sum(taken.map((other) => overlapArea(corner, other)))) ?? corners[0]!
  context.fillStyle = css(BLACK, 0.7)
  context.fillRect(box.x, box.y, width, height)
  context.direction = 'ltr'
  context.fillStyle = css(WHITE)
  context.fillText(LABEL, box.x + width / 2, box.y + height / 2 + 0.33 * size)
  return box
}

/** Amber dots under a line, as a spelling checker draws them. They stay inside the line's box. */
export function paintWarningDots(context: PaintContext, line: Box): void {
  const dot = Math.max(1, 0.07 * line.height)
  context.fillStyle = css(AMBER)
  for (let x = line.x; x + dot <= right(line); x += 3 * dot) context.fillRect(x, bottom(line) - dot, dot, dot)
}
