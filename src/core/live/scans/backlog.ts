import { overlapArea, type Box } from '../../maths/geometry.ts'
import type { LineBox } from '../../ocr/reader.ts'
import type { Change } from '../changes/tile.ts'
import { near, type Track } from '../tracks/track.ts'
import type { Scan, ScanReading } from './scan.ts'

/** Lines that a scan found and left for later, with what it knew about them. */
export interface Turn extends Pick<Scan, 'news' | 'reason' | 'again' | 'language'> {
  lines: LineBox[]
}

const touches = (lines: readonly Box[], box: Box): boolean => lines.some((line) => overlapArea(line, box) > 0)

/** The labels of a dense screen wait here, and are read a few at a time, so that no speech waits for them all. */
export class Backlog {
  #turns: Turn[] = []
  #hasHadTurn = false

  get isEmpty(): boolean {
    return this.#turns.length === 0
  }

  /** It alternates with other changes, since one of those may be a speech in a new place. */
  get isDue(): boolean {
    return !this.isEmpty && !this.#hasHadTurn
  }

  /** Takes the lines that a scan left. Gives the tracks that it was to read again, and has not. */
  add({ wanted, news, reason, again, lines: given }: Scan, { later = [], blocks, language }: ScanReading): Track[] {
    this.#hasHadTurn = given !== undefined
    // Whatever was waiting in its place has been found anew, or has gone.
    const kept = this.#turns.map((turn) => ({
      ...turn,
      lines: turn.lines.filter((line) => given ?? overlapArea(line, wanted) === 0),
    }))
    const added = later.map((lines) => ({
      lines,
      reason,
      news: news.filter(({ box }) => touches(lines, box)),
      again: again.filter(({ block }) => touches(lines, block.box)),
      language: blocks.length > 0 ? language : undefined,
    }))
    this.#turns = [...kept, ...added].filter(({ lines }) => lines.length > 0)
    return added.flatMap((turn) => turn.again)
  }

  /** The next turn. Its lines that have `changed` since they were found need new boxes, and are left out. */
  take(changes: readonly Change[], tracks: readonly Track[]): { turn: Turn; changed: LineBox[] } | undefined {
    const turn = this.#turns.shift()
    if (!turn) return undefined
    const changed = turn.lines.filter((line) =>
      near(changes, line).some(({ lettered, overScenery }) => lettered && !overScenery),
    )
    const lines = turn.lines.filter((line) => !changed.includes(line))
    const again = turn.again.filter((track) => tracks.includes(track) && touches(lines, track.block.box))
    return { turn: { ...turn, lines, again }, changed }
  }
}
