import { areaInPixels } from '../../../core/desktop/coordinates.ts'
import { cutRegion, ignoredIn } from '../../../core/desktop/cut-region.ts'
import { FRAMES_PORT_CHANNEL } from '../../../core/ipc/bridge.ts'
import type { Band, DirectCapture, Surface } from '../../../core/desktop/desktop-link.ts'
import { connectRpc, type Remote } from '../../../core/ipc/rpc.ts'
import { intersection, type Box, type Size } from '../../../core/maths/geometry.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../../core/picture/frame.ts'
import { freePixels } from '../../../core/picture/free-pixels.ts'
import { messageOf, UserError } from '../../../core/user-error.ts'
import { request } from '../bridge.ts'
import { openWire } from '../ports.ts'
import { imageOf } from './sampler.ts'
import { sleepUntil, type RegionFeed, type Source } from './source.ts'

/** A still picture is sampled this seldom. Any change ends the wait. */
const STILL_MS = 1000
const RETRY_MS = 500

let connection: Promise<Remote<DirectCapture>> | undefined

async function connect(): Promise<Remote<DirectCapture>> {
  const wire = await openWire(FRAMES_PORT_CHANNEL, () => request('frames:connect')).catch((error: unknown) => {
    connection = undefined
    throw error
  })
  const remote = connectRpc<DirectCapture>(wire)
  wire.onClose(() => {
    connection = undefined
    remote.$close(new Error('the capture stopped'))
  })
  return remote
}

interface Watch {
  next(patienceMs: number): Promise<Band | undefined>
  close(): void
}

async function openWatch(surface: Surface): Promise<Watch> {
  const remote = await (connection ??= connect())
  const id = await remote.open(surface)
  return {
    next: (patienceMs) => remote.next(id, patienceMs),
    close: () => void remote.close(id).catch(() => undefined),
  }
}

const explain = (cause: unknown): UserError =>
  new UserError(`The screen could not be captured (${messageOf(cause)}).`, 'Try again, or choose another source.')

export async function grabDirectly(surface: Surface): Promise<Frame> {
  try {
    return await (await (connection ??= connect())).grab(surface)
  } catch (cause) {
    throw explain(cause)
  }
}

/** A window or a display of the X server. Only the rows that change are sent here. */
export class DirectSource implements Source {
  readonly #surface: Surface
  readonly #onFault: (fault: string | undefined) => void
  readonly #signal: AbortSignal
  /** Each is told which rows changed, or nothing when all did. */
  readonly #onChange = new Set<(rows?: Box) => void>()
  #watch?: Watch
  #picture?: Frame

  constructor(surface: Surface, onFault: (fault: string | undefined) => void, signal: AbortSignal) {
    this.#surface = surface
    this.#onFault = onFault
    this.#signal = signal
    signal.addEventListener('abort', () => this.#close())
  }

  size(): Size {
    return { width: this.#picture?.width ?? 0, height: this.#picture?.height ?? 0 }
  }

  still(): ImageBitmapSource | undefined {
    return this.#picture && imageOf(this.#picture)
  }

  region(wanted: Box, ignored: readonly Box[]): RegionFeed {
    let taken: { frame: Frame; box: Box } | undefined
    this.#onChange.add((rows) => {
      if (taken && (!rows || intersection(rows, taken.box))) taken = undefined
    })
    return {
      take: () => {
        const picture = this.#picture
        if (!picture) return undefined
        const box = areaInPixels(wanted, picture)
        return (taken ??= { box, frame: cutRegion(picture, box, ignoredIn(box, ignored, picture)) }).frame
      },
    }
  }

  async pause({ since, leastMs, wantedMs }: Parameters<Source['pause']>[0]): Promise<void> {
    if (this.#picture) await sleepUntil(since + leastMs)
    try {
      if (this.#signal.aborted) return
      this.#watch ??= await openWatch(this.#surface)
      const band = await this.#watch.next(wantedMs > leastMs ? STILL_MS : 0)
      if (this.#signal.aborted) this.#close()
      else if (band) this.#takeIn(band)
    } catch (cause) {
      this.#close()
      if (!this.#signal.aborted) this.#onFault(explain(cause).message)
      await sleepUntil(performance.now() + RETRY_MS)
    }
  }

  #takeIn(band: Band): void {
    const { width, height, top, data } = band
    const picture = this.#picture
    if (picture?.width !== width || picture.height !== height) {
      this.#forget()
      this.#picture = { width, height, data }
      return this.#onFault(undefined)
    }
    picture.data.set(data, top * width * BYTES_PER_PIXEL)
    for (const listener of this.#onChange)
      listener({ x: 0, y: top, width, height: data.length / (width * BYTES_PER_PIXEL) })
    freePixels(band)
  }

  #forget(): void {
    if (this.#picture) freePixels(this.#picture)
    this.#picture = undefined
    for (const listener of this.#onChange) listener()
  }

  #close(): void {
    this.#watch?.close()
    this.#watch = undefined
    this.#forget()
  }
}
