import { isSameData } from '../../core/observable.ts'
import type { AppState } from '../app-state.ts'
import { onDisplaysChanged, type Feeds } from '../capture/feeds.ts'
import { canHideFromCapture } from '../platform.ts'
import type { KeptPage } from '../windows/kept-page.ts'
import type { Stage } from './stage.ts'

interface ProbeParts {
  state: AppState
  stage: Stage
  capture: KeptPage
  feeds: Feeds
}

/** Knows whether a capture of a screen holds our overlay. Content protection has broken more than once, so it is tried. */
export class OverlayProbe {
  #isSeen?: boolean

  constructor() {
    onDisplaysChanged(() => (this.#isSeen = undefined))
  }

  /** The first time, it clears the stage and outlines the display under the pointer. */
  async seesOverlay({ state, stage, capture, feeds }: ProbeParts): Promise<boolean> {
    if (!canHideFromCapture || !state.settings.get().hideFromCapture) return true
    try {
      if (this.#isSeen !== undefined) return this.#isSeen
      const [display, page] = await Promise.all([stage.acknowledge(), capture.get()])
      await page.ask('grab', await feeds.toRead(display))
      const isSeen = await page.ask('probe', undefined)
      // Another press may have taken the outline down meanwhile.
      if (isSameData(stage.now.place, display) && stage.now.outlines?.length) this.#isSeen = isSeen
      return this.#isSeen ?? true
    } catch {
      return true
    }
  }
}
