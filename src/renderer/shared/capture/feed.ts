import type { FeedSpec } from '../../../core/ipc/capture.ts'
import { messageOf } from '../../../core/user-error.ts'
import { openStream, stopStream } from './open-stream.ts'

export type FeedState =
  /** `hint`: it is taking long, and this may be why. */
  { kind: 'opening'; hint?: string } | { kind: 'playing'; hasSound: boolean } | { kind: 'failed'; message: string }

const RETRY_MS = 1500
/** A window that is minimised, or a card with no signal, may open and then send nothing. */
const FIRST_FRAME_MS = 10_000
/** Nothing tells a dialog that is still open from a window that stands still, of which GNOME may send no picture. */
const NO_PICTURE_YET =
  'No picture has come yet. Pick the game in your desktop’s dialog. If you have, make the game draw something: click in it, or move its window.'

/** Resolves when `video` holds the stream's first frame. */
export async function playStream(video: HTMLVideoElement, stream: MediaStream): Promise<void> {
  video.srcObject = stream
  let timer: number | undefined
  const tooLate = new Promise<never>((_, reject) => {
    const message = 'The source sends no picture. Check that it is on and not minimised.'
    timer = window.setTimeout(() => reject(new Error(message)), FIRST_FRAME_MS)
  })
  await Promise.race([video.play(), tooLate]).finally(() => clearTimeout(timer))
}

export interface FeedOptions {
  frameRate: number
  onState(state: FeedState): void
  onGivenUp?(): void
}

/** Plays one long-lived stream in `video`, and opens it again whenever it is lost, until `signal` aborts. */
export function keepPlaying(video: HTMLVideoElement, feed: FeedSpec, options: FeedOptions, signal: AbortSignal): void {
  const report = (state: FeedState): void => {
    if (!signal.aborted) options.onState(state)
  }

  const playUntilLost = async (): Promise<void> => {
    const isShared = feed.kind === 'desktop' && feed.isOneOff
    const slow = isShared
      ? setTimeout(() => report({ kind: 'opening', hint: NO_PICTURE_YET }), FIRST_FRAME_MS)
      : undefined
    const stream = await openStream(feed, options.frameRate).finally(() => clearTimeout(slow))
    const played = new AbortController()
    try {
      signal.throwIfAborted()
      const lost = new Promise((resolve) => {
        signal.addEventListener('abort', resolve, { signal: played.signal })
        stream.getVideoTracks()[0]?.addEventListener('ended', resolve)
      })
      await Promise.race([
        lost,
        playStream(video, stream).then(() => report({ kind: 'playing', hasSound: stream.getAudioTracks().length > 0 })),
      ])
      await lost
      report({ kind: 'failed', message: 'The picture was lost. Reconnecting…' })
    } finally {
      played.abort()
      stopStream(stream)
      if (video.srcObject === stream) video.srcObject = null
    }
  }

  report({ kind: 'opening' })
  void (async () => {
    while (!signal.aborted) {
      await playUntilLost().catch((error: unknown) => report({ kind: 'failed', message: messageOf(error) }))
      if (feed.kind === 'desktop' && feed.isOneOff) break
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    }
    if (!signal.aborted) options.onGivenUp?.()
  })()
}
