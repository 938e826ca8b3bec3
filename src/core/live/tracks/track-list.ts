import { composeScene } from '../../scene/compose-scene.ts'
import { inflate, type Box } from '../../maths/geometry.ts'
import type { Reading } from '../../ocr/reader.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { Block } from '../../text/text-block.ts'
import { compare } from './compare.ts'
import type { Scan } from '../scans/scan.ts'
import { asBefore, isScrapOfLabel, mayReturn } from './returning.ts'
import { sharedLines, splitSeen } from './split-seen.ts'
import { startTrack } from './start-track.ts'
import type { Change } from '../changes/tile.ts'
import { paceOf } from '../changes/timing.ts'
import { coincide, lastArrival, near, reachOf, type PastTrack, type Track } from './track.ts'
import { addReading } from './vote-on-track.ts'
import { closesSentence } from './wording.ts'

/** Text that returns within this time has only scrolled or blinked. */
const REPEAT_MS = 3000
/** How many departed tracks are remembered, for their lines and the game's habits. */
const MAX_DEPARTED = 64
/** How many of the messages that stood in a place show the game's habits. */
const HABIT_MESSAGES = 12
/** In glyphs: how far from a speech its speaker, or the rows of the next one, may stand. */
const AROUND_SPEECH = 2.5

const isSpeech = ({ block }: PastTrack): boolean => block.role === 'speech'

export interface TrackOptions {
  to: string
  /** For chat logs: a line that has been seen is never joined to a new one, even without a full stop. */
  newestLineOnly?: boolean | undefined
  /** A complete message that is written on within this time is still one message. */
  rejoinMs?: number
  /** A player is looking and waiting. So colours are followed, and the speech is read before the labels. */
  isLive?: boolean
  /** Called before a track changes its place. */
  onMove?(track: Track, time: number): void
  /** Not called for a track that a longer one took over. */
  onLeave?(track: Track, time: number): void
}

/** The blocks on the screen, and those that lately left it. */
export class TrackList {
  tracks: Track[] = []
  #departed: { track: PastTrack; at: number }[] = []
  readonly #options: TrackOptions

  constructor(options: TrackOptions) {
    this.#options = options
  }

  get usualPace(): number {
    const past = this.#departed.map(({ track }) => track)
    return paceOf((past.findLast(isSpeech) ?? past.at(-1))?.arrivals ?? [])
  }

  get speechPlaces(): Box[] {
    const past = this.#departed.map(({ track }) => track).filter(isSpeech)
    return [...this.tracks.filter(isSpeech), ...past.slice(-HABIT_MESSAGES)].map(({ block }) =>
      inflate(block.box, AROUND_SPEECH * block.appearance.glyphSize),
    )
  }

  /** The last few whole messages in the same place, the latest last. */
  before({ block }: Track): PastTrack[] {
    return this.#departed
      .map(({ track }) => track)
      .filter((track) => track.state === 'settled' && coincide(track.block.box, block.box))
      .slice(-HABIT_MESSAGES)
  }

  /** Whether this news, if it lies next to the track, is another message. */
  isClosed(track: Track, news: readonly Change[]): boolean {
    const { newestLineOnly = false, rejoinMs = 0 } = this.#options
    const recent = rejoinMs > 0 && near(news, reachOf(track.block)).some(({ at }) => at - lastArrival(track) < rejoinMs)
    return track.state === 'settled' && !recent && (newestLineOnly || closesSentence(track.block.text))
  }

  /** The frames have another size, so no old ink can be looked for in them. */
  forgetInk(): void {
    for (const { track } of this.#departed) delete track.presence
  }

  /** Forgets a track as if it had never been. */
  discard(track: Track): void {
    this.tracks = this.tracks.filter((each) => each !== track)
  }

  leave(track: Track, now: number): void {
    this.discard(track)
    const { block, arrivals, state, told, presence } = track
    const past = { track: { block, arrivals, state, told, ...(mayReturn(track) && { presence }) }, at: now }
    if (block.translatable) this.#departed.push(past)
    // Labels come and go by the dozen, and must not push out the latest speeches.
    const kept = this.#departed.filter((each) => isSpeech(each.track)).slice(-HABIT_MESSAGES)
    this.#departed = this.#departed.filter((each, at, all) => all.length - at <= MAX_DEPARTED || kept.includes(each))
    this.#options.onLeave?.(track, now)
  }

  /** Brings the tracks into line with a reading, and returns those that are new. */
  reconcile(scan: Scan, reading: Reading, now: number): Track[] {
    const found = this.#split(reading, scan)
    const { blocks } = composeScene(scan.frame, found, { from: reading.language, to: this.#options.to })
    const departed = this.#departed.map(({ track }) => track)
    const missed = new Set(scan.again)
    const added = blocks.flatMap((read) => {
      const block = asBefore(read, scan.frame, departed)
      const old = this.tracks.filter((track) => coincide(track.block.box, block.box))
      for (const track of old) missed.delete(track)
      const forerunners = this.#displace(old, block, scan)
      if (!forerunners) return []
      const [told, isTentative] = [this.#isRepeat(block, scan.time), isScrapOfLabel(block, departed)]
      return [startTrack({ block, language: reading.language, told, isTentative }, scan, forerunners)]
    })
    for (const track of missed) if (this.tracks.includes(track)) this.#miss(track, scan, now)
    this.tracks.push(...added)
    return added
  }

  #split({ language, blocks }: Reading, { news, time }: Scan): Block[] {
    const { newestLineOnly = false } = this.#options
    const closed = [
      ...this.tracks.filter((track) => this.isClosed(track, news)),
      ...this.#justLeft(time).filter(({ block }) => newestLineOnly || closesSentence(block.text)),
    ].map(({ block }) => block)
    return blocks.flatMap((block) => splitSeen(block, closed, language))
  }

  #justLeft(now: number): PastTrack[] {
    return this.#departed.filter(({ at }) => now - at < REPEAT_MS).map(({ track }) => track)
  }

  #isRepeat(block: Block, now: number): boolean {
    return this.#justLeft(now).some((old) => old.told && sharedLines(old.block, block.lines) === block.lines.length)
  }

  /** Makes room for `block`, and gives the tracks that it carries on. Gives nothing if the old tracks stand. */
  #displace(old: readonly Track[], block: SceneBlock, scan: Scan): readonly Track[] | undefined {
    switch (old.length > 0 ? compare(old, block, near(scan.news, block.box)) : 'other') {
      case 'other':
        for (const track of old) this.leave(track, scan.time)
        return []
      case 'grown':
        for (const track of old) this.discard(track)
        return old
      case 'same':
        for (const track of old) addReading(track, block, scan)
        return undefined
    }
  }

  /** The reader looked for this track and found nothing. */
  #miss(track: Track, scan: Scan, now: number): void {
    if (track.state === 'unsure' && track.isTentative) this.discard(track)
    else if (!track.presence.isMoving && track.presence.inkIn(scan.frame) !== 'whole') this.leave(track, now)
    else addReading(track, { ...track.block, lines: [] }, scan)
  }
}
