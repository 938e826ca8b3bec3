import { endsOpen } from '../../ocr/grouping/sentence-cues.ts'
import { quantile } from '../../maths/statistics.ts'
import type { Change } from './tile.ts'
import { lastArrival, type PastTrack, type Track } from '../tracks/track.ts'
import { hasEndMark, isSurelyComplete, lettersOf, looksComplete } from '../tracks/wording.ts'
import { trailsOff } from '../../language/sentence-end.ts'

export const SAMPLE_MS = 100
/** Timers run a little early and late. A wait that is this nearly over is over. */
const SLACK_MS = 30
/** Two samples without a new character, at the least, say that a line is written out. */
const QUIET_MS = 2 * SAMPLE_MS
/** No typewriter is slower than a character in this time. */
const SLOWEST_PACE_MS = 500
/** An arrival this much smaller than a block's largest is noise. */
const STRAGGLERS = 0.15
/** How long a game may pause in mid-sentence. */
const PAUSE_MS = 1500
/** More letters than this, with no end to them, are seldom a label. */
const LABEL_LETTERS = 8

export const hasPassed = (wait: number, since: number, now: number): boolean => now - since >= wait - SLACK_MS

export const isTypingGap = (gap: number): boolean => gap <= SLOWEST_PACE_MS + SLACK_MS

export const inOrder = (times: readonly number[]): number[] => [...new Set(times)].sort((a, b) => a - b)

/** When the parts of some news first showed. Amid scenery, a time that only one tile gives is chance. */
export function arrivalsOf(news: readonly Change[]): number[] {
  const times = news.map(({ at }) => at).sort((a, b) => a - b)
  const shared = times.filter((time, index) => time === times[index + 1])
  return inOrder(shared.length > 0 && news.some((change) => change.overScenery) ? shared : times)
}

/** Leaves out the few tiles that noise makes late, so that text which came all at once does not seem typed. */
export function mainArrivalsOf(news: readonly Change[]): number[] {
  const arrivals = arrivalsOf(news).map((time) => ({ time, tiles: news.filter(({ at }) => at === time).length }))
  const most = Math.max(...arrivals.map(({ tiles }) => tiles))
  return arrivals.filter(({ tiles }) => tiles >= most * STRAGGLERS).map(({ time }) => time)
}

/** The usual time between the arrivals of one message, or 0 if it came all at once. Pauses do not count. */
export function paceOf(arrivals: readonly number[]): number {
  const gaps = arrivals.slice(1).map((time, index) => time - arrivals[index]!)
  return quantile(gaps.filter(isTypingGap), 0.75)
}

/** Whether these changes, the last of which to hold still showed at `since`, have stopped coming. */
export function hasStopped(changes: readonly Change[], since: number, now: number): boolean {
  // What has kept moving for so long and never held still is a pointer or a sprite.
  if (hasPassed(SLOWEST_PACE_MS, since, now)) return true
  if (!changes.some((change) => change.overScenery)) return !changes.some((change) => change.arriving)
  // Amid scenery there are always fresh edges, and it takes one more sample to know a character from them.
  return hasPassed(QUIET_MS, since, now) && changes.filter((change) => change.arriving && change.overScenery).length < 2
}

/** The `earlier` messages in a track's place show the game's habits. */
function seemsComplete(track: Track, earlier: readonly PastTrack[]): boolean {
  const { text } = track.block
  if (isSurelyComplete(text)) return true
  // When the game stalls, the start of a typed line seems to come all at once. So the first line proves nothing.
  const isTyped = [track, ...earlier].some(({ arrivals }) => arrivals.length > 1)
  if (!isTyped) return earlier.length > 0 || looksComplete(text) || lettersOf(text).length <= LABEL_LETTERS
  const leavesOutStops = 2 * earlier.filter(({ block }) => !hasEndMark(block.text)).length > earlier.length
  return leavesOutStops && !endsOpen(text) && !trailsOff(text)
}

/** Whether a track has rested long enough to be translated: for a moment if it seems complete, or else for a whole pause. */
export function hasRested(track: Track, earlier: readonly PastTrack[], now: number): boolean {
  const { arrivals } = (track.arrivals.length > 1 ? undefined : earlier.at(-1)) ?? track
  const wait = seemsComplete(track, earlier) ? Math.max(QUIET_MS, 1.5 * paceOf(arrivals)) : PAUSE_MS
  return hasPassed(wait, lastArrival(track), now)
}
