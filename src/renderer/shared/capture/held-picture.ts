import { PointerEraser } from '../../../core/desktop/pointer-eraser.ts'
import type { FeedSpec, GuardJob, ReadFeed, ReadJob } from '../../../core/ipc/capture.ts'
import type { Answer } from '../../../core/ipc/channels.ts'
import type { WatchedFrame } from '../../../core/live/watched-frame.ts'
import { wholeBox, type Box } from '../../../core/maths/geometry.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import type { Scene, SceneBlock } from '../../../core/scene/scene.ts'
import { tidyLater } from '../../../core/tidy-later.ts'
import { offerStill } from '../learning/offer-still.ts'
import { grabDirectly } from './direct-source.ts'
import { playStream } from './feed.ts'
import { guardPart, type ReadPicture } from './guard-blocks.ts'
import { openSource } from './open-source.ts'
import { openStream, stopStream } from './open-stream.ts'
import { readSpeechFirst, type FirstReading } from './read-regions.ts'
import { imageOf, Sampler } from './sampler.ts'
import type { Source } from './source.ts'
import { uncover } from './stream-source.ts'

const GRAB_FRAME_RATE = 30

/** A new stream's first frame is captured after it opens, so it cannot be a stale one. */
async function grabFromStream(feed: FeedSpec): Promise<WatchedFrame> {
  const stream = await openStream(feed, GRAB_FRAME_RATE)
  const video = document.createElement('video')
  try {
    await playStream(video, stream)
    const { frame, box } = new Sampler().sample(video)
    const size = { width: box.width, height: box.height }
    return await uncover(frame, [wholeBox(size)], { feed, size, origin: box, eraser: new PointerEraser() })
  } finally {
    stopStream(stream)
    video.srcObject = null
  }
}

async function takePicture(from: ReadFeed | HTMLVideoElement): Promise<WatchedFrame> {
  if (from instanceof HTMLVideoElement) return new Sampler().sample(from).frame
  return from.kind === 'direct' ? grabDirectly(from.surface) : grabFromStream(from)
}

/** One slot for the picture of a press. When presses come faster than reading, only the newest is read. */
export class HeldPicture {
  #held?: Promise<WatchedFrame>
  #reading: Promise<unknown> = Promise.resolve()
  #read?: ReadPicture & FirstReading
  #speechPlaces: Box[] = []
  #guarding = new AbortController()

  async grab(from: ReadFeed | HTMLVideoElement | undefined): Promise<Answer<'grab'>> {
    if (!from) throw new Error('There is no source to take a picture of. Choose one in Kasane’s window.')
    const { width, height, unknown } = await (this.#held = takePicture(from))
    return { width, height, unknown }
  }

  get(): Promise<Frame> {
    return this.#held ?? Promise.reject(new Error('The picture was lost. Try again.'))
  }

  async read(job: ReadJob): Promise<Scene> {
    const held = this.get()
    await this.#reading
    const frame = await held
    if (held !== this.#held) throw new Error('A newer picture took this one’s place.')
    const reading = readSpeechFirst(frame, job, this.#speechPlaces)
    this.#reading = reading.catch(() => undefined)
    offerStill(() => imageOf(frame))
    this.release()
    this.#read = { frame, ...(await reading) }
    this.#noteSpeeches(this.#read.scene)
    return this.#read.scene
  }

  /** Its blocks go after those that `read` gave. */
  async readRest(): Promise<SceneBlock[]> {
    const read = this.#read
    if (!read?.readRest) return []
    const { blocks } = await read.readRest()
    read.scene = { ...read.scene, blocks: [...read.scene.blocks, ...blocks] }
    this.#noteSpeeches(read.scene)
    return blocks
  }

  #noteSpeeches({ blocks }: Scene): void {
    const places = blocks.filter(({ role }) => role === 'speech').map(({ box }) => box)
    if (places.length > 0) this.#speechPlaces = places
  }

  /** Takes the place of the guard before. Without a job, it stops and lets the picture go. `own` is the source of a part that names none. */
  guard(job: GuardJob | undefined, own?: Source): void {
    this.#guarding.abort()
    const { signal } = (this.#guarding = new AbortController())
    const read = this.#read
    if (!job) this.#read = undefined
    if (!job || !read) return
    for (const part of job.parts) {
      // The main process sees for itself when a window has gone.
      const source = part.feed ? openSource(part.feed, () => undefined, signal) : own
      if (source) guardPart(read, part, source, { ...job, signal })
    }
  }

  release(): void {
    this.#held = undefined
    tidyLater()
  }
}
