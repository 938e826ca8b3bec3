import { setTimeout as sleep } from 'node:timers/promises'
import type { DamageExtension } from 'x11'
import type { Band, Surface } from '../../core/desktop/desktop-link.ts'
import { intersection, union, type Box, type Size } from '../../core/maths/geometry.ts'
import { BYTES_PER_PIXEL } from '../../core/picture/frame.ts'
import { reply } from './x-connection.ts'
import { toRgba, XSurface } from './x-surface.ts'

/** Many games draw the same picture again and again. After each such false alarm, the next look waits this long. */
const FALSE_ALARM_MS = 160

/** Follows a window or a display through the X server, which says when and where it is drawn on. A still one is free. */
export class XWatch {
  readonly #source: XSurface
  readonly #forgetDamage: () => void
  #damaged?: Box
  #onDamage?: () => void
  /** The picture as it was last given out, in the server's own order of colours. */
  #known?: Size & { rows: Buffer }

  private constructor(source: XSurface, damage: DamageExtension) {
    this.#source = source
    const { x, drawable } = source
    const id = x.client.AllocID()
    damage.Create(id, drawable, damage.ReportLevel.BoundingBox)
    this.#forgetDamage = () => damage.Subtract(id, 0, 0)
    x.client.on('event', ({ name, area }) => {
      if (name !== 'DamageNotify') return
      const box = { x: area.x, y: area.y, width: area.w, height: area.h }
      this.#damaged = union([box, this.#damaged ?? box])
      this.#onDamage?.()
    })
  }

  static async open(surface: Surface): Promise<XWatch> {
    const source = await XSurface.open(surface)
    try {
      return new XWatch(source, await reply<DamageExtension>((done) => source.x.client.require('damage', done)))
    } catch (error) {
      source.x.close()
      throw error
    }
  }

  /** The rows that have changed since the last call, as soon as there are any. Nothing, once patience runs out. */
  async next(patienceMs: number): Promise<Band | undefined> {
    const end = performance.now() + patienceMs
    for (;;) {
      if (this.#known && !this.#damaged) await this.#damageOrTime(end - performance.now())
      const band = await this.#changedRows()
      if (band || performance.now() + FALSE_ALARM_MS >= end) return band
      await sleep(FALSE_ALARM_MS)
    }
  }

  close(): void {
    this.#onDamage?.()
    this.#source.x.close()
  }

  #damageOrTime(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(0, ms))
      this.#onDamage = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }

  async #changedRows(): Promise<Band | undefined> {
    // Damage that is reported before the answer is in this picture. What is drawn afterwards is reported again.
    this.#forgetDamage()
    const box = await this.#source.box()
    const { width, height } = box
    const known = this.#known?.width === width && this.#known.height === height ? this.#known : undefined
    const damaged = known ? this.#damaged && intersection(this.#damaged, box) : box
    this.#damaged = undefined
    if (!damaged) return undefined
    const rows = await this.#source.x.pixels(this.#source.drawable, { ...damaged, x: box.x, width })
    if (!known) {
      this.#known = { width, height, rows: Buffer.from(rows) }
      return { width, height, top: 0, data: toRgba(rows) }
    }
    const [rowBytes, top] = [width * BYTES_PER_PIXEL, damaged.y - box.y]
    const isSame = (row: number): boolean =>
      rows.compare(
        known.rows,
        (top + row) * rowBytes,
        (top + row + 1) * rowBytes,
        row * rowBytes,
        (row + 1) * rowBytes,
      ) === 0
    let [first, end] = [0, damaged.height]
    while (first < end && isSame(first)) first++
    while (end > first && isSame(end - 1)) end--
    if (first === end) return undefined
    const changed = rows.subarray(first * rowBytes, end * rowBytes)
    changed.copy(known.rows, (top + first) * rowBytes)
    return { width, height, top: top + first, data: toRgba(changed) }
  }
}
