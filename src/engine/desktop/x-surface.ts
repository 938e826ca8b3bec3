import type { CompositeExtension } from 'x11'
import type { Surface } from '../../core/desktop/desktop-link.ts'
import { intersection, wholeBox, type Box, type Size } from '../../core/maths/geometry.ts'
import { reply, XConnection } from './x-connection.ts'

export function toRgba(rows: Buffer, data = new Uint8ClampedArray(rows.length)): Uint8ClampedArray<ArrayBuffer> {
  data.set(rows)
  const words = new Int32Array(data.buffer)
  for (let index = 0; index < words.length; index++) {
    const pixel = words[index]!
    words[index] = 0xff000000 | ((pixel & 0xff) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 0xff)
  }
  return data
}

/** A window or a display of the X server, on a connection of its own. */
export class XSurface {
  readonly x: XConnection
  readonly drawable: number
  readonly #surface: Surface

  private constructor(x: XConnection, surface: Surface) {
    this.x = x
    this.drawable = surface.kind === 'window' ? surface.id : x.root
    this.#surface = surface
  }

  static async open(surface: Surface): Promise<XSurface> {
    const x = await XConnection.open()
    try {
      if (surface.kind === 'window') {
        // Without a compositor, only this keeps the parts of a window that others cover.
        const composite = await reply<CompositeExtension>((done) => x.client.require('composite', done))
        composite.RedirectWindow(surface.id, composite.Redirect.Automatic)
      }
      return new XSurface(x, surface)
    } catch (error) {
      x.close()
      throw error
    }
  }

  /** Its part of the drawable, as it is now. */
  async box(): Promise<Box> {
    const whole = wholeBox(await reply<Size>((done) => this.x.client.GetGeometry(this.drawable, done)))
    return (this.#surface.kind === 'display' && intersection(this.#surface.box, whole)) || whole
  }
}
