import { setTimeout as sleep } from 'node:timers/promises'
import { Notification, screen } from 'electron'
import { areaOf } from '../../core/desktop/coordinates.ts'
import { panelFor } from '../../core/desktop/panel.ts'
import { regionsToRead } from '../../core/desktop/regions.ts'
import type { DesktopTarget } from '../../core/desktop/target.ts'
import type { Box, Point } from '../../core/maths/geometry.ts'
import { noticeMs, type Notice } from '../../core/ipc/app-status.ts'
import type { PanelView } from '../../core/ipc/panel.ts'
import type { Presentation } from '../../core/ipc/presentation.ts'
import { Observable } from '../../core/observable.ts'
import { PlaceStyles } from '../../core/paint/place-styles.ts'
import type { Scene } from '../../core/scene/scene.ts'
import type { Region } from '../../core/settings/profile.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import type { AppState } from '../app-state.ts'
import { findPointer } from '../capture/pointer.ts'
import { hasXwayland, isWayland } from '../platform.ts'
import { Overlays } from '../windows/overlays.ts'
import type { Viewer } from '../windows/viewer.ts'
import { asDrawn, type OnStage, type Place, type TrueScene } from './on-stage.ts'

const NOTICES_AT_ONCE = 2
const FLASH_MS = 2500

/** Nothing tells us when a global key is let go, but one that is held repeats, and so keeps the peek going. */
const PEEK_MS = 2000

/** A page's new picture reaches a capture only after the compositor's next frame or two. */
const COMPOSITOR_MS = 60

/** What the player sees of Kasane, whether on the overlays or in the viewer. */
export class Stage {
  readonly #state: AppState
  readonly #viewer: Viewer
  readonly #overlays?: Overlays
  readonly #trueScene: TrueScene
  readonly #styles = new PlaceStyles()
  readonly #now = new Observable<OnStage>({})
  readonly subscribe = this.#now.subscribe
  #onLookUpEnded?: () => void
  #flash?: { place: Place; areas: Box[] }
  /** Until when a capture may hold words that we drew. */
  #wordsUntil = 0
  #draws = 0
  #peek?: NodeJS.Timeout
  #notices: Notice[] = []
  #gamePanel?: PanelView
  #pointer: Point = { x: 0, y: 0 }

  constructor(state: AppState, viewer: Viewer, trueScene: TrueScene) {
    this.#trueScene = trueScene
    this.#state = state
    this.#viewer = viewer
    const redraw = (): void => void this.#draw()
    if (!isWayland || hasXwayland) this.#overlays = new Overlays(state, redraw)
    state.settings.watch((settings) => [activeProfile(settings).look, activeProfile(settings).displayMode], redraw)
    let latest: Notice | undefined
    const followNotice = (): void => {
      const { notice } = state.status.get()
      if (notice !== latest && !notice?.isOver) this.#showNotice((latest = notice))
    }
    state.status.subscribe(followNotice)
    followNotice()
  }

  get now(): Readonly<OnStage> {
    return this.#now.get()
  }

  get showsWords(): boolean {
    return performance.now() < this.#wordsUntil
  }

  get isEmpty(): boolean {
    const { scene, caption, lookUp } = asDrawn(this.now, this.#state.profile, this.#trueScene)
    return !scene && !caption && !lookUp && !this.#gamePanel && !this.#flash && this.#notices.length === 0
  }

  /** Makes the overlays anew, and so blank. */
  renew(): void {
    this.#overlays?.renew()
  }

  /** Both resolve once the change is on the screen. */
  set(next: OnStage): Promise<void> {
    const { scene } = next
    this.#now.set({ ...next, scene: scene && this.#styles.steady(scene) })
    if (!next.lookUp) this.#onLookUpEnded?.()
    return this.#draw()
  }

  update(changes: OnStage): Promise<void> {
    return this.set({ ...this.now, ...changes })
  }

  /** Clears the stage, and outlines the display under the pointer. */
  async acknowledge(): Promise<DesktopTarget> {
    const { id, bounds } = screen.getDisplayNearestPoint(await findPointer())
    const place: DesktopTarget = { kind: 'display', id, bounds, covered: [], regions: [] }
    await this.outline(place, [])
    return place
  }

  /** Outlines areas of a place instead of whatever was on show. Once this resolves, a capture holds none of our text. */
  async outline(place: Place, regions: readonly Region[]): Promise<void> {
    this.#flash = undefined
    await this.set({ place, outlines: regionsToRead(regions).map(({ area }) => area) })
    await sleep(COMPOSITOR_MS)
  }

  /** Shows where some regions are, for a moment, whatever else comes and goes. */
  flash(place: Place, regions: readonly Region[]): void {
    const flash = (this.#flash = { place, areas: regionsToRead(regions).map(({ area }) => area) })
    void this.#showFor(FLASH_MS, () => {
      if (this.#flash === flash) this.#flash = undefined
    })
  }

  /** Holds the scene still for its words to be looked up. Resolves when that has ended, for whatever reason. */
  lookUp(): Promise<void> {
    void this.update({ lookUp: this.now.scene })
    return new Promise((resolve) => (this.#onLookUpEnded = resolve))
  }

  /** It stays while scenes come and go. */
  showPanel(view: PanelView | undefined): void {
    const isOpening = view && !this.#gamePanel
    this.#gamePanel = view
    if (isOpening) this.#drawAtPointer()
    else void this.#draw()
  }

  /** Shows the original for a moment. */
  peek(): void {
    const wasPeeking = this.#peek !== undefined
    clearTimeout(this.#peek)
    this.#peek = setTimeout(() => {
      this.#peek = undefined
      void this.#draw()
    }, PEEK_MS)
    if (!wasPeeking) void this.#draw()
  }

  clear(): void {
    void this.set({ place: this.now.place === 'viewer' ? 'viewer' : undefined })
  }

  /** Without one, takes them all down. */
  #showNotice(notice: Notice | undefined): void {
    if (!notice) {
      this.#notices = []
      return void this.#draw()
    }
    this.#drawAtPointer()
    this.#notices = [...this.#notices.filter(({ text }) => text !== notice.text), notice].slice(-NOTICES_AT_ONCE)
    void this.#showFor(noticeMs(notice), () => (this.#notices = this.#notices.filter((each) => each !== notice)))
    if (!this.#overlays && !this.#viewer.page) new Notification({ title: 'Kasane', body: notice.text }).show()
  }

  #drawAtPointer(): void {
    void findPointer().then((pointer) => {
      this.#pointer = pointer
      return this.#draw()
    })
  }

  /** The time counts from the drawing, since an overlay that is still loading would use it all up. */
  async #showFor(ms: number, takeDown: () => void): Promise<void> {
    await this.#draw()
    await sleep(ms)
    takeDown()
    await this.#draw()
  }

  async #draw(): Promise<void> {
    const now = asDrawn(this.now, this.#state.profile, this.#trueScene)
    const { place = this.#flash?.place, progress, lookUp } = now
    const outlines = this.#flash?.areas ?? now.outlines ?? []
    const isHidden = now.isHidden || this.#peek !== undefined
    const { look, displayMode, regions } = this.#state.profile
    const scene = place && (lookUp ?? (isHidden ? undefined : now.scene))
    const [notices, gamePanel] = [this.#notices, this.#gamePanel]
    const blank: Presentation = { look, outlines: [], notices: [], isLookingUp: false }
    const full: Presentation = {
      look,
      scene,
      outlines,
      progress,
      notices,
      isLookingUp: Boolean(lookUp),
      gamePanel,
      caption: place && !isHidden ? now.caption : undefined,
      showsFurigana: now.showsFurigana,
    }

    const painted = scene?.blocks.filter((block) => block.translation).length ?? 0
    if (painted !== this.#state.status.get().painted) this.#state.status.update({ painted })

    const hasWords = Boolean(scene ?? full.caption ?? progress ?? gamePanel) || notices.length > 0
    if (hasWords) this.#wordsUntil = Infinity
    const draw = ++this.#draws

    const isInViewer = place === 'viewer' || !this.#overlays || (!place && gamePanel && this.#viewer.page)
    const inViewer = isInViewer
      ? { ...full, panel: displayMode === 'panel' ? panelFor(regions, scene) : undefined }
      : blank
    const onDesktop =
      place && place !== 'viewer'
        ? {
            ...full,
            placement: { bounds: place.bounds, covered: place.covered },
            panel: place.panel && this.#panelOn(place, scene),
          }
        : { ...blank, notices, gamePanel }
    await Promise.allSettled([
      this.#overlays?.present(isInViewer && this.#viewer.page ? blank : onDesktop, this.#pointer),
      this.#viewer.page?.then((page) => page.ask('present', inViewer)),
    ])
    if (!hasWords && draw === this.#draws)
      this.#wordsUntil = Math.min(this.#wordsUntil, performance.now() + COMPOSITOR_MS)
  }

  #panelOn({ bounds, regions, panel }: DesktopTarget, scene?: Scene): Box | undefined {
    // One that a capture would see has to stay where it is being ignored.
    if (regions.some(({ area }) => area === panel)) return panel
    return panelFor(regions, scene, areaOf(screen.getDisplayMatching(bounds).workArea, bounds))
  }
}
