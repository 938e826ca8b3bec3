import { letterbox } from '../../core/desktop/coordinates.ts'
import type { WatchJob } from '../../core/ipc/capture.ts'
import { listenWithModel } from '../shared/app-model.ts'
import '../shared/bare-page.css'
import { request } from '../shared/bridge.ts'
import { HeldPicture } from '../shared/capture/held-picture.ts'
import { StreamSource } from '../shared/capture/stream-source.ts'
import { watchSource } from '../shared/capture/watch.ts'
import { learningListeners } from '../shared/learning/learning-listeners.ts'
import { mount } from '../shared/mount.tsx'
import { cancelPick, pickArea } from '../shared/picking/region-picker.tsx'
import { present } from '../shared/stage/present.ts'
import { play, player, video, whenPlaying } from './play-feed.ts'
import { Viewer } from './viewer.tsx'

const held = new HeldPicture()
const source = new StreamSource(video)
let watching = new AbortController()

function watch(job: WatchJob | undefined): void {
  watching.abort()
  watching = new AbortController()
  if (!job) return
  watchSource(source, job, watching.signal)
  const stopReporting = player.watch(
    ({ feed }) => (feed.kind === 'failed' ? feed.message : feed.kind === 'opening' ? feed.hint : undefined),
    (fault) => void request('live:feed', { job: job.id, fault }),
  )
  watching.signal.addEventListener('abort', stopReporting)
}

mount(<Viewer />)
listenWithModel({
  ...learningListeners(() => video),
  play,
  present,
  watch,
  async grab() {
    return held.grab(await whenPlaying())
  },
  async pick() {
    const picture = await held.get()
    return pickArea(picture, letterbox(picture, { width: innerWidth, height: innerHeight }))
  },
  'cancel-pick': cancelPick,
  read: (job) => held.read(job),
  'read-rest': () => held.readRest(),
  guard: (job) => held.guard(job, source),
})
