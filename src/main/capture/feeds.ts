// Turns a display or a window into a feed that a page can open.
import { screen } from 'electron'
import type { DesktopTarget } from '../../core/desktop/target.ts'
import type { FeedSpec, ReadFeed } from '../../core/ipc/capture.ts'
import type { RequestInput } from '../../core/ipc/channels.ts'
import type { Surface, UnderPointer } from '../../core/desktop/desktop-link.ts'
import { containsPoint } from '../../core/maths/geometry.ts'
import { UserError } from '../../core/user-error.ts'
import { exactPointer } from './pointer.ts'
import { forgetScreenSources, screenSources } from './screen-sources.ts'
import { toSystemUnits, type Surveyor } from './survey.ts'

export { screenPermission } from './list-sources.ts'

export function onDisplaysChanged(listener: () => void): void {
  screen.on('display-added', listener).on('display-removed', listener).on('display-metrics-changed', listener)
}

type Placed = Pick<DesktopTarget, 'kind' | 'id' | 'bounds'>

const surfaceOf = ({ kind, id, bounds }: Placed): Surface =>
  kind === 'window' ? { kind, id } : { kind, box: toSystemUnits(bounds) }

export class Feeds {
  readonly #surveyor: Surveyor

  constructor(surveyor: Surveyor) {
    this.#surveyor = surveyor
    onDisplaysChanged(forgetScreenSources)
  }

  /** A stream, which can also be shown. */
  async of({ kind, id, bounds }: Placed): Promise<FeedSpec> {
    // For a window too, because it is what asks for macOS's permission.
    const screens = await screenSources()
    const target = { kind, id }
    if (kind === 'window') {
      const inside = {
        width: bounds.width,
        height: bounds.height,
        scaleFactor: screen.getDisplayMatching(bounds).scaleFactor,
      }
      return { kind: 'desktop', id: `window:${id}:0`, target, ...(process.platform === 'win32' && { inside }) }
    }
    const source = screens.get(id)
    if (source) return { kind: 'desktop', id: source, target }
    throw new UserError('This screen cannot be captured.', 'Choose the game’s window as the source instead.')
  }

  /** The cheapest way to get frames to read. */
  async toRead(place: Placed): Promise<ReadFeed> {
    return (await this.#surveyor.canWatch()) ? { kind: 'direct', surface: surfaceOf(place) } : this.of(place)
  }

  /** What the mouse pointer hides in a stream's frames. */
  async underPointer({
    target,
    size,
    within,
  }: RequestInput<'frames:under-pointer'>): Promise<UnderPointer | undefined> {
    const isWindow = target.kind === 'window'
    const [pointer, desktop] = await Promise.all([
      exactPointer(),
      isWindow ? this.#surveyor.survey(target.id) : this.#surveyor.glance(),
    ])
    const bounds = (isWindow ? desktop.windows : desktop.displays).find(({ id }) => id === target.id)?.bounds
    if (!bounds || !containsPoint(bounds, pointer)) return undefined
    const zoom = size.width / bounds.width
    const inFrame = { x: (pointer.x - bounds.x) * zoom, y: (pointer.y - bounds.y) * zoom }
    return this.#surveyor.underPointer({
      surface: surfaceOf({ ...target, bounds }),
      size,
      pointer: inFrame,
      zoom,
      within,
    })
  }

  /**
   * Wayland shows its own chooser when the stream opens, whatever the id. Listing sources first would show it twice,
   * and crashes Electron 33 when the user cancels.
   */
  fromPortal(type: 'screen' | 'window'): FeedSpec {
    return { kind: 'desktop', id: `${type}:0:0`, isOneOff: true }
  }
}
