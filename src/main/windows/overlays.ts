import { setTimeout as sleep } from 'node:timers/promises'
import { screen } from 'electron'
import { containsPoint, overlapArea, relativeTo, shift, type Box, type Point } from '../../core/maths/geometry.ts'
import { offerBox, type Presentation } from '../../core/ipc/presentation.ts'
import { isSameData } from '../../core/observable.ts'
import type { AppState } from '../app-state.ts'
import { onDisplaysChanged } from '../capture/feeds.ts'
import { exactPointer } from '../capture/pointer.ts'
import type { Page } from '../ipc/page.ts'
import { coverDisplay } from './cover-display.ts'
import { KeptPage } from './kept-page.ts'

interface Overlay {
  bounds: Box
  kept: KeptPage
  /** The latest presentation that it was given. */
  latest?: Presentation
  isOffering?: boolean
}

const POINTER_POLL_MS = 60

const offers = (share?: Presentation): boolean => share?.notices.some((notice) => notice.offersWholeSource) ?? false

/** A window lets all clicks through or none, so it takes them only while the pointer is on its button. */
async function takeClicksOnOffer(overlay: Overlay, page: Page): Promise<void> {
  overlay.isOffering = true
  while (offers(overlay.latest) && page.isOpen) {
    const bounds = page.window.getBounds()
    const isOnButton = containsPoint(shift(offerBox(bounds.width), bounds), await exactPointer())
    if (page.isOpen)
      page.window.setIgnoreMouseEvents(!overlay.latest?.isLookingUp && !(isOnButton && offers(overlay.latest)))
    await sleep(POINTER_POLL_MS)
  }
  overlay.isOffering = false
}

function isEmpty({ scene, caption, showsFurigana, outlines, progress, notices, isLookingUp }: Presentation): boolean {
  return (
    !scene?.blocks.some((block) => block.translation || showsFurigana) &&
    !caption &&
    outlines.length === 0 &&
    !progress &&
    notices.length === 0 &&
    !isLookingUp
  )
}

/** The part of a presentation, given in desktop units, that falls to the window at `bounds`. */
function shareOf(whole: Presentation, bounds: Box): Presentation {
  const { look, placement, notices } = whole
  if (!placement || overlapArea(placement.bounds, bounds) === 0)
    return { look, notices, outlines: [], isLookingUp: false }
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

  /** Resolves once it is on the screen. Notices go on the display nearest to `noticesAt`. */
  async present(whole: Presentation, noticesAt: Point): Promise<void> {
    const { bounds } = screen.getDisplayNearestPoint(noticesAt)
    const quiet = { ...whole, notices: [] }
    await Promise.allSettled(
      this.#overlays.map((overlay) => this.#presentOn(overlay, isSameData(overlay.bounds, bounds) ? whole : quiet)),
    )
  }

  renew(): void {
    for (const { kept } of this.#overlays) kept.renew()
  }

  async #presentOn(overlay: Overlay, whole: Presentation): Promise<void> {
    const page = await overlay.kept.get()
    await page.ready
    const { window } = page
    // macOS may have pushed the window below its menu bar.
    const share = shareOf(whole, { ...overlay.bounds, y: window.getBounds().y })
    overlay.latest = share
    if (isEmpty(share) && !window.isVisible()) return
    if (!window.isVisible()) window.showInactive()
    window.setIgnoreMouseEvents(!share.isLookingUp)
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
          kept: new KeptPage(() => this.#create(bounds), this.#state),
        },
    )
    for (const overlay of old) if (!this.#overlays.includes(overlay)) overlay.kept.close()
  }

  #create(bounds: Box): Page {
    const page = coverDisplay('overlay', bounds)
    page.window.setIgnoreMouseEvents(true)
    // What is drawn now waits for the page that takes its place.
    void page.closed.then((end) => end === 'crashed' && setImmediate(this.#onReplaced))
    // macOS leaves a window out of our own stream only if it was protected before that stream began.
    page.window.setContentProtection(this.#state.settings.get().hideFromCapture)
    return page
  }
}
