import { composeScene } from '../compose-scene.ts'
import type { Frame } from '../frame.ts'
import { intersection } from '../geometry.ts'
import type { Reading } from '../ocr/reader.ts'
import type { SceneBlock } from '../scene.ts'
import { compare } from './compare.ts'
import { InkPrint } from './ink-print.ts'
import type { Look } from './look.ts'
import { splitSeen, type Piece } from './split-seen.ts'
import { arrivalsOf, inOrder, paceOf } from './timing.ts'
import { coincide, type Track } from './track.ts'
import { addReading, needsSecondReading } from './vote-on-track.ts'
import { closesSentence, lettersOf } from './wording.ts'

/** Text that returns within this time has only scrolled or blinked. */
const REPEAT_MS = 3000
/** How many departed tracks are remembered, for their lines and the game's habits. */
const MAX_DEPARTED = 64

export interface TrackOptions {
  to: string
  /** For chat logs: a line that has been seen is never joined to a new one, even without a full stop. */
  newestLineOnly?: boolean | undefined
  /** A complete message that is written on within this time is still one message. */
  rejoinMs?: number
  /** Not called for a track that a longer one took over. */
  onLeave?(track: Track, time: number): void
}

/** The blocks on the screen, and those that lately left it. */
export class TrackList {
  tracks: Track[] = []
  #departed: { track: Track; at: number }[] = []
  readonly #options: TrackOptions

  constructor(options: TrackOptions) {
    this.#options = options
  }

  get usualPace(): number {
    return paceOf(this.#departed.at(-1)?.track.arrivals ?? [])
  }

  /** The last whole message in the same place. */
  before({ block }: Track): Track | undefined {
    return this.#departed.findLast(({ track }) => track.state === 'settled' && coincide(track.block.box, block.box))
      ?.track
  }

  /** Whether what is written next to this track is another message. */
  isClosed(track: Track, now: number): boolean {
    const { newestLineOnly = false, rejoinMs = 0 } = this.#options
    const recent = now - (track.arrivals.at(-1) ?? -Infinity) < rejoinMs
    return track.state === 'settled' && !recent && (newestLineOnly || closesSentence(track.block.text))
  }

  /** Forgets a track as if it had never been. */
  discard(track: Track): void {
    this.tracks = this.tracks.filter((each) => each !== track)
  }

  leave(track: Track, now: number): void {
    this.discard(track)
    if (track.block.translatable) this.#departed = [...this.#departed.slice(1 - MAX_DEPARTED), { track, at: now }]
    this.#options.onLeave?.(track, now)
  }

  /** Brings the tracks into line with a reading, and returns those that are new. */
  reconcile(look: Look, reading: Reading, now: number): Track[] {
    const pieces = this.#split(reading, look.time)
    const { blocks } = composeScene(
      look.frame,
      pieces.map(({ block }) => block),
      { from: reading.language, to: this.#options.to },
    )
    const missed = new Set(look.again)
    const added = blocks.flatMap((block, index): Track[] => {
      const old = this.tracks.filter((track) => coincide(track.block.box, block.box))
      for (const track of old) missed.delete(track)
      const arrivals = this.#displace(old, block, look)
      if (!arrivals) return []
      const print = new InkPrint(look.frame, block)
      // What passed for ink in one frame only was scenery.
      if (block.appearance.backdrop === 'scenery') print.forgive(look.earlier)
      const inMotion = look.reason !== 'still'
      const state = needsSecondReading(block, inMotion) ? 'unsure' : 'waiting'
      const { language } = reading
      return [
        {
          block,
          language,
          print,
          readings: [block],
          readAt: look.time,
          arrivals,
          state,
          inMotion,
          repeat: pieces[index]!.seen,
        },
      ]
    })
    for (const track of missed) if (this.tracks.includes(track)) this.#miss(track, look.frame, now)
    this.tracks.push(...added)
    return added
  }

  #split({ language, blocks }: Reading, now: number): Piece[] {
    const { newestLineOnly = false } = this.#options
    const gone = this.#departed.filter(({ at }) => now - at < REPEAT_MS).map(({ track }) => track)
    const whole = gone.filter((track) => track.state !== 'unsure')
    const closed = [
      ...this.tracks.filter((track) => this.isClosed(track, now)),
      ...whole.filter(({ block }) => newestLineOnly || closesSentence(block.text)),
    ]
    const isBack = (text: string): boolean => whole.some(({ block }) => lettersOf(block.text) === lettersOf(text))
    return blocks
      .flatMap((block) =>
        splitSeen(
          block,
          closed.map((track) => track.block),
          language,
        ),
      )
      .map(({ block, seen }) => ({ block, seen: seen || isBack(block.text) }))
  }

  /** Makes room for `block` and gives the times at which it arrived, or nothing if the old tracks stand. */
  #displace(old: readonly Track[], block: SceneBlock, look: Look): number[] | undefined {
    const news = look.news.filter(({ box }) => intersection(box, block.box))
    const arrivals = news.length > 0 ? arrivalsOf(news) : [look.time]
    switch (old.length > 0 ? compare(old, block, news) : 'other') {
      case 'other':
        for (const track of old) this.leave(track, look.time)
        return arrivals
      case 'grown':
        for (const track of old) this.discard(track)
        return inOrder([...old.flatMap((track) => track.arrivals), ...arrivals])
      case 'same':
        for (const track of old) addReading(track, old.length === 1 ? block : track.block, look)
        return undefined
    }
  }

  /** The reader looked for this track and found nothing. */
  #miss(track: Track, frame: Frame, now: number): void {
    if (track.state === 'unsure') this.discard(track)
    else if (track.print.check(frame) !== 'whole') this.leave(track, now)
  }
}
