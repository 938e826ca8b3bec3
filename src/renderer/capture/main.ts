// The hidden page that captures screens and windows: once for a hotkey, or on and on for live mode.
import { capturesOverlay } from '../../core/desktop/overlay-probe.ts'
import type { WatchJob } from '../../core/ipc/capture.ts'
import { listen, request } from '../shared/bridge.ts'
import { HeldPicture } from '../shared/capture/held-picture.ts'
import { openSource } from '../shared/capture/open-source.ts'
import type { Source } from '../shared/capture/source.ts'
import { watchSource } from '../shared/capture/watch.ts'
import { learningListeners } from '../shared/learning/learning-listeners.ts'
import { listenToGamepads } from './poll-gamepads.ts'

const held = new HeldPicture()
let watching: { source: Source; stop: AbortController } | undefined

function watch(job: WatchJob | undefined): void {
  watching?.stop.abort()
  watching = undefined
  if (!job?.feed) return
  const stop = new AbortController()
  const source = openSource(job.feed, (fault) => void request('live:feed', { job: job.id, fault }), stop.signal)
  watching = { source, stop }
  watchSource(source, job, stop.signal)
}

listen({
  ...learningListeners(() => watching?.source.still()),
  grab: (feed) => held.grab(feed),
  read: (job) => held.read(job),
  'read-rest': () => held.readRest(),
  guard: (job) => held.guard(job),
  probe: async () => capturesOverlay(await held.get()),
  watch,
  gamepad: listenToGamepads,
})
