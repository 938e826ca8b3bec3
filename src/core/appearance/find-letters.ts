import { findBlobs } from '../picture/blobs.ts'
import { distance } from '../picture/colour.ts'
import {
  area,
  bottom,
  centre,
  containsPoint,
  inflate,
  intersection,
  overlapArea,
  right,
  union,
  type Box,
} from '../maths/geometry.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import { fromFlow, gapX, gapY, toFlow } from '../maths/flow.ts'
import type { Direction } from '../text/text-block.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

/** In a crop's pixels. */
export interface Letters {
  /** Round the line's own letters. */
  body: Box
  /** Also round what belongs to them but was not read: furigana, voicing marks, trailing dots. */
  extent: Box
}

// In line heights.
/** The detector's box has about this much margin on each side. */
const USUAL_MARGIN = 0.12
/** Letters that touch a frame cannot be told from it, so this much of the box always counts as theirs. */
const SURE_MARGIN = 0.26
const MAX_LETTER_SIZE = 0.96
const MAX_MARK_SIZE = 0.55
const MAX_MARK_GAP = 0.3

/** On a plain box, whatever is not its colour. Over scenery, what has the letters' colour. */
function inkBlobs(crop: ShrunkCrop, { ink, paper }: Palette, isPlain: boolean): { box: Box; isInk: boolean }[] {
  // Shrinking blends thin strokes with the scenery round them, so their colour is less exact.
  const reach = Math.max(SAME_COLOUR, (isPlain || crop.zoom > 0.7 ? 0.3 : 0.42) * distance(ink, paper))
  // 2 for the letters' colour, and 1 for any other mark.
  const mask = new Uint8Array(crop.colours.length)
  for (let i = 0; i < mask.length; i++) {
    const colour = crop.colours[i]!
    const [fromPaper, fromInk] = [distance(colour, paper), distance(colour, ink)]
    if (isPlain ? fromPaper > reach : fromInk < reach) mask[i] = fromInk < 1.5 * reach ? 2 : 1
  }
  return findBlobs(mask, crop, 0).map(({ box, pixels, total }) => ({ box, isInk: total > pixels }))
}

/** Where the letters of `line` really are. `others` are the other lines near it. */
export function findLetters(
  crop: ShrunkCrop,
  palette: Palette,
  isPlain: boolean,
  place: { line: Box; direction: Direction; others: readonly Box[] },
): Letters {
  const flow = (box: Box): Box => toFlow(box, place.direction)
  const line = flow(place.line)
  const others = place.others.map(flow)
  const inner = inflate(flow({ x: 0, y: 0, width: crop.width, height: crop.height }), -0.5)
  const marks = inkBlobs(crop, palette, isPlain).map(({ box, isInk }) => ({ box: flow(box), isInk }))
  // A blob as tall as the whole box is the frame of a button.
  const blobs = marks.map(({ box }) => box).filter(({ height }) => height < MAX_LETTER_SIZE * line.height)

  const near = inflate(line, 0.15 * line.height, 0.08 * line.height)
  const own = blobs.filter((blob) => containsPoint(line, centre(blob)) && overlapArea(blob, near) > 0.9 * area(blob))
  const isMine = (blob: Box): boolean =>
    others.every(
      (other) =>
        !containsPoint(other, centre(blob)) ||
        Math.abs(centre(other).y - centre(blob).y) > Math.abs(centre(line).y - centre(blob).y),
    )
  const found = own.filter(isMine)
  const foundWidth = found.reduce((width, blob) => width + blob.width, 0)
  const margin = (isPlain && foundWidth > 0.5 * line.width ? SURE_MARGIN : USUAL_MARGIN) * line.height
  const body = union([inflate(line, -Math.min(margin, line.width / 4), -margin), ...found])

  const loose = marks
    .flatMap(({ box, isInk }) => (isInk ? [box] : []))
    .filter(
      (blob) =>
        blob.height < MAX_MARK_SIZE * line.height &&
        overlapArea(blob, inner) === area(blob) &&
        others.every((other) => !containsPoint(other, centre(blob))),
    )
  const above = loose.filter(
    (blob) =>
      blob.width < line.height &&
      blob.y < body.y &&
      gapY(blob, body) < MAX_MARK_GAP * line.height &&
      gapX(blob, body) < 0,
  )
  // Dots and dashes follow one another, so each one that is taken brings the next within reach.
  let extent = body
  for (const blob of loose.toSorted((a, b) => a.x - b.x)) {
    const isBeside = blob.y >= body.y && bottom(blob) <= bottom(near) && right(blob) > right(extent)
    if (isBeside && blob.height < 0.4 * line.height && gapX(blob, extent) < 0.6 * line.height)
      extent = union([extent, blob])
  }
  const back = (box: Box): Box => fromFlow(intersection(box, inflate(inner, 0.5)) ?? box, place.direction)
  return { body: back(body), extent: back(union([extent, ...above])) }
}
