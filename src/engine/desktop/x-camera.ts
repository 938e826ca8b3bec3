import { inTurn } from '../../core/in-turn.ts'
import type { Surface } from '../../core/desktop/desktop-link.ts'
import { isSameData } from '../../core/observable.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { freePixels } from '../../core/picture/free-pixels.ts'
import { toRgba, XSurface } from './x-surface.ts'

/** Longer than a player takes over a line. */
const READY_FOR_MS = 20_000

/** Takes single pictures. Connecting and fresh memory are most of their cost, so it keeps both for the next press. */
export class XCamera {
  #aimed?: { surface: Surface; source: XSurface; data?: Uint8ClampedArray<ArrayBuffer> }
  #timer?: NodeJS.Timeout
  readonly #inTurn = inTurn()

  /** The pixels last until the next picture. */
  take(surface: Surface): Promise<Frame> {
    return this.#inTurn(() =>
      this.#take(surface).catch((error: unknown) => {
        this.#putAway()
        throw error
      }),
    )
  }

  async #take(surface: Surface): Promise<Frame> {
    clearTimeout(this.#timer)
    if (!isSameData(surface, this.#aimed?.surface)) this.#putAway()
    const aimed = (this.#aimed ??= { surface, source: await XSurface.open(surface) })
    const box = await aimed.source.box()
    const rows = await aimed.source.x.pixels(aimed.source.drawable, box)
    aimed.data = toRgba(rows, aimed.data?.length === rows.length ? aimed.data : undefined)
    this.#timer = setTimeout(() => this.#putAway(), READY_FOR_MS).unref()
    return { width: box.width, height: box.height, data: aimed.data }
  }

  #putAway(): void {
    const { source, data } = this.#aimed ?? {}
    this.#aimed = undefined
    source?.x.close()
    if (data) freePixels({ data })
  }
}
