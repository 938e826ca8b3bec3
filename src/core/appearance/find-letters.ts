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
  wholeBox,
  type Box,
} from '../maths/geometry.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import { fromFlow, gapX, gapY, ratio, toFlow } from '../maths/flow.ts'
import type { Direction } from '../text/text-block.ts'
import { heightOfInkAbove, inkedHeight, inkProfile, ownRows } from './own-rows.ts'
import type { ShrunkCrop } from './shrunk-crop.ts'

/** In a crop's pixels. */
export interface Letters {
  /** Round the line's own letters. */
  body: Box
  /** Also round what belongs to them but was not read: furigana, voicing marks, trailing dots. */
  extent: Box
  /** Across the line, from its first row of ink to its last. Specks of scenery do not count. */
  inkHeight: number
}

// In line heights.
/** The detector's box has about this much margin on each side. */
const USUAL_MARGIN = 0.12
/** Letters that touch a frame cannot be told from it, so this much of the box always counts as theirs. */
const SURE_MARGIN = 0.26
const MAX_LETTER_SIZE = 0.96
const MAX_MARK_SIZE = 0.55
const MAX_MARK_GAP = 0.3
/** A letter of the row above has this much above a band, and at most this much in it. */
const HANGING = { above: 0.4, depth: 0.22 }

/** Furigana and voicing marks are lower than this share of their letters. A higher row is other text. */
const MAX_RUBY = 0.68
/** A side of a frame marks this share of a row, mostly in other colours than the ink. */
const RULE = 0.85
const TRAILS_OFF = /[….・ー―—-]$/

const [OTHER_MARK, INK] = [1, 2]

interface Blob {
  box: Box
  /** Some of it has the letters' colour. */
  isInk: boolean
}

/** On a plain box, whatever is not its colour. Over scenery, what has the letters' colour. */
function marksIn(crop: ShrunkCrop, { ink, paper }: Palette, isPlain: boolean): Uint8Array {
  // Shrinking blends thin strokes with the scenery round them, so their colour is less exact.
  const reach = Math.max(SAME_COLOUR, (isPlain || crop.zoom > 0.7 ? 0.3 : 0.42) * distance(ink, paper))
  const mask = new Uint8Array(crop.colours.length)
  for (let i = 0; i < mask.length; i++) {
    const colour = crop.colours[i]!
    const [fromPaper, fromInk] = [distance(colour, paper), distance(colour, ink)]
    if (isPlain ? fromPaper > reach : fromInk < reach) mask[i] = fromInk < 1.5 * reach ? INK : OTHER_MARK
  }
  return mask
}

export interface LineInCrop {
  line: Box
  text: string
  direction: Direction
  /** The other lines near it. */
  others: readonly Box[]
}

/** Where the letters of a line really are. Ink beside them is left out, whether it was read or not. */
export function findLetters(crop: ShrunkCrop, palette: Palette, isPlain: boolean, place: LineInCrop): Letters {
  const flow = (box: Box): Box => toFlow(box, place.direction)
  const [line, whole, others] = [flow(place.line), flow(wholeBox(crop)), place.others.map(flow)]
  const mask = marksIn(crop, palette, isPlain)
  const [along, across, first] = place.direction === 'horizontal' ? [1, crop.width, 0] : [crop.width, -1, -1]
  const indexOf = (x: number, y: number): number => first + x * along + y * across
  const isMarked = (x: number, y: number): boolean =>
    x >= 0 && x < whole.width && y >= whole.y && y < whole.y + whole.height && mask[indexOf(x, y)]! > 0
  const profile = inkProfile(isMarked, line)
  const frameProfile = inkProfile((x, y) => isMarked(x, y) && mask[indexOf(x, y)] === OTHER_MARK, line)
  const valleys = ownRows(profile, line, (y) => profile(y) > RULE * line.width && 2 * frameProfile(y) > profile(y))

  /** The blobs between two rows, cut off there. */
  const blobsBetween = (top: number, foot: number): Blob[] => {
    const part = new Uint8Array(mask.length)
    for (let y = Math.max(top, whole.y); y < Math.min(foot, bottom(whole)); y++)
      for (let x = 0; x < whole.width; x++) part[indexOf(x, y)] = mask[indexOf(x, y)]!
    return findBlobs(part, crop, 0).map(({ box, pixels, total }) => ({ box: flow(box), isInk: total > pixels }))
  }
  const cutsInk = profile(valleys.y - 1) > 0
  const band = cutsInk ? belowRowAbove(valleys, blobsBetween(whole.y, bottom(valleys)), line) : valleys
  const isFrame = ({ box: blob, isInk }: Blob): boolean => {
    const x = Math.floor(centre(blob).x)
    const runsThrough =
      blob.height >= band.height && (!isInk || (isMarked(x, band.y - 2) && isMarked(x, bottom(band) + 1)))
    return blob.height >= MAX_LETTER_SIZE * line.height || (runsThrough && blob.width < 0.2 * line.height)
  }
  const inBand = blobsBetween(band.y, bottom(band))
  const blobs = inBand.filter((blob) => !isFrame(blob))
  const near = besideIcons(
    inflate(band, 0.15 * line.height, 0),
    line,
    inBand.map(({ box }) => box),
  )
  const isMine = (blob: Box): boolean => containsPoint(line, centre(blob)) && overlapArea(blob, near) > 0.9 * area(blob)
  const found = blobs.map(({ box }) => box).filter(isMine)
  const foundWidth = found.reduce((width, blob) => width + blob.width, 0)
  const margin = (isPlain && foundWidth > 0.5 * line.width ? SURE_MARGIN : USUAL_MARGIN) * line.height
  const sure = inflate(line, -Math.min(margin, line.width / 4), -margin)
  const body = union([intersection(sure, near) ?? sure, ...found])

  const isLoose = ({ box, isInk }: Blob): boolean =>
    isInk &&
    box.height < MAX_MARK_SIZE * line.height &&
    overlapArea(box, inflate(whole, -0.5)) === area(box) &&
    others.every((other) => !containsPoint(other, centre(box)))
  const hasRuby = heightOfInkAbove(profile, body.y, whole.y) < MAX_RUBY * body.height
  const above = (hasRuby ? blobsBetween(whole.y, Math.ceil(body.y)) : [])
    .filter(isLoose)
    .map(({ box }) => box)
    .filter((blob) => blob.width < line.height && gapY(blob, body) < MAX_MARK_GAP * line.height && gapX(blob, body) < 0)
  const after = blobs.filter(isLoose).map(({ box }) => box)
  const extent = union([withTrailingMarks(body, after, place.text), ...above])
  const back = (box: Box): Box => fromFlow(intersection(box, whole) ?? box, place.direction)
  return { body: back(body), extent: back(extent), inkHeight: inkedHeight(profile, body) }
}

/** A short row above has too little ink to make a valley. Its letters hang into the band, which starts below them. */
function belowRowAbove(band: Box, blobs: readonly Blob[], line: Box): Box {
  const feet = blobs
    .filter(({ box }) => gapX(box, line) < 0 && band.y - box.y > HANGING.above * line.height)
    .map(({ box }) => bottom(box))
    .filter((foot) => foot < band.y + HANGING.depth * line.height)
  const top = Math.max(band.y, ...feet)
  return { ...band, y: top, height: bottom(band) - top }
}

/** Readers miss a last full stop, and some of a run of dots. Each dot of a run brings the next within reach. */
function withTrailingMarks(body: Box, marks: readonly Box[], text: string): Box {
  const trailsOff = TRAILS_OFF.test(text)
  let extent = body
  for (const mark of marks.toSorted((a, b) => a.x - b.x)) {
    const isNear = gapX(mark, trailsOff ? extent : body) < (trailsOff ? 0.8 : 0.35) * body.height
    const isSmall = (trailsOff ? mark.height : Math.max(mark.width, mark.height)) < 0.5 * body.height
    if (isNear && isSmall && mark.y >= body.y && right(mark) > right(extent)) extent = union([extent, mark])
  }
  return extent
}

/** A box may end in the middle of an icon. Nothing that lies within that icon is a letter. */
function besideIcons(row: Box, line: Box, blobs: readonly Box[]): Box {
  let [start, end] = [row.x, right(row)]
  for (const blob of blobs) {
    const isRound = blob.height > 0.7 * line.height && ratio(blob.width, blob.height) < 1.4
    if (!isRound || gapX(blob, line) >= 0) continue
    if (line.x - blob.x > 0.2 * blob.width) start = Math.max(start, right(blob))
    else if (right(blob) - right(line) > 0.2 * blob.width) end = Math.min(end, blob.x)
  }
  return end - start > line.width / 2 ? { ...row, x: start, width: end - start } : row
}
