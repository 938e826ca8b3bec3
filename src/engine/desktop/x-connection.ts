import type { Callback, Client, Display, Segment } from 'x11'
import { within } from '../../core/deadline.ts'
import { area, type Box } from '../../core/maths/geometry.ts'
import { BYTES_PER_PIXEL } from '../../core/picture/frame.ts'

const [Z_PIXMAP, ALL_PLANES] = [2, 0xffff_ffff]
/** At these depths a pixel is four bytes: blue, green, red and one to spare. */
const TRUE_COLOUR_DEPTHS = [24, 32]
const LITTLE_ENDIAN = 0

/** A connection that has broken answers nothing, and reports nothing. */
const ANSWER_MS = 10_000

export function reply<Reply>(ask: (callback: Callback<Reply>) => void): Promise<Reply> {
  const answered = new Promise<Reply>((resolve, reject) =>
    ask((error, answer) => {
      if (answer) resolve(answer)
      else reject(error)
      return true
    }),
  )
  return within(ANSWER_MS, answered, () => new Error('the X server does not answer'))
}

/** A line to the X server. Closing it frees all that was made on it. */
export class XConnection {
  readonly client: Client
  readonly root: number
  /** Null where the server shares no memory, as when it runs on another machine. */
  #segment?: Segment | null

  private constructor(client: Client, root: number) {
    this.client = client
    this.root = root
  }

  static async open(name?: string): Promise<XConnection> {
    const { default: x11 } = await import('x11')
    // Later errors are about windows that have closed, which the next request finds out.
    const display = await reply<Display>((done) =>
      x11.createClient({ display: name }, done).on('error', (error) => done(error ?? null)),
    )
    const [screen] = display.screen
    if (screen && TRUE_COLOUR_DEPTHS.includes(screen.root_depth) && display.image_byte_order === LITTLE_ENDIAN) {
      return new XConnection(display.client, screen.root)
    }
    display.client.terminate()
    throw new Error('The X server does not use 8 bits a colour.')
  }

  /** Rows of blue, green, red and padding, without the mouse pointer. They last until the next call. */
  async pixels(drawable: number, { x, y, width, height }: Box): Promise<Buffer> {
    const bytes = area({ width, height }) * BYTES_PER_PIXEL
    const request = [drawable, x, y, width, height, ALL_PLANES] as const
    const segment = await this.#sharedMemory(bytes)
    try {
      if (segment) {
        await reply((done) => segment.getImage(...request, Z_PIXMAP, 0, done))
        return segment.buffer.subarray(0, bytes)
      }
    } catch {
      // With shared memory the server refuses a window that hangs over the screen's edge, even if it has all its pixels.
    }
    return (await reply<{ data: Buffer }>((done) => this.client.GetImage(Z_PIXMAP, ...request, done))).data
  }

  close(): void {
    if (this.#segment) this.#segment.detach(() => this.client.terminate())
    else this.client.terminate()
  }

  async #sharedMemory(bytes: number): Promise<Segment | null> {
    if (this.#segment === null || (this.#segment && this.#segment.size >= bytes)) return this.#segment
    this.#segment?.detach()
    return (this.#segment = await reply<Segment>((done) =>
      this.client.require('shm', (error, shm) => (shm ? shm.createSegment(bytes, done) : done(error))),
    ).catch(() => null))
  }
}
