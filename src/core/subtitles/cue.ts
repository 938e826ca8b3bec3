import { relativeTo, type Box, type Size } from '../maths/geometry.ts'
import { movedBy } from '../live/presence/restyle.ts'
import { lettersOf } from '../live/tracks/wording.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'

/** A place where a block stood, and until when. */
export interface Stop {
  box: Box
  until: number
}

/** A block, for as long as it could be seen. Times are in seconds. */
export interface Cue extends SceneBlock {
  start: number
  end: number
  language: string
  /** Every place of a block that moved. Its own box is the first. */
  path?: Stop[]
}

/** All the text of a video, in order of appearance. */
export interface Transcript extends Size {
  to: string
  cues: Cue[]
}

/** Text that is back within this time has only scrolled or blinked. */
const REPEAT_SECONDS = 0.7

/** What a subtitle shows: the original, where nothing was translated. */
export const captionOf = (cue: Cue): string => cue.translation?.text || cue.text

/** Each line once, from its first showing until it has left for good. */
export function withoutRepeats(cues: readonly Cue[]): Cue[] {
  const kept: Cue[] = []
  let recent: Cue[] = []
  for (const cue of cues) {
    recent = recent.filter(({ end }) => cue.start - end <= REPEAT_SECONDS)
    const rows = cue.lines.map(({ text }) => lettersOf(text))
    const endsWithIt = ({ lines }: Cue): boolean =>
      lines.length >= rows.length && lines.slice(-rows.length).every(({ text }, row) => lettersOf(text) === rows[row])
    const first = recent.find((earlier) => earlier.end <= cue.start && endsWithIt(earlier))
    if (first) first.end = cue.end
    else {
      const copy = { ...cue }
      kept.push(copy)
      recent.push(copy)
    }
  }
  return kept
}

/** A cue for each place where a block stood. */
export const stillCues = (cues: readonly Cue[]): Cue[] =>
  cues.flatMap(
    ({ path, ...cue }) =>
      path?.map(({ box, until }, index) => ({
        ...movedBy(cue, relativeTo(box, cue.box)),
        start: path[index - 1]?.until ?? cue.start,
        end: until,
      })) ?? cue,
  )

/** What is to be painted, from time 0 and from each moment at which that changes. */
export function* scenesOf(transcript: Transcript): Generator<{ start: number; scene: Scene }> {
  const { width, height, to } = transcript
  const cues = stillCues(transcript.cues)
  const moments = [...new Set([0, ...cues.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b)
  for (const start of moments) {
    const blocks = cues.filter((cue) => cue.start <= start && start < cue.end)
    yield { start, scene: { width, height, from: blocks[0]?.language ?? to, to, blocks } }
  }
}
