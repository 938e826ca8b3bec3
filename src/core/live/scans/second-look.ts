import { overlapArea, wholeBox, type Box } from '../../maths/geometry.ts'
import type { Outlook, Plan } from './scan-planner.ts'
import { isLarge, isWhole, type Scan } from './scan.ts'

/** About two characters. */
const LEAST_TILES = 6
/** The screen must have had nothing new to read for this long. */
const QUIET_MS = 1000
/** A portrait has as many edges as letters do. So the wait between looks doubles, until the scene changes. */
const WAIT_MS = { first: 4000, longest: 60_000 }

const keyOf = ({ x, y }: Box): string => `${x},${y}`

/**
 * A crop, or a frame in the middle of a fade, can miss text that the hotkey would find. So when something like letters
 * has come and no track accounts for it, the whole frame is read once more, at rest, as the hotkey reads it.
 */
export class SecondLook {
  readonly #tiles = new Map<string, Box>()
  #wait = 0
  #lookedAt = -Infinity
  #busyAt = 0

  record(scan: Scan): void {
    if (scan.lines || scan.news.length === 0) return
    if (isLarge(scan.box, scan.frame)) this.#wait = 0
    if (isWhole(scan) && scan.reason === 'still') return this.#tiles.clear()
    for (const { box, lettered } of scan.news) if (lettered) this.#tiles.set(keyOf(box), box)
  }

  /** Takes each frame's outlook, since a track that accounted for some tiles may soon be gone. */
  observe({ changes, tracks, now }: Outlook): void {
    if (changes.some(({ kind, lettered, overScenery }) => kind !== 'churn' && lettered && !overScenery))
      this.#busyAt = now
    for (const [key, tile] of this.#tiles)
      if (tracks.some(({ state, block }) => state === 'settled' && overlapArea(block.box, tile) > 0))
        this.#tiles.delete(key)
  }

  next({ changes, tracks, size, now }: Outlook): Plan | undefined {
    const isTime = now - this.#busyAt >= QUIET_MS && now - this.#lookedAt >= this.#wait
    if (!isTime || this.#tiles.size < LEAST_TILES) return undefined
    const moving = new Set(changes.map(({ box }) => keyOf(box)))
    const unread = [...this.#tiles].filter(
      ([key, tile]) => !moving.has(key) && !tracks.some(({ block }) => overlapArea(block.box, tile) > 0),
    )
    if (unread.length < LEAST_TILES) return undefined
    this.#tiles.clear()
    this.#lookedAt = now
    this.#wait = Math.min(WAIT_MS.longest, Math.max(WAIT_MS.first, 2 * this.#wait))
    return { box: wholeBox(size), news: [], reason: 'still' }
  }
}
