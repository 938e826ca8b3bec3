import { clipRegion, type Frame } from '../../core/picture/frame.ts'
import { relativeTo, shift, wholeBox, type Box } from '../../core/maths/geometry.ts'
import { countReads, countTranslations, emptyStats, type LiveStats } from '../../core/live/live-stats.ts'
import { readScan } from '../../core/live/scans/scan.ts'
import type { FrameReader } from '../../core/ocr/reader.ts'
import { SAMPLE_MS } from '../../core/live/changes/timing.ts'
import { movedBy } from '../../core/live/presence/restyle.ts'
import { tracksWithRoles } from '../../core/live/tracks/with-roles.ts'
import type { Track } from '../../core/live/tracks/track.ts'
import { Tracker } from '../../core/live/tracker.ts'
import { TranslationCache } from '../../core/translation/translation-cache.ts'
import type { Cue, Stop, Transcript } from '../../core/subtitles/cue.ts'
import type { LanguagePair, Translate, Translation } from '../../core/translation/translation.ts'
import { messageOf } from '../../core/user-error.ts'
import type { FfmpegContext } from './ffmpeg.ts'
import type { Video } from './probe.ts'
import { sampleFrames } from './sample-frames.ts'

/** A file has no player waiting, so a message may pause this long after a sentence and still be one. */
const REJOIN_MS = 1200
/** Text that shows for less time is a page that was skipped, or a half-written line. */
const SHORTEST_CUE_MS = 2 * SAMPLE_MS

export interface TranscribeOptions extends FfmpegContext {
  pair: LanguagePair
  reader: FrameReader
  translate: Translate
  region?: Box | undefined
  onProgress?(seconds: number): void
}

export interface Transcription extends Transcript {
  stats: LiveStats
  /** What went wrong along the way, without stopping the rest. */
  problems: string[]
}

/** Runs the live tracker over a video. Each block is translated once it has left, so never half written. */
export async function transcribe(video: Video, options: TranscribeOptions): Promise<Transcription> {
  const { pair, signal } = options
  const region = options.region ? clipRegion(options.region, video) : wholeBox(video)
  const stats = emptyStats()
  const reader = countReads(options.reader, stats)
  const memory = new TranslationCache(countTranslations(options.translate, stats))
  const cues: Cue[] = []
  const problems = new Set<string>()
  const left: { track: Track; end: number; company: readonly Track[] }[] = []
  const paths = new WeakMap<Track, Stop[]>()
  let onScreen: readonly Track[] = []
  const tracker = new Tracker({
    to: pair.to,
    rejoinMs: REJOIN_MS,
    onMove(track, time) {
      const path = paths.get(track) ?? []
      paths.set(track, path)
      path.push({ box: shift(track.block.box, region), until: time / 1000 })
    },
    onLeave: (track, end) => left.push({ track, end, company: onScreen }),
  })

  async function translate(track: Track, company: readonly Track[]): Promise<Translation | undefined> {
    const part = tracksWithRoles(company).find((each) => each.track === track)
    const request = { text: track.block.text, role: part?.block.role, speaker: part?.speaker }
    try {
      return await memory.translate({ ...request, from: track.language, to: pair.to }, signal)
    } catch (error) {
      // A translator that never worked ends the run at once. One that fails later must not cost the work so far.
      if (cues.length === 0 || signal?.aborted) throw error
      problems.add(`Some lines were not translated. ${messageOf(error)}`)
      return undefined
    }
  }

  async function collectCues(): Promise<void> {
    for (const { track, end, company } of left.splice(0)) {
      const { block, language, state, arrivals } = track
      const start = arrivals[0]!
      if (!block.translatable || (state === 'unsure' && track.isTentative) || end - start < SHORTEST_CUE_MS) continue
      const translation = await translate(track, company)
      const path = paths.get(track)
      const first = path?.[0]?.box ?? shift(block.box, region)
      cues.push({
        ...movedBy(block, relativeTo(first, block.box)),
        ...(path && { path: [...path, { box: shift(block.box, region), until: end / 1000 }] }),
        translation: translation?.text ? translation : undefined,
        language,
        start: start / 1000,
        end: end / 1000,
      })
    }
  }

  /** Reads all that the latest frame has to give, before the `next` takes its place. */
  async function readAll(next?: Frame): Promise<void> {
    for (let scan = tracker.nextScan(next); scan; scan = tracker.nextScan(next)) {
      tracker.accept(scan, await readScan(reader, scan, pair.from))
    }
    onScreen = [...tracker.tracks]
  }

  const onDamage = (complaint: string): unknown => problems.add(`Part of the video is damaged: ${complaint}.`)
  for await (const frame of sampleFrames(video, region, { ...options, onDamage })) {
    signal?.throwIfAborted()
    await readAll(frame)
    tracker.observe(frame, stats.frames++ * SAMPLE_MS)
    await collectCues()
    options.onProgress?.((stats.frames * SAMPLE_MS) / 1000)
  }
  await readAll()
  tracker.end(stats.frames * SAMPLE_MS)
  await collectCues()
  cues.sort((a, b) => a.start - b.start || a.box.y - b.box.y || a.box.x - b.box.x)
  return { width: video.width, height: video.height, to: pair.to, cues, stats, problems: [...problems] }
}
