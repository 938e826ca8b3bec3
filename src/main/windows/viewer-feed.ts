import { setTimeout as sleep } from 'node:timers/promises'
import { screen } from 'electron'
import { NOT_SHARED } from '../../core/desktop/not-shared.ts'
import { overlapArea } from '../../core/maths/geometry.ts'
import type { Messages } from '../../core/ipc/channels.ts'
import { isSameData } from '../../core/observable.ts'
import type { Source } from '../../core/settings/profile.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import type { AppState } from '../app-state.ts'
import type { Feeds } from '../capture/feeds.ts'
import { Locator } from '../capture/locator.ts'
import { usesViewer } from '../capture/route.ts'
import type { Surveyor } from '../capture/survey.ts'
import type { Page } from '../ipc/page.ts'
import { isWayland } from '../platform.ts'

const LOOK_AGAIN_MS = 500

/** Keeps a viewer's page on the profile's source, which may change, or close and come back. */
export class ViewerFeed {
  readonly #page: Page
  readonly #state: AppState
  readonly #feeds: Feeds
  readonly #locator: Locator
  #playing?: { source: Source; feed: Messages['play'] }
  #updated: Promise<void>

  constructor(page: Page, state: AppState, feeds: Feeds, surveyor: Surveyor) {
    this.#page = page
    this.#state = state
    this.#feeds = feeds
    this.#locator = new Locator(surveyor)
    this.#updated = this.#update()
    void this.#follow()
  }

  /** Settles once the page has been told what to play. */
  get updated(): Promise<void> {
    return this.#updated
  }

  /** Wayland's chooser opens each time that it is asked, so it is asked again only when the user acts. */
  retry(): void {
    if (this.#playing?.feed.kind !== 'missing') return
    this.#playing = undefined
    this.#updated = this.#updated.then(() => this.#update())
  }

  onSharingEnded(): void {
    this.#play({ kind: 'missing', reason: `${NOT_SHARED.problem} ${NOT_SHARED.remedy}` })
  }

  async #follow(): Promise<void> {
    while (this.#page.isOpen && usesViewer(this.#state.profile)) {
      await (this.#updated = this.#updated.then(() => this.#update()))
      await sleep(LOOK_AGAIN_MS)
    }
    this.#page.close()
  }

  async #update(): Promise<void> {
    const { source } = this.#state.profile
    if (isWayland && isSameData(source, this.#playing?.source)) return
    this.#play(
      await this.#find().catch((error: unknown) => ({ kind: 'missing' as const, reason: messageOf(error) })),
      source,
    )
  }

  #play(feed: Messages['play'], source = this.#state.profile.source): void {
    if (!isSameData(feed, this.#playing?.feed)) this.#page.send('play', feed)
    this.#playing = { source, feed }
  }

  /** Never the screen that the viewer stands on, where it would show itself and read its own translations. */
  async #find(): Promise<Messages['play']> {
    const { profile } = this.#state
    const { source } = profile
    if (source.kind === 'camera') return source
    if (isWayland) return this.#feeds.fromPortal(screen.getAllDisplays().length > 1 ? source.kind : 'window')
    const target = await this.#locator.locate(profile)
    if (target.kind === 'display' && overlapArea(target.bounds, this.#page.window.getContentBounds()) > 0) {
      throw new UserError(
        'The viewer cannot show the screen that it is on.',
        'Move it to another, or choose the game’s window as the source.',
      )
    }
    return this.#feeds.of(target)
  }
}
