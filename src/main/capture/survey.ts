import { MessageChannelMain, screen } from 'electron'
import type { Desktop, DesktopWindow } from '../../core/desktop/desktop.ts'
import { mayBeGame } from '../../core/desktop/target.ts'
import { FRAMES_PORT_CHANNEL } from '../../core/ipc/bridge.ts'
import type { PointerQuestion, UnderPointer } from '../../core/desktop/desktop-link.ts'
import { roundOut, scale, type Box } from '../../core/maths/geometry.ts'
import type { WindowsProcess } from '../../engine/workers/windows-process.ts'
import { SupervisedProcess } from '../engines/supervised-process.ts'
import { Page } from '../ipc/page.ts'
import { hasXServer, hasXwayland, isMac, isWayland } from '../platform.ts'

function toDesktopUnits(bounds: Box): Box {
  if (isMac) return bounds
  if (process.platform === 'win32') return screen.screenToDipRect(null, bounds)
  // X11 has one scale for all its displays.
  return scale(bounds, 1 / screen.getPrimaryDisplay().scaleFactor)
}

export function toSystemUnits(bounds: Box): Box {
  if (isMac) return bounds
  if (process.platform === 'win32') return screen.dipToScreenRect(null, bounds)
  return roundOut(scale(bounds, screen.getPrimaryDisplay().scaleFactor))
}

/** The system's own id for a window, from Electron's `window:ID:0`. */
export const windowIdOf = (sourceId: string): number => Number(sourceId.split(':')[1])

/** Looks at the desktop: its displays, and other programs' windows. */
export class Surveyor {
  /** The window that each stored source was last found to be, however its title has changed since. */
  readonly knownWindows = new Map<string, number>()
  readonly #lister = new SupervisedProcess<WindowsProcess>({ name: 'windows', hungAfterMs: 10_000, isUrgent: true })

  #canWatch?: Promise<boolean>

  /** Without the windows, which take another process to list. */
  glance(): Desktop {
    const displays = screen.getAllDisplays().map(({ id, bounds, scaleFactor }) => ({ id, bounds, scaleFactor }))
    return { displays, windows: [] }
  }

  /** With `downTo`, the windows behind that one are left out. */
  async survey(downTo?: number): Promise<Desktop> {
    return { ...this.glance(), windows: isWayland && !hasXwayland ? [] : await this.#windows(downTo) }
  }

  /** Whether frames can come straight from the X server. `KASANE_CAPTURE=stream` says no, for a driver that it fails on. */
  async canWatch(): Promise<boolean> {
    // There the X server has its clients' windows, but no picture of the screen to try it on.
    if (hasXwayland) return true
    if (!hasXServer || process.env.KASANE_CAPTURE === 'stream') return false
    try {
      return await (this.#canWatch ??= this.#lister.call((remote) => remote.canWatch()))
    } catch {
      this.#canWatch = undefined
      return false
    }
  }

  /** Gives a page its own line for such frames. */
  async connect(page: Page): Promise<void> {
    const { port1, port2 } = new MessageChannelMain()
    await this.#lister.handOver(port1)
    page.window.webContents.postMessage(FRAMES_PORT_CHANNEL, undefined, [port2])
  }

  underPointer(question: PointerQuestion): Promise<UnderPointer | undefined> {
    return this.#lister.call((remote) => remote.underPointer(question))
  }

  renew(): void {
    this.#lister.renew()
  }

  stop(): void {
    this.#lister.stop()
  }

  async #windows(downTo?: number): Promise<DesktopWindow[]> {
    const listed = await this.#lister.call((remote) => remote.list(downTo))
    const open = Page.all().filter((page) => page.isOpen)
    const own = new Map(open.map((page) => [windowIdOf(page.window.getMediaSourceId()), page.kind]))
    const windows = listed
      .filter(({ id }) => own.get(id) !== 'overlay')
      .map((window) => ({ ...window, bounds: toDesktopUnits(window.bounds), isOwn: own.has(window.id) }))
    // An overlay that is typed in has only borrowed the focus from the game under it.
    const lender = listed.some(({ id, isFocused }) => isFocused && own.get(id) === 'overlay') && windows.find(mayBeGame)
    return windows.map((window) => (window === lender ? { ...window, isFocused: true } : window))
  }
}
