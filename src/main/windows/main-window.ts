import { setTimeout as sleep } from 'node:timers/promises'
import { nativeTheme } from 'electron'
import type { Messages } from '../../core/ipc/channels.ts'
import { overlapArea, type Box } from '../../core/maths/geometry.ts'
import { resourcePath } from '../../engine/paths.ts'
import type { AppState } from '../app-state.ts'
import { Page } from '../ipc/page.ts'
import { isWayland } from '../platform.ts'
import { KeptPage } from './kept-page.ts'

/** Windows and macOS take about this long to draw a window away. */
const MINIMISING_MS = 300

/** The window with the source, the history and the settings. Closing it leaves Kasane in the tray. */
export class MainWindow {
  onClosed?: () => void
  /** Set while the page shows the first run's sample scene. */
  rehearsing?: Page
  readonly #state: AppState
  #kept?: KeptPage

  constructor(state: AppState) {
    this.#state = state
  }

  async open(section?: Messages['navigate']): Promise<void> {
    this.#kept ??= new KeptPage(() => this.#create(), this.#state)
    const page = await this.#kept.get()
    if (section) page.send('navigate', section)
    if (page.window.isMinimized()) page.window.restore()
    if (page.window.isVisible()) page.window.focus()
  }

  /** Gets out of the way, if it lies over this part of the desktop. */
  async stepAside(from: Box): Promise<void> {
    const page = await this.#kept?.get()
    if (!page?.isOpen || page.window.isMinimized() || overlapArea(page.window.getBounds(), from) === 0) return
    page.window.minimize()
    await sleep(MINIMISING_MS)
  }

  async stepAsideIfFocused(): Promise<void> {
    const page = await this.#kept?.get()
    if (page?.isOpen && page.window.isFocused()) await this.stepAside(page.window.getBounds())
  }

  /** Hands a press of the translate hotkey to the sample scene, if the user is looking at it. */
  rehearse(): boolean {
    const page = this.rehearsing
    if (!page?.isOpen || !page.window.isFocused()) return false
    page.send('rehearse', undefined)
    return true
  }

  #create(): Page {
    const page = new Page('main-window', {
      title: 'Kasane',
      icon: resourcePath('icons', 'app.png'),
      width: 1040,
      height: 720,
      minWidth: 720,
      minHeight: 520,
      // On Wayland, a window that is made hidden and shown later may never appear.
      show: isWayland,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c29' : '#faf8f4',
    })
    page.ready.then(
      () => page.window.show(),
      () => undefined,
    )
    void page.closed.then((end) => {
      if (end === 'closed') this.#kept = undefined
      this.onClosed?.()
    })
    return page
  }
}
