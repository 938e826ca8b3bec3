import { SAMPLE_MS } from '../../../core/live/changes/timing.ts'
import type { Uncover, WatchedFrame } from '../../../core/live/watched-frame.ts'
import type { Box, Size } from '../../../core/maths/geometry.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import { freePixels } from '../../../core/picture/free-pixels.ts'

/** Low-power mode waits this many times as long between samples. */
const LOW_POWER_SLOWDOWN = 2.5

export interface RegionFeed {
  /** Nothing while there is no picture. The same frame again means that nothing has changed. */
  take(): WatchedFrame | undefined
  uncover?: Uncover | undefined
}

/** A picture that goes on: a stream, or a surface of the X server. */
export interface Source {
  size(): Size
  /** Ignored areas come out flat, so they neither change nor read. */
  region(area: Box, ignored: readonly Box[]): RegionFeed
  /** Resolves when the next sample is due. One that knows when it changes waits for that, but at least `leastMs`. */
  pause(pace: { since: number; leastMs: number; wantedMs: number }): Promise<void>
  still(): ImageBitmapSource | undefined
}

export const sleepUntil = (time: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, time - performance.now()))

/** Calls `sample` until `signal` aborts. It gives the milliseconds until it wants the next. If it throws, so does this. */
export async function keepSampling(
  source: Source,
  { lowPower, signal }: { lowPower: boolean; signal: AbortSignal },
  sample: (now: number) => number | Promise<number>,
): Promise<void> {
  const slowdown = lowPower ? LOW_POWER_SLOWDOWN : 1
  while (!signal.aborted) {
    const since = performance.now()
    const wantedMs = slowdown * (await sample(since))
    await source.pause({ since, leastMs: slowdown * SAMPLE_MS, wantedMs })
  }
}

/** Frees each frame as soon as nobody holds it. */
export class FrameKeeper {
  #frames: Frame[] = []

  keep(frame: Frame, isHeld: (frame: Frame) => boolean): void {
    const frames = [...new Set([...this.#frames, frame])]
    this.#frames = frames.filter((each) => each === frame || isHeld(each))
    for (const each of frames) if (!this.#frames.some(({ data }) => data === each.data)) freePixels(each)
  }
}
