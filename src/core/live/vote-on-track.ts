import type { SceneBlock } from '../scene.ts'
import type { Block } from '../text-block.ts'
import type { Look } from './look.ts'
import type { Track } from './track.ts'
import { vote } from './vote.ts'
import { confidenceOf } from './wording.ts'

/** A line that is read with less confidence than this is read again from later frames. */
const SURE = 0.9
/** Two readings that agree are enough. A third breaks a tie. */
export const MAX_READINGS = 3

/** Text that was caught in motion may be half written, or no text at all. */
export function needsSecondReading(block: SceneBlock, inMotion: boolean): boolean {
  return block.translatable && (inMotion || confidenceOf(block) < SURE)
}

/** Counts another reading of the same ink. The box stays as it was first found, so it never jitters. */
export function addReading(track: Track, reading: Block, look: Look): void {
  track.print.forgive(look.frame)
  delete track.touchedAt
  track.readAt = look.time
  const agrees = track.readings.some(({ text }) => text === reading.text)
  if (track.readings.length < MAX_READINGS) track.readings.push(reading)
  if (track.state === 'settled') return
  if (agrees && look.reason !== 'still') track.crowded = true
  if (agrees || track.readings.length === MAX_READINGS) track.state = 'waiting'

  // A reading that grouped the lines otherwise has no say.
  const voters = track.readings.filter(({ lines }) => lines.length === track.block.lines.length)
  const lines = track.block.lines.map((line, row) => ({ ...line, text: vote(voters.map((each) => each.lines[row]!)) }))
  const text = vote(voters.map((each) => ({ text: each.text, confidence: confidenceOf(each) })))
  track.block = { ...track.block, lines, text }
}
