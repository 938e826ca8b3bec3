import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Frame } from '../../src/core/picture/frame.ts'
import type { Size } from '../../src/core/maths/geometry.ts'
import { createLiveSession, type LiveSessionOptions } from '../../src/core/live/live-session.ts'
import type { LiveStats } from '../../src/core/live/live-stats.ts'
import type { FrameReader, Reading } from '../../src/core/ocr/reader.ts'
import type { Scene } from '../../src/core/scene/scene.ts'
import { throughCaptureCard } from './capture-card.ts'
import type { Clip } from './clips.ts'
import { Stage } from './stage.ts'

export interface ReplayOptions extends Partial<Pick<LiveSessionOptions, 'newestLineOnly' | 'translate'>> {
  reader: FrameReader
  size: Size
  mjpeg?: boolean
  /** How much of the clip's time a read takes. Each of its two steps alone takes half. By default, as long as it really took. */
  readMs?: number
  /** Sees each frame first. It takes none of the clip's time. */
  onFrame?: (frame: Frame, time: number) => Promise<void> | void
}

/** Everything that a session did. Times are the clip's, in milliseconds. */
export interface Replay {
  scenes: { time: number; scene: Scene }[]
  translated: string[]
  settled: string[]
  reads: { time: number; ms: number; detects: boolean; texts: string[] }[]
  /** The real cost of each `push`. */
  pushes: { time: number; ms: number }[]
  errors: unknown[]
  stats: LiveStats
}

/**
 * Plays a clip to a live session on a simulated clock, on which drawing the clip takes no time.
 * A read's answer is held back until the clock has passed its duration, so frames keep coming meanwhile.
 */
export async function replay(clip: Clip, options: ReplayOptions): Promise<Replay> {
  const { reader, size, mjpeg, readMs, translate, newestLineOnly } = options
  const log: Omit<Replay, 'stats'> = { scenes: [], translated: [], settled: [], reads: [], pushes: [], errors: [] }
  let clock = 0
  let running: Promise<{ readyAt: number; deliver: () => void }> | undefined

  function timed<T extends Reading | unknown[]>(detects: boolean, share: number, call: () => Promise<T>): Promise<T> {
    return new Promise((resolve) => {
      const time = clock
      running = nextTurn().then(async () => {
        const started = performance.now()
        const answer = call()
        const result = await answer.catch(() => [])
        const ms = performance.now() - started
        log.reads.push({ time, ms, detects, texts: 'blocks' in result ? result.blocks.map(({ text }) => text) : [] })
        return { readyAt: time + (readMs === undefined ? ms : share * readMs), deliver: () => resolve(answer) }
      })
    })
  }

  async function runUntil(time: number): Promise<void> {
    for (await nextTurn(); running; await nextTurn()) {
      const { readyAt, deliver } = await running
      if (readyAt > time) break
      running = undefined
      clock = Math.max(clock, readyAt)
      deliver()
    }
    clock = time
  }

  const session = createLiveSession({
    pair: { from: 'ja', to: 'en' },
    newestLineOnly,
    reader: {
      read: (frame, from) => timed(true, 1, () => reader.read(frame, from)),
      detect: (frame) => timed(true, 0.5, () => reader.detect(frame)),
      recognise: (frame, boxes, from) => timed(false, 0.5, () => reader.recognise(frame, boxes, from)),
    },
    async translate(request, signal, onPartial) {
      log.translated.push(request.text)
      return translate ? translate(request, signal, onPartial) : { text: `[${request.text}]`, translator: 'echo' }
    },
    onScene: (scene) => log.scenes.push({ time: clock, scene }),
    onSettled: ({ text }) => log.settled.push(text),
    onError: (error) => log.errors.push(error),
  })
  const stage = new Stage(size)
  while (clock < clip.duration) {
    clip.draw(stage, clock)
    const frame: Frame = mjpeg ? await throughCaptureCard(stage.frame(), clock) : stage.frame()
    await options.onFrame?.(frame, clock)
    const started = performance.now()
    session.push(frame, clock)
    log.pushes.push({ time: clock, ms: performance.now() - started })
    await runUntil(clock + session.sampleDelay())
  }
  session.dispose()
  return { ...log, stats: session.stats }
}
