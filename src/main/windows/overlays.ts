import { setTimeout as sleep } from 'node:timers/promises'
import { screen } from 'electron'
import { containsPoint, overlapArea, relativeTo, shift, type Box, type Point } from '../../core/maths/geometry.ts'
import { offerBox, type Presentation } from '../../core/ipc/presentation.ts'
import { isSameData } from '../../core/observable.ts'
import type { AppState } from '../app-state.ts'
import { onDisplaysChanged } from '../capture/feeds.ts'
import { exactPointer } from '../capture/pointer.ts'
import type { Page } from '../ipc/page.ts'
import { hasXwayland } from '../platform.ts'
import { coverDisplay } from './cover-display.ts'
import { KeptPage } from './kept-page.ts'
import { raiseInXServer } from './raise-in-x-server.ts'

interface Overlay {
  bounds: Box
  kept: KeptPage
  /** The latest presentation that it was given. */
  latest?: Presentation
  isOffering?: boolean
  /** An overlay that could take the focus would pause some games. So a twin stands in for it while the player types. */
  twin?: Page
  /** Counts presentations, so that one that had to wait can tell whether it is still the latest. */
  turns: number
}

const POINTER_POLL_MS = 60

const offers = (share?: Presentation): boolean =>
  share?.notices.some((notice) => notice.offersWholeSource ?? notice.offersProfile) ?? false
const takesClicks = (share?: Presentation): boolean => Boolean(share?.isLookingUp || share?.gamePanel)

/** A window lets all clicks through or none, so it takes them only while the pointer is on its button. */
async function takeClicksOnOffer(overlay: Overlay, page: Page): Promise<void> {
  overlay.isOffering = true
  while (offers(overlay.latest) && page.isOpen) {
    const bounds = page.window.getBounds()
    const isOnButton = containsPoint(shift(offerBox(bounds.width), bounds), await exactPointer())
    if (page.isOpen)
      page.window.setIgnoreMouseEvents(!takesClicks(overlay.latest) && !(isOnButton && offers(overlay.latest)))
    await sleep(POINTER_POLL_MS)
  }
  overlay.isOffering = false
}

function isEmpty(share: Presentation): boolean {
  const { scene, caption, showsFurigana, outlines, progress, notices } = share
  return (
    !scene?.blocks.some((block) => block.translation || showsFurigana) &&
    !caption &&
    outlines.length === 0 &&
    !progress &&
    notices.length === 0 &&
    !takesClicks(share)
  )
}

/** The part of a presentation, given in desktop units, that falls to the window at `bounds`. */
function shareOf(whole: Presentation, bounds: Box): Presentation {
  const { look, placement, notices, gamePanel } = whole
  if (!placement || overlapArea(placement.bounds, bounds) === 0)
    return { look, notices, gamePanel, outlines: [], isLookingUp: false }
  const local = (box: Box): Box => relativeTo(box, bounds)
  return { ...whole, placement: { bounds: local(placement.bounds), covered: placement.covered.map(local) } }
}

/** One fixed overlay for each display: a window that moved between displays would take the wrong scale along. */
export class Overlays {
  readonly #state: AppState
  readonly #onReplaced: () => void
  #overlays: Overlay[] = []

  /** `onReplaced` is called when windows were made anew, and so are blank. */
  constructor(state: AppState, onReplaced: () => void) {
    this.#state = state
    this.#onReplaced = onReplaced
    this.#fitDisplays()
    onDisplaysChanged(() => {
      this.#fitDisplays()
      onReplaced()
    })
    state.settings.watch(
      ({ hideFromCapture }) => hideFromCapture,
      (isOn) =>
        this.#overlays.forEach(({ kept }) => void kept.get().then(({ window }) => window.setContentProtection(isOn))),
    )
  }

  /** Resolves once it is on the screen. Notices and the panel go on the display nearest to `noticesAt`. */
  async present(whole: Presentation, noticesAt: Point): Promise<void> {
    const { bounds } = screen.getDisplayNearestPoint(noticesAt)
    const quiet = { ...whole, notices: [], gamePanel: undefined }
    await Promise.allSettled(
      this.#overlays.map((overlay) => this.#presentOn(overlay, isSameData(overlay.bounds, bounds) ? whole : quiet)),
    )
  }

  renew(): void {
    for (const { kept } of this.#overlays) kept.renew()
  }

  async #presentOn(overlay: Overlay, whole: Presentation): Promise<void> {
    const turn = ++overlay.turns
    const line = whole.gamePanel?.line
    // It loads while the player reads the line, so that it is there for the first key.
    if (line && !overlay.twin?.isOpen) overlay.twin = this.#create(overlay.bounds, true)
    const { twin } = overlay
    if (twin && line?.editing) {
      await twin.ready
      if (turn !== overlay.turns) return
      if (!twin.window.isVisible()) twin.window.show()
      await twin.ask('present', shareOf(whole, twin.window.getContentBounds()))
      if (turn === overlay.turns)
        await this.#presentOnKept(overlay, { look: whole.look, notices: [], outlines: [], isLookingUp: false })
      return
    }
    await this.#presentOnKept(overlay, whole)
    if (!twin?.isOpen || turn !== overlay.turns) return
    // The system gives the focus back to the window that had it.
    if (line) twin.window.hide()
    else twin.close()
  }

  async #presentOnKept(overlay: Overlay, whole: Presentation): Promise<void> {
    const page = await overlay.kept.get()
    await page.ready
    const { window } = page
    // macOS may have pushed the window below its menu bar.
    const share = shareOf(whole, { ...overlay.bounds, y: window.getBounds().y })
    overlay.latest = share
    if (isEmpty(share) && !window.isVisible()) return
    if (!window.isVisible()) window.showInactive()
    window.setIgnoreMouseEvents(!takesClicks(share))
    if (hasXwayland && (takesClicks(share) || offers(share))) raiseInXServer(window).catch(() => undefined)
    if (offers(share) && !overlay.isOffering) void takeClicksOnOffer(overlay, page)
    await page.ask('present', share)
    // Even an empty window over a game can switch off its variable refresh rate.
    if (overlay.latest === share && isEmpty(share)) window.hide()
  }

  #fitDisplays(): void {
    const old = this.#overlays
    this.#overlays = screen.getAllDisplays().map(
      ({ bounds }) =>
        old.find((overlay) => isSameData(overlay.bounds, bounds)) ?? {
          bounds,
          turns: 0,
          kept: new KeptPage(() => this.#create(bounds), this.#state),
        },
    )
    for (const { kept, twin } of old.filter((overlay) => !this.#overlays.includes(overlay))) {
      kept.close()
      twin?.close()
    }
  }

  #create(bounds: Box, isTwin = false): Page {
    const page = coverDisplay('overlay', bounds, isTwin)
    page.window.setIgnoreMouseEvents(!isTwin)
    // What is drawn now waits for the page that takes its place.
    void page.closed.then((end) => end === 'crashed' && setImmediate(this.#onReplaced))
    // macOS leaves a window out of our own stream only if it was protected before that stream began.
    page.window.setContentProtection(this.#state.settings.get().hideFromCapture)
    return page
  }
}
