import {
  area,
  boxFromEdges,
  bottom,
  centre,
  containsPoint,
  inflate,
  overlapArea,
  right,
  shift,
  wholeBox,
  type Box,
  type Size,
} from '../../maths/geometry.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { Line } from '../../text/text-block.ts'
import type { Presence } from '../presence/presence.ts'
import { movedBy } from '../presence/restyle.ts'
import type { Change } from '../changes/tile.ts'
import { hasDigits } from './wording.ts'

/** New edges amid a number that outlast this are no passing scenery. */
const CHANCE_MS = 600
/** A change is dated by the sample before it showed, and samples may be slow. */
const HIGHLIGHT_MS = 250

/** One block of text, for as long as its ink stays on the screen. All times are in milliseconds. */
export interface Track {
  /** Its text is frozen once the track has settled. */
  block: SceneBlock
  language: string
  presence: Presence
  /** Each reading of each of its rows, and the number of times that it was read. */
  ballots: Line[]
  readings: number
  readAt: number
  /** When each part of it first showed, in order. Typewriter text has many. */
  arrivals: number[]
  /** `unsure` needs another reading. `waiting` may yet be written on. `settled` is ready to translate. */
  state: 'unsure' | 'waiting' | 'settled'
  /** It was found where nothing had come to rest. */
  inMotion: boolean
  /** It may be no text, or only a part of one, so it stands only if it is found again. */
  isTentative: boolean
  /** Since when a little of its ink has been missing. */
  touchedAt?: number
  /** When it last changed its place. */
  movedAt?: number
  /** When it last changed its colours. */
  restyledAt?: number
  /** Where the mouse pointer hid it when it was read. */
  hiddenAt?: Box
  /** What keeps changing beside it has been read, and is not more of its text. */
  crowded?: boolean
  /** Its translation has been announced, perhaps before it scrolled or blinked. */
  told: boolean
}

/** What is remembered of a track that has left. Its presence is large, and kept only if it may return. */
export type PastTrack = Pick<Track, 'block' | 'arrivals' | 'state' | 'told'> & Partial<Pick<Track, 'presence'>>

export const lastArrival = (track: Track): number => track.arrivals.at(-1) ?? track.readAt

/** Puts a track, with the rows that vote on it, where `box` is. */
export function moveTrack(track: Track, box: Box): void {
  const by = { x: box.x - track.block.box.x, y: box.y - track.block.box.y }
  if (by.x === 0 && by.y === 0) return
  track.block = movedBy(track.block, by)
  track.ballots = track.ballots.map((ballot) => ({ ...ballot, box: shift(ballot.box, by) }))
}

/** Text that rolls in is cut by the picture's edge at first, and would be misread. */
export function isCutOff({ block, inMotion }: Track, size: Size): boolean {
  const roomy = inflate(block.box, block.appearance.glyphSize / 4)
  return inMotion && overlapArea(roomy, wholeBox(size)) < area(roomy) - 1
}

export const near = <T extends { box: Box }>(items: readonly T[], box: Box): T[] =>
  items.filter((item) => overlapArea(item.box, box) > 0)

/** Whether more than half of the smaller box lies in the other. */
export const coincide = (a: Box, b: Box): boolean => overlapArea(a, b) > Math.min(area(a), area(b)) / 2

/** Whether a change is the edge of the bar or the cursor that came or went as a track changed its colours. */
function isHighlightOf({ block, state, restyledAt }: Track, { box, at, lettered }: Change): boolean {
  if (restyledAt === undefined || state !== 'settled' || lettered || Math.abs(at - restyledAt) > HIGHLIGHT_MS)
    return false
  const isOnNumber = hasDigits(block.text) && overlapArea(block.box, box) > 0
  return !isOnNumber && overlapArea(inflate(rowsOf(block), block.appearance.glyphSize), box) > 0
}

/**
 * Whether a change lies within a line whose ink speaks for it, as scenery between the strokes and a pointer do.
 * Numbers are the exception: a 3 becomes an 8 without losing any ink.
 */
export function explainsChange(track: Track, change: Change, now: number): boolean {
  const { block, state, presence } = track
  if (isHighlightOf(track, change)) return true
  if (presence.isMoving) return overlapArea(block.box, change.box) > 0
  const line = block.lines.find(({ box }) => containsPoint(box, centre(change.box)))
  if (!line) return false
  if (hasDigits(line.text)) return change.overScenery && now - change.at < CHANCE_MS
  return change.overScenery || state === 'settled'
}

/** Whether even the least change at `box` may matter: a last full stop, or a stroke added to a digit. */
export function isSensitiveAt({ block, state }: Track, box: Box): boolean {
  if (state !== 'settled') return overlapArea(reachOf(block), box) > 0
  return block.translatable && hasDigits(block.text) && overlapArea(block.box, box) > 0
}

/** The block's own rows, with room for a wide space and one more character at either end. */
export function rowsOf({ box, direction, appearance }: SceneBlock): Box {
  const more = 2 * appearance.glyphSize
  return direction === 'horizontal' ? inflate(box, more, 0) : inflate(box, 0, more)
}

/** Where the block's next character could appear: in its rows, or on a new one. */
export function reachOf(block: SceneBlock): Box {
  const rows = rowsOf(block)
  const nextRow = 1.5 * block.appearance.glyphSize
  return block.direction === 'horizontal'
    ? boxFromEdges(rows.x, rows.y, right(rows), bottom(rows) + nextRow)
    : boxFromEdges(rows.x - nextRow, rows.y, right(rows), bottom(rows))
}

/** What to crop to read a track again. It grows each time, since the same crop would only repeat its mistakes. */
export function surroundingsOf({ block, readings }: Track): Box {
  return inflate(block.box, (block.appearance.glyphSize * Math.min(3, readings + 1)) / 2)
}
