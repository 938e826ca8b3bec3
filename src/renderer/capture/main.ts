// The hidden page that captures screens and windows: once for a hotkey, or as a stream for live mode.
import { capturesOverlay } from '../../core/desktop/overlay-probe.ts'
import type { WatchJob } from '../../core/ipc/capture.ts'
import { isSameData } from '../../core/observable.ts'
import { listen, request } from '../shared/bridge.ts'
import { keepPlaying, type FeedState } from '../shared/capture/feed.ts'
import { HeldPicture } from '../shared/capture/held-picture.ts'
import { Sampler } from '../shared/capture/sampler.ts'
import { LOW_POWER_SLOWDOWN, watchVideo } from '../shared/capture/watch.ts'
import { listenToGamepads } from './gamepad.ts'

/** A little above the tracker's ten samples a second, so that no two samples are the same frame. */
const FRAME_RATE = 12

const held = new HeldPicture()
let stream: { key: unknown; video: HTMLVideoElement; state?: FeedState; stop: AbortController } | undefined
let watch: { id: number; stop: AbortController } | undefined

function reportFeed(): void {
  if (!watch || !stream?.state) return
  void request('live:feed', { job: watch.id, fault: stream.state.kind === 'failed' ? stream.state.message : undefined })
}

/** The stream outlives a change of regions or languages. */
function videoFor({ feed, lowPower }: WatchJob): HTMLVideoElement {
  const key = [feed, lowPower]
  if (stream && isSameData(stream.key, key)) return stream.video
  stream?.stop.abort()
  const opened: typeof stream = (stream = { key, video: document.createElement('video'), stop: new AbortController() })
  const frameRate = lowPower ? FRAME_RATE / LOW_POWER_SLOWDOWN : FRAME_RATE
  const onState = (state: FeedState): void => {
    opened.state = state
    reportFeed()
  }
  if (feed) keepPlaying(opened.video, feed, { frameRate, onState }, opened.stop.signal)
  return opened.video
}

function startWatch(job: WatchJob | undefined): void {
  watch?.stop.abort()
  watch = job && { id: job.id, stop: new AbortController() }
  if (job && watch) {
    watchVideo(videoFor(job), job, watch.stop.signal)
    reportFeed()
  } else {
    stream?.stop.abort()
    stream = undefined
  }
}

listen({
  grab: (feed) => held.grab(feed),
  read: (job) => held.read(job),
  async probe() {
    const { frame } = new Sampler().sample(await held.get())
    held.release()
    return capturesOverlay(frame)
  },
  watch: startWatch,
  gamepad: listenToGamepads,
})
