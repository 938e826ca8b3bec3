import { overlapArea, area } from '../../maths/geometry.ts'
import { joinLines } from '../../ocr/grouping/join-lines.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { Block, Line } from '../../text/text-block.ts'
import type { Scan } from '../scans/scan.ts'
import type { Track } from './track.ts'
import { voteOnText } from './vote-on-text.ts'
import { confidenceOf, lettersOf, looksComplete } from './wording.ts'

/** A line that is read with less confidence than this is read again from later frames. */
const SURE = 0.9
/** With this much, the second reading seldom differs. */
const LIKELY = 0.8
/** Two readings that agree are enough. A third breaks a tie. */
export const MAX_READINGS = 3

export function needsSecondReading(block: SceneBlock, isTentative: boolean): boolean {
  return block.translatable && (isTentative || confidenceOf(block) < SURE)
}

/** Whether an unsure track is worth translating before its second reading. */
export function isLikelyRight({ state, block, isTentative, touchedAt }: Track): boolean {
  const isAtRest = !isTentative && touchedAt === undefined
  return state === 'unsure' && isAtRest && looksComplete(block.text) && confidenceOf(block) >= LIKELY
}

/** Whether two readings are of the same row, and neither has been written further than the other. */
function isSameRow(a: Line, b: Line): boolean {
  const [long, short] = [Math.max(area(a.box), area(b.box)), Math.min(area(a.box), area(b.box))]
  return overlapArea(a.box, b.box) > Math.max(0.7 * short, 0.5 * long)
}

/** The readings of rows that were complete before a block grew. They still have their vote. */
export function inheritBallots(old: readonly Track[], { lines }: Block): Line[] {
  const stands = (ballot: Line): boolean =>
    lines
      .slice(0, -1)
      .some(
        (line) =>
          isSameRow(line, ballot) &&
          Math.abs(line.text.length - ballot.text.length) <= 1 &&
          lettersOf(line.text).at(-1) === lettersOf(ballot.text).at(-1),
      )
  return old
    .flatMap((track) => track.ballots)
    .filter(stands)
    .slice(-MAX_READINGS * lines.length)
}

/** Votes on each row. The boxes stay as they were first found, so they never jitter. */
export function countVotes({ block, ballots, language }: Track): SceneBlock {
  const lines = block.lines.map((line) => ({
    ...line,
    text: voteOnText(ballots.filter((each) => isSameRow(each, line))),
  }))
  const texts = lines.map(({ text }) => text)
  return texts.every((text, row) => text === block.lines[row]!.text)
    ? block
    : { ...block, lines, text: joinLines(texts, language) }
}

/** Counts another reading of the same ink. */
export function addReading(track: Track, { lines }: Block, scan: Scan): void {
  if ((track.movedAt ?? -Infinity) < scan.time && !track.presence.isMoving) track.presence.forgive(scan.frame)
  delete track.touchedAt
  track.readings++
  if (track.state === 'settled') return

  const rows = lines.filter((line) => track.block.lines.some((own) => isSameRow(own, line)))
  const agrees = rows.every((row) => track.ballots.some(({ text }) => text === row.text))
  if (agrees || track.readings >= MAX_READINGS) track.state = 'waiting'
  if (agrees && scan.reason !== 'still') track.crowded = true
  if (track.readings > MAX_READINGS) return
  track.ballots.push(...rows)
  track.block = countVotes(track)
}
