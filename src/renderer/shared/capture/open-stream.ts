import type { FeedSpec } from '../../../core/ipc/capture.ts'
import { msg } from '../../../core/msg.ts'
import type { CameraSource, Device } from '../../../core/settings/profile.ts'
import { messageOf, UserError } from '../../../core/user-error.ts'
import { whenShared } from './when-shared.ts'
import { withoutTitleBar } from './without-title-bar.ts'

/** Without a limit above any display's size, Chromium scales the stream down. */
const LARGEST_SIDE = 16_384

/** The id of a stored device. Its label finds it again when another port has given it a new one. */
async function findDevice(kind: MediaDeviceKind, { id, label }: Device): Promise<string | undefined> {
  const devices = (await navigator.mediaDevices.enumerateDevices()).filter((device) => device.kind === kind)
  return (devices.find(({ deviceId }) => deviceId === id) ?? devices.find((device) => device.label === label))?.deviceId
}

async function cameraConstraints({
  video,
  audio,
  resolution,
  frameRate,
}: CameraSource): Promise<MediaStreamConstraints> {
  const videoId = await findDevice('videoinput', video)
  if (videoId === undefined) throw new DOMException('No such device', 'NotFoundError')
  const audioId = audio && (await findDevice('audioinput', audio))
  const [width, height] = resolution.split('x').map(Number)
  return {
    video: { deviceId: { exact: videoId }, width, height, frameRate },
    // Processing that is meant for speech would ruin a game's sound.
    audio: audioId !== undefined && {
      deviceId: { exact: audioId },
      channelCount: 2,
      echoCancellation: false,
      noiseSuppression: false,
      autoGainControl: false,
    },
  }
}

function desktopConstraints(id: string, maxFrameRate: number): MediaStreamConstraints {
  const size = { minWidth: 1, minHeight: 1, maxWidth: LARGEST_SIDE, maxHeight: LARGEST_SIDE }
  const mandatory = { chromeMediaSource: 'desktop', chromeMediaSourceId: id, maxFrameRate, ...size }
  return { video: { mandatory } as MediaTrackConstraints }
}

function explain(feed: FeedSpec, cause: unknown): UserError {
  const name = cause instanceof DOMException ? cause.name : ''
  if (feed.kind === 'desktop') {
    return name === 'NotAllowedError'
      ? new UserError(
          'Kasane is not allowed to see the screen.',
          'Allow screen recording for it in your system’s privacy settings, then restart Kasane.',
        )
      : new UserError(`The screen could not be captured (${messageOf(cause)}).`, 'Try again, or choose another source.')
  }
  const card = feed.video.label || msg`The capture card`
  if (name === 'NotAllowedError') {
    return new UserError(`Kasane is not allowed to use ${card}.`, 'Allow the camera in your system’s privacy settings.')
  }
  if (name === 'NotReadableError')
    return new UserError(`${card} is busy.`, 'Close the program that uses it, such as OBS.')
  return new UserError(`${card} is not connected.`, 'Plug it in, and the picture comes back by itself.')
}

export const stopStream = (stream: MediaStream): void => stream.getTracks().forEach((track) => track.stop())

/** `frameRate` limits a screen or window. A camera always runs at its own. */
export async function openStream(feed: FeedSpec, frameRate: number): Promise<MediaStream> {
  try {
    const constraints = feed.kind === 'camera' ? await cameraConstraints(feed) : desktopConstraints(feed.id, frameRate)
    const stream = await navigator.mediaDevices.getUserMedia(constraints)
    if (feed.kind === 'camera') return stream
    if (feed.isOneOff) return await whenShared(stream)
    return feed.inside ? withoutTitleBar(stream, feed.inside) : stream
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    // The picture matters more than the sound.
    if (feed.kind === 'camera' && feed.audio) return openStream({ ...feed, audio: undefined }, frameRate)
    throw explain(feed, cause)
  }
}
