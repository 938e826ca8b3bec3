import type { Frame } from '../picture/frame.ts'
import { inflate, intersection, roundOut, union, wholeBox, type Box } from '../maths/geometry.ts'
import { isSameData } from '../observable.ts'
import { ChangeMap } from './changes/change-map.ts'
import { isDouble } from './presence/doubles.ts'
import { Backlog } from './scans/backlog.ts'
import { lastCall } from './scans/last-call.ts'
import { isLarge, type Scan, type ScanReading } from './scans/scan.ts'
import { ScanPlanner, type Outlook, type Plan } from './scans/scan-planner.ts'
import { SecondLook } from './scans/second-look.ts'
import type { Change } from './changes/tile.ts'
import { hasPassed, hasRested, hasStopped, SAMPLE_MS } from './changes/timing.ts'
import { TrackList, type TrackOptions } from './tracks/track-list.ts'
import {
  explainsChange,
  isCutOff,
  lastArrival,
  moveTrack,
  near,
  reachOf,
  rowsOf,
  surroundingsOf,
  type Track,
} from './tracks/track.ts'
import { isLikelyRight, MAX_READINGS } from './tracks/vote-on-track.ts'
import { isSurelyComplete } from './tracks/wording.ts'
import type { WatchedFrame } from './watched-frame.ts'

/** The detector needs some quiet round the text, in pixels, and faint marks at a line's end are no news. */
const MARGIN = { x: 64, y: 32 }
/** A name or a menu item is shorter than this, so the row under it does not carry it on. */
const SENTENCE_LENGTH = 8
/** News in this many tiles is more than a prompt or a pointer. */
const ROW_TILES = 16

const withMargin = (box: Box, frame: Frame): Box =>
  intersection(roundOut(inflate(box, MARGIN.x, MARGIN.y)), wholeBox(frame)) ?? wholeBox(frame)

interface View {
  frame: WatchedFrame
  earlier: Frame
  now: number
  /** When the frames came to have this size. */
  since: number
  map: ChangeMap
}

/**
 * Follows text through a stream of frames. It does no reading itself and has no clock:
 * `observe` each frame, take `nextScan` and answer it with `accept` or `reject`.
 */
export class Tracker {
  readonly #options: TrackOptions
  readonly #list: TrackList
  #planner = new ScanPlanner()
  #backlog = new Backlog()
  #secondLook = new SecondLook()
  #view: View | undefined
  #pending: Scan | undefined
  #prelude: Change[] = []

  constructor(options: TrackOptions) {
    this.#options = options
    this.#list = new TrackList(options)
  }

  get tracks(): readonly Track[] {
    return this.#list.tracks
  }

  /** Nothing is unread, and nothing is waiting to settle. */
  get isIdle(): boolean {
    const unread = this.#view ? this.#changes(this.#view) : []
    return (
      !this.#pending &&
      this.#backlog.isEmpty &&
      unread.length === 0 &&
      this.tracks.every(({ state, presence }) => state === 'settled' && !presence.isMoving)
    )
  }

  /** The sentences that are written out, and wait only for a second reading, which will most likely agree. */
  get confirming(): Track[] {
    const view = this.#view
    if (!view) return []
    return this.tracks.filter(
      (track) =>
        isLikelyRight(track) && hasRested(track, this.#list.before(track), view.now) && this.#isQuiet(track, view),
    )
  }

  /** Whether it may still look at a frame. */
  holds({ data }: Frame): boolean {
    return [this.#view, this.#pending].some((holder) => holder?.frame.data === data || holder?.earlier.data === data)
  }

  observe(frame: WatchedFrame, now: number): void {
    const last = this.#view
    const resized = last?.frame.width !== frame.width || last.frame.height !== frame.height
    if (resized) {
      this.end(now)
      this.#list.forgetInk()
      this.#planner = new ScanPlanner()
      this.#backlog = new Backlog()
      this.#secondLook = new SecondLook()
    }
    const view = resized
      ? { frame, earlier: frame, now, since: now, map: new ChangeMap(frame, now) }
      : { ...last, frame, earlier: last.frame, now }
    this.#view = view
    view.map.update(frame, now)
    const isNew = resized || frame !== last.frame
    for (const track of this.tracks) if (isNew || !track.presence.isAtRest) this.#follow(track, view)
    for (const track of this.tracks) if (track.movedAt === now) this.#dropIfDouble(track, now)
    this.#settle(view)
    if (this.#options.isLive) this.#secondLook.observe(this.#outlook(view))
  }

  /** Gives nothing while an earlier scan is unanswered, so slow reading skips stale frames. A video gives its `next` frame. */
  nextScan(next?: Frame): Scan | undefined {
    const view = this.#view
    if (!view || this.#pending) return undefined
    const plan = this.#plan(view, this.#backlog.isDue) ?? (next && lastCall(this.#changes(view), view.frame, next))
    return (this.#pending = plan ? this.#scanOf(plan, view) : (this.#nextTurn(view) ?? this.#lookAgain(view)))
  }

  /** The same, but labels wait. */
  nextSpeechScan(): Scan | undefined {
    const view = this.#view
    const plan = view && !this.#pending && this.#plan(view, true)
    return plan ? (this.#pending = this.#scanOf(plan, view)) : undefined
  }

  accept(asked: Scan, reading: ScanReading): void {
    const view = this.#view
    this.#pending = undefined
    if (!view || asked.time < view.since) return
    const postponed = this.#backlog.add(asked, reading)
    const scan = { ...asked, again: asked.again.filter((track) => !postponed.includes(track)) }
    for (const track of scan.again) track.readAt = scan.time
    const added = this.#asAt(scan, () => this.#list.reconcile(scan, reading, view.now))
    for (const track of added) {
      if (track.presence.inkIn(scan.frame) === 'gone' || isCutOff(track, view.frame)) this.#list.discard(track)
      else if (view.now > scan.time) this.#follow(track, view)
    }
    for (const track of added) if (track.movedAt !== undefined) this.#dropIfDouble(track, view.now)
    if (this.#backlog.isEmpty) for (const track of scan.again) this.#retryUnread(track, scan, view)
    const foundText = !this.#backlog.isEmpty || added.some(({ block }) => block.translatable)
    this.#prelude = reading.blocks.length === 0 ? scan.news.filter((change) => !change.overScenery) : []
    if (!scan.lines) this.#planner.record(scan, foundText, scan.time)
    if (this.#options.isLive) this.#secondLook.record(scan)
    this.#settle(view)
  }

  /** The scan could not be read, so its place is news again. */
  reject(scan: Scan): void {
    this.#pending = undefined
    this.#view?.map.markUnread(scan.box)
  }

  /** The stream has ended, and all its text with it. */
  end(now: number): void {
    for (const track of this.tracks) this.#list.leave(track, now)
  }

  #outlook(view: View): Outlook {
    const { frame: size, now, map } = view
    const { usualPace } = this.#list
    const speechPlaces = this.#options.isLive ? this.#list.speechPlaces : []
    const changes = this.#changes(view)
    return { changes, tracks: this.tracks, usualPace, speechPlaces, size, tileSize: map.tileSize, now }
  }

  #plan(view: View, isSpeechOnly: boolean): Plan | undefined {
    const plan = this.#planner.next(this.#outlook(view), this.#doubts(view), isSpeechOnly)
    if (plan?.reason !== 'speck') return plan
    view.map.markRead(plan.box)
    return this.#plan(view, isSpeechOnly)
  }

  #scanOf(plan: Plan, view: View): Scan {
    const { frame, map } = view
    // Whatever else lies in the box is read with it.
    const news = near(this.#changes(view), plan.box).filter(({ kind }) => kind === 'news')
    const again = this.tracks.filter((track) => this.#wantsReading(track, { ...plan, news }))
    const wanted = union([plan.box, ...again.map(({ block }) => block.box)])
    const crop = withMargin(union([wanted, ...again.map(surroundingsOf)]), frame)
    // What stood there before is no blink: if it comes back, it is news.
    for (const { touchedAt, block } of again) if (touchedAt !== undefined) map.markUnread(block.box)
    map.markRead(wanted)
    // A new screen is read as the hotkey reads it, whatever the size of the text that stood there before.
    const box = plan.reason === 'still' && isLarge(crop, frame) ? wholeBox(frame) : crop
    return this.#scan({ reason: plan.reason, box, wanted, news, again }, view)
  }

  #nextTurn(view: View): Scan | undefined {
    const taken = this.#backlog.take(view.map.changes, this.tracks)
    if (!taken) return undefined
    const { turn, changed } = taken
    for (const line of changed) view.map.markUnread(line)
    if (turn.lines.length === 0) return this.#nextTurn(view)
    const wanted = union(turn.lines)
    return this.#scan({ ...turn, wanted, box: withMargin(wanted, view.frame) }, view)
  }

  #lookAgain(view: View): Scan | undefined {
    const plan = this.#options.isLive && this.#secondLook.next(this.#outlook(view))
    return plan ? this.#scan({ ...plan, wanted: plan.box, again: [] }, view) : undefined
  }

  #scan(request: Plan & Pick<Scan, 'wanted' | 'again' | 'lines' | 'language'>, { frame, earlier, now }: View): Scan {
    const others = this.tracks.filter((track) => !request.again.includes(track))
    return {
      ...request,
      prelude: this.#prelude,
      frame,
      earlier,
      time: now,
      places: new Map(this.tracks.map((track) => [track, track.block.box])),
      known: others.flatMap(({ block }) => block.lines.map((line) => line.box)),
      speechPlaces: this.#options.isLive ? this.#list.speechPlaces : undefined,
    }
  }

  #dropIfDouble(track: Track, now: number): void {
    const others = this.tracks.filter((other) => other !== track).map(({ block }) => block)
    if (this.tracks.includes(track) && isDouble(track.block, others)) this.#list.leave(track, now)
  }

  /** Runs `work` with each track where the scan saw it, since some may have moved on meanwhile. */
  #asAt<Result>({ places }: Scan, work: () => Result): Result {
    const present = this.tracks.map((track) => ({ track, box: track.block.box }))
    for (const { track, box } of present) moveTrack(track, places.get(track) ?? box)
    const result = work()
    for (const { track, box } of present) moveTrack(track, box)
    return result
  }

  #follow(track: Track, { frame, now, map }: View): void {
    const { box, translatable, appearance } = track.block
    const others = () => this.tracks.flatMap((other) => (other === track ? [] : other.block.lines))
    const { ink, block } = track.presence.follow(
      frame,
      track.block,
      this.#options.isLive && translatable ? others : undefined,
    )
    if (block.box !== box) {
      this.#options.onMove?.(track, now)
      moveTrack(track, block.box)
      track.movedAt = now
      map.markUnread(box)
    }
    if (block.box === box && block.appearance !== appearance) track.restyledAt = now
    track.block = block
    const isUncovered = track.hiddenAt !== undefined && !isSameData(track.hiddenAt, frame.unknown)
    if (ink === 'gone' || isUncovered || (ink === 'touched' && !translatable)) {
      this.#list.leave(track, now)
      // A counter's digits stay read, so that it soon stops being news.
      if (translatable) map.markUnread(box)
    } else if (ink === 'touched') track.touchedAt ??= now
    else delete track.touchedAt
  }

  /** The tracks whose turn it is to be read again, though nothing near them is news. */
  #doubts({ now, map }: View): Box[] {
    const isDue = ({ state, touchedAt, readAt, block }: Track): boolean => {
      if (now <= readAt) return false
      if (touchedAt === undefined) return state === 'unsure'
      return hasPassed(SAMPLE_MS, touchedAt, now) && hasStopped(near(map.changes, block.box), touchedAt, now)
    }
    return this.tracks.filter(isDue).map(({ block }) => block.box)
  }

  #wantsReading(track: Track, plan: Plan): boolean {
    const { block, state, touchedAt, readings } = track
    const isSweep = plan.reason === 'sweep'
    const inDoubt = touchedAt !== undefined || state === 'unsure'
    if (inDoubt && !isSweep && intersection(block.box, plan.box)) return true
    const carriesOn =
      state !== 'settled' || (!this.#list.isClosed(track, plan.news) && block.text.length >= SENTENCE_LENGTH)
    const news = near(plan.news, carriesOn ? reachOf(block) : rowsOf(block))
    const worn = state === 'settled' && (isSweep || readings >= MAX_READINGS)
    return news.some((change) => !(worn && change.overScenery))
  }

  /** Much was written next to a track, and the reader made nothing of it. Another crop often does. */
  #retryUnread(track: Track, { news }: Scan, { map }: View): void {
    if (!this.tracks.includes(track) || track.readings >= MAX_READINGS) return
    const unread = near(news, reachOf(track.block)).filter(
      ({ box, overScenery }) => !overScenery && !this.tracks.some(({ block }) => intersection(block.box, box)),
    )
    if (unread.length >= ROW_TILES) map.markUnread(union(unread.map(({ box }) => box)))
  }

  #changes({ now, map }: View): Change[] {
    const isHeard = (change: Change): boolean => !this.tracks.some((track) => explainsChange(track, change, now))
    return map.changes.filter((change) => change.kind === 'churn' || isHeard(change))
  }

  /** Whether nothing more is being written next to a track. */
  #isQuiet(track: Track, view: View): boolean {
    const changes = near(this.#changes(view), reachOf(track.block))
    // After a full stop, or beside a menu item that came all at once, only what looks like letters is worth waiting for.
    const isBeingTyped = track.arrivals.length > 1 && !isSurelyComplete(track.block.text)
    const mayGoOn = changes.some(({ kind, lettered }) => kind === 'news' && (lettered || isBeingTyped))
    return !mayGoOn && hasStopped(changes, lastArrival(track), view.now)
  }

  #settle(view: View): void {
    for (const track of this.tracks) {
      if (track.state !== 'waiting' || track.touchedAt !== undefined || this.#pending?.again.includes(track)) continue
      if (!hasRested(track, this.#list.before(track), view.now)) continue
      if (track.crowded || this.#isQuiet(track, view)) track.state = 'settled'
    }
  }
}
