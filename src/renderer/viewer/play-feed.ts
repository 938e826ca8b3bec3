// The viewer's picture and sound. The browser plays them by itself, so they never wait for anything of ours.
import { within } from '../../core/deadline.ts'
import { isFlatPicture } from '../../core/desktop/flat-picture.ts'
import type { Size } from '../../core/maths/geometry.ts'
import type { Messages } from '../../core/ipc/channels.ts'
import { Observable } from '../../core/observable.ts'
import { request } from '../shared/bridge.ts'
import { keepPlaying, type FeedState } from '../shared/capture/feed.ts'
import { sizeOf } from '../shared/capture/sampler.ts'

const FRAME_RATE = 60
/** The user may have the desktop's dialog to answer. */
const LONGEST_OPENING_MS = 60_000
/** A loading screen can be black for a while too, so the hint waits. */
const FLAT = { checkEveryMs: 2000, checksBeforeHint: 5, side: 32 }

export const video = document.createElement('video')
export const player = new Observable<{ feed: FeedState; size?: Size; seemsBlank: boolean }>({
  feed: { kind: 'opening' },
  seemsBlank: false,
})

video.addEventListener('resize', () => video.videoWidth > 0 && player.update({ size: sizeOf(video) }))

function watchForNoSignal(signal: AbortSignal): void {
  const context = new OffscreenCanvas(FLAT.side, FLAT.side).getContext('2d', { willReadFrequently: true })
  let flatChecks = 0
  const timer = setInterval(() => {
    if (!context || player.get().feed.kind !== 'playing') return
    context.imageSmoothingQuality = 'medium'
    context.drawImage(video, 0, 0, FLAT.side, FLAT.side)
    flatChecks = isFlatPicture(context.getImageData(0, 0, FLAT.side, FLAT.side)) ? flatChecks + 1 : 0
    player.update({ seemsBlank: flatChecks >= FLAT.checksBeforeHint })
  }, FLAT.checkEveryMs)
  signal.addEventListener('abort', () => clearInterval(timer))
}

let playing = new AbortController()

export function play(feed: Messages['play']): void {
  playing.abort()
  playing = new AbortController()
  player.update({ seemsBlank: false })
  if (feed.kind === 'missing') return player.update({ feed: { kind: 'failed', message: feed.reason } })
  keepPlaying(
    video,
    feed,
    {
      frameRate: FRAME_RATE,
      onState: (state) => player.update({ feed: state }),
      onGivenUp: () => void request('viewer:sharing-ended'),
    },
    playing.signal,
  )
  if (feed.kind === 'camera') watchForNoSignal(playing.signal)
}

/** Resolves once there is a picture, and rejects with the reason when there cannot be one. */
export function whenPlaying(): Promise<HTMLVideoElement> {
  const started = new Promise<HTMLVideoElement>((resolve, reject) => {
    const check = (): void => {
      const { feed } = player.get()
      if (feed.kind === 'opening') return
      unsubscribe()
      if (feed.kind === 'failed') reject(new Error(feed.message))
      else resolve(video)
    }
    const unsubscribe = player.subscribe(check)
    check()
  })
  return within(
    LONGEST_OPENING_MS,
    started,
    () => new Error('The viewer has no picture yet. Try again when it has one.'),
  )
}
