import { setTimeout as sleep } from 'node:timers/promises'
import { screen } from 'electron'
import type { Messages } from '../../core/ipc/channels.ts'
import { isSameData } from '../../core/observable.ts'
import { messageOf } from '../../core/user-error.ts'
import { resourcePath } from '../../engine/paths.ts'
import type { AppState } from '../app-state.ts'
import type { Feeds } from '../capture/feeds.ts'
import { Locator, usesViewer } from '../capture/locator.ts'
import type { Surveyor } from '../capture/survey.ts'
import { Page } from '../ipc/page.ts'
import { isWayland } from '../platform.ts'
import { KeptPage } from './kept-page.ts'

const LOOK_FOR_WINDOW_EVERY_MS = 500

/** The window that plays a source with its translations in place. */
export class Viewer {
  onClosed?: () => void
  readonly #state: AppState
  readonly #feeds: Feeds
  readonly #surveyor: Surveyor
  #kept?: KeptPage
  #firstPlay: Promise<unknown> = Promise.resolve()

  constructor(state: AppState, feeds: Feeds, surveyor: Surveyor) {
    this.#state = state
    this.#feeds = feeds
    this.#surveyor = surveyor
  }

  /** Its page, if it is open. */
  get page(): Promise<Page> | undefined {
    return this.#kept?.get()
  }

  async open(): Promise<Page> {
    this.#kept ??= new KeptPage(() => this.#create(), this.#state.complain)
    const page = await this.#kept.get()
    await this.#firstPlay
    return page
  }

  async setFullScreen(on: boolean, displayId?: number): Promise<void> {
    const { window } = await this.open()
    const display = screen.getAllDisplays().find(({ id }) => id === displayId)
    // A window fills the display that it is on.
    if (on && display && !window.isFullScreen()) window.setBounds(display.workArea)
    window.setFullScreen(on)
  }

  #create(): Page {
    const page = new Page('viewer', {
      title: 'Kasane viewer',
      icon: resourcePath('icons', 'app.png'),
      width: 960,
      height: 540,
      minWidth: 400,
      minHeight: 240,
      useContentSize: true,
      backgroundColor: '#000000',
      show: true,
    })
    void page.closed.then((end) => {
      if (end === 'crashed') return
      this.#kept = undefined
      this.onClosed?.()
    })
    this.#firstPlay = new Promise((onPlaying) => void this.#playSource(page, () => onPlaying(undefined)))
    return page
  }

  /** Keeps the page on the profile's source, which may change, or close and come back. */
  async #playSource(page: Page, onPlaying: () => void): Promise<void> {
    const locator = new Locator(this.#surveyor)
    let last: { source: unknown; feed: Messages['play'] } | undefined
    while (page.isOpen && usesViewer(this.#state.profile)) {
      const { source } = this.#state.profile
      // Asking Wayland again would open its chooser again.
      const feed =
        isWayland && last && isSameData(last.source, source)
          ? last.feed
          : await this.#findFeed(locator).catch((error: unknown) => ({
              kind: 'missing' as const,
              reason: messageOf(error),
            }))
      if (!isSameData(feed, last?.feed)) page.send('play', feed)
      last = { source, feed }
      onPlaying()
      await sleep(LOOK_FOR_WINDOW_EVERY_MS)
    }
    onPlaying()
    page.close()
  }

  async #findFeed(locator: Locator): Promise<Messages['play']> {
    const { profile } = this.#state
    if (profile.source.kind === 'camera') return profile.source
    if (isWayland) return this.#feeds.fromPortal(profile.source.kind)
    const target = await locator.locate(profile)
    return target.kind === 'missing' ? target : this.#feeds.of(target)
  }
}
