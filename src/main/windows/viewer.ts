import { screen } from 'electron'
import { resourcePath } from '../../engine/paths.ts'
import type { AppState } from '../app-state.ts'
import type { Feeds } from '../capture/feeds.ts'
import type { Surveyor } from '../capture/survey.ts'
import { Page } from '../ipc/page.ts'
import { KeptPage } from './kept-page.ts'
import { ViewerFeed } from './viewer-feed.ts'

/** The window that plays a source with its translations in place. */
export class Viewer {
  onClosed?: () => void
  feed?: ViewerFeed
  readonly #state: AppState
  readonly #feeds: Feeds
  readonly #surveyor: Surveyor
  #kept?: KeptPage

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
    this.#kept ??= new KeptPage(() => this.#create(), this.#state)
    const page = await this.#kept.get()
    await this.feed?.updated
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
      this.#kept = this.feed = undefined
      this.onClosed?.()
    })
    this.feed = new ViewerFeed(page, this.#state, this.#feeds, this.#surveyor)
    return page
  }
}
