import type { Frame } from '../picture/frame.ts'
import { area, bottom, type Size } from '../maths/geometry.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'
import { best } from '../maths/statistics.ts'
import type { LanguagePair, Translate, Translation, TranslationRequest } from '../translation/translation.ts'
import { RetryGate } from './retry-gate.ts'
import { countReads, countTranslations, emptyStats, type LiveStats } from './live-stats.ts'
import { readScan } from './scans/scan.ts'
import type { FrameReader } from '../ocr/reader.ts'
import { hasPassed, SAMPLE_MS } from './changes/timing.ts'
import { byUrgency } from '../scene/urgency.ts'
import { hasDigits } from './tracks/wording.ts'
import { tracksWithRoles, type TrackWithRole } from './tracks/with-roles.ts'
import type { Track } from './tracks/track.ts'
import { Tracker } from './tracker.ts'
import { TranslationCache } from '../translation/translation-cache.ts'
import { POINTER_WARNING, type Uncover, type WatchedFrame } from './watched-frame.ts'

/** The longer nothing has changed, the less often we sample. The first change restores the full rate. */
const IDLE = { afterMs: 3000, delayMs: 200 }
/** So slow that a translation would stay after its original has gone, and so only while there is none. */
const ASLEEP = { afterMs: 30_000, delayMs: 400 }

export interface LiveSessionOptions {
  /** `from` may be `auto`. */
  pair: LanguagePair
  reader: FrameReader
  translate: Translate
  /** For a source whose frames hold the mouse pointer. */
  uncover?: Uncover | undefined
  /** For chat logs: only the lowest block is translated. */
  newestLineOnly?: boolean | undefined
  /** Called only when what is painted changes. */
  onScene(scene: Scene): void
  /** Called once for each block that the translator has answered, and not again when it scrolls or blinks. */
  onSettled?(block: SceneBlock, speaker?: string): void
  /** Called once for each block that is complete, even if it leaves before its translation comes. */
  onRead?(request: TranslationRequest): void
  /** A read or a translation failed. It is tried again later. */
  onError(error: unknown): void
}

export interface LiveSession {
  /** Cheap and synchronous. The frame must not be changed afterwards. */
  push(frame: WatchedFrame, timeMs: number): void
  /** A frame that it no longer holds may be freed. */
  holds(frame: Frame): boolean
  /** Milliseconds until the next frame is wanted. */
  sampleDelay(): number
  readonly stats: Readonly<LiveStats>
  dispose(): void
}

interface TranslationJob {
  track: Track
  /** A second reading may still change the track's. */
  text: string
  cancel: AbortController
  soFar?: Translation
}

/** Keeps a scene in step with a stream of frames. One read and one translation run at a time, apart from each other. */
export function createLiveSession(options: LiveSessionOptions): LiveSession {
  const { pair, newestLineOnly } = options
  const stats = emptyStats()
  const reader = countReads(options.reader, stats)
  const memory = new TranslationCache(countTranslations(options.translate, stats))
  const tracker = new Tracker({ to: pair.to, newestLineOnly, isLive: true })
  const requests = new WeakMap<Track, TranslationRequest>()
  const reported = new WeakSet<TranslationRequest>()
  const readRetry = new RetryGate()
  // Each block has its own, so that one which always fails holds up no other.
  const translateRetries = new WeakMap<Track, RetryGate>()
  let [now, busyAt, disposed] = [0, 0, false]
  let size: Size = { width: 0, height: 0 }
  let translating: TranslationJob | undefined
  /** Worked out at most once in a step, however many tracks are new. */
  let withRoles: TrackWithRole[] | undefined
  let painted: { track: Track; block: SceneBlock; translation: Translation | undefined }[] = []

  function wanted(): Track[] {
    const readable = tracker.tracks.filter(({ block }) => block.translatable)
    const depth = ({ block }: Track): number => (block.direction === 'horizontal' ? bottom(block.box) : -block.box.x)
    const newest = best(readable, depth)
    return readable.filter((track) => track.state === 'settled' && (!newestLineOnly || track === newest))
  }

  /** Roles change as other blocks come and go. A track keeps its first, so that its translation holds still. */
  function requestFor(track: Track): TranslationRequest {
    const { text } = track.block
    const earlier = requests.get(track)
    if (earlier?.text === text) return earlier
    const { block, speaker } =
      (withRoles ??= tracksWithRoles(tracker.tracks)).find((each) => each.track === track) ?? {}
    const request = { text, role: block?.role, speaker, from: track.language, to: pair.to }
    requests.set(track, request)
    return request
  }

  const asRequested = (track: Track): SceneBlock => ({ ...track.block, role: requestFor(track).role })

  /** A wrong number misleads, so it does not stay up while the reader is busy. */
  const mayHaveNewNumber = ({ block, touchedAt }: Track): boolean =>
    touchedAt !== undefined && hasDigits(block.text) && hasPassed(SAMPLE_MS, touchedAt, now)

  const isTranslated = (track: Track): boolean => memory.recall(requestFor(track)) !== undefined

  const translationOf = (track: Track): Translation | undefined =>
    memory.recall(requestFor(track)) ??
    (translating?.track === track && translating.text === track.block.text ? translating.soFar : undefined)

  function withTranslation({ track, block }: TrackWithRole): SceneBlock {
    const translation = painted.find((each) => each.track === track)?.translation
    if (!translation) return block
    return { ...block, translation: track.hiddenAt ? { ...translation, warning: POINTER_WARNING } : translation }
  }

  function publish(): void {
    const ready = wanted()
    for (const request of ready.map(requestFor).filter((each) => !reported.has(each))) {
      reported.add(request)
      options.onRead?.(request)
    }
    // The translator `none` answers with no text, which leaves nothing to paint.
    const showing = ready
      .filter((track) => !mayHaveNewNumber(track))
      .map((track) => ({ track, block: track.block, translation: translationOf(track) }))
      .filter(({ translation }) => translation?.text)
    const isAsPainted = ({ block, translation }: (typeof painted)[number], index: number): boolean =>
      block === painted[index]?.block && translation === painted[index].translation
    if (showing.length !== painted.length || !showing.every(isAsPainted)) {
      const from = (best(showing, ({ block }) => area(block.box)) ?? painted[0]!).track.language
      painted = showing
      options.onScene({ ...size, from, to: pair.to, blocks: tracksWithRoles(tracker.tracks).map(withTranslation) })
    }
    const untold = ready.filter((track) => !track.told && isTranslated(track))
    if (untold.length === 0) return
    for (const part of tracksWithRoles(tracker.tracks).filter(({ track }) => untold.includes(track))) {
      part.track.told = true
      options.onSettled?.(withTranslation(part), part.speaker)
    }
  }

  /** Runs one piece of work, and carries on with the next. */
  async function attempt(retry: RetryGate, work: () => Promise<void>): Promise<void> {
    try {
      await work()
      retry.succeeded()
    } catch (error) {
      retry.failed(now)
      if (!disposed) options.onError(error)
    }
    advance()
  }

  function startReading(): void {
    // Reading labels would take the processor from the speech that is being translated.
    const isSpeechOnly = translating && requestFor(translating.track).role === 'speech'
    const scan = readRetry.allows(now) && (isSpeechOnly ? tracker.nextSpeechScan() : tracker.nextScan())
    if (!scan) return
    void attempt(readRetry, async () => {
      try {
        if (options.uncover) scan.frame = await options.uncover(scan.frame, [scan.box])
        tracker.accept(scan, await readScan(reader, scan, pair.from))
      } catch (error) {
        tracker.reject(scan)
        throw error
      }
    })
  }

  function startTranslating(): void {
    const waiting = wanted().filter((track) => !isTranslated(track))
    // What is still being confirmed is translated meanwhile, and painted from the cache once it has settled.
    const early = newestLineOnly ? [] : tracker.confirming.filter((track) => !isTranslated(track))
    const due = [...waiting, ...early].filter((track) => translateRetries.get(track)?.allows(now) ?? true)
    const [track] = due.sort((a, b) => byUrgency(asRequested(a), asRequested(b)))
    if (translating) {
      const { track: own, text, cancel } = translating
      const isWanted = own.state === 'settled' ? waiting.includes(own) : tracker.tracks.includes(own)
      const isOvertaken = track && requestFor(own).role === 'label' && requestFor(track).role === 'speech'
      if (!isWanted || isOvertaken || text !== own.block.text) cancel.abort()
      return
    }
    if (!track) return
    const retry = translateRetries.get(track) ?? new RetryGate()
    translateRetries.set(track, retry)
    const cancel = new AbortController()
    const job: TranslationJob = { track, text: track.block.text, cancel }
    translating = job
    const onPartial = (soFar: Translation): void => {
      job.soFar = soFar
      advance()
    }
    void attempt(retry, async () => {
      try {
        await memory.translate(requestFor(track), cancel.signal, onPartial)
      } catch (error) {
        if (!cancel.signal.aborted) throw error
      } finally {
        translating = undefined
      }
    })
  }

  function advance(): void {
    if (disposed) return
    withRoles = undefined
    startTranslating()
    publish()
    startReading()
  }

  return {
    stats,
    push(frame, timeMs) {
      if (disposed) return
      now = timeMs
      size = { width: frame.width, height: frame.height }
      tracker.observe(frame, now)
      if (stats.frames++ === 0 || !tracker.isIdle) busyAt = now
      advance()
    },
    holds: (frame) => tracker.holds(frame),
    sampleDelay() {
      if (now - busyAt >= ASLEEP.afterMs && painted.length === 0) return ASLEEP.delayMs
      return now - busyAt >= IDLE.afterMs ? IDLE.delayMs : SAMPLE_MS
    },
    dispose() {
      disposed = true
      translating?.cancel.abort()
    },
  }
}
