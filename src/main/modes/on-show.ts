import { areaOf, WHOLE_AREA } from '../../core/desktop/coordinates.ts'
import type { Desktop, DesktopWindow } from '../../core/desktop/desktop.ts'
import { followWindow, windowsOfBlocks } from '../../core/desktop/pinned-blocks.ts'
import type { DesktopTarget } from '../../core/desktop/target.ts'
import type { GuardJob } from '../../core/ipc/capture.ts'
import type { RequestInput } from '../../core/ipc/channels.ts'
import type { Box } from '../../core/maths/geometry.ts'
import { best } from '../../core/maths/statistics.ts'
import { isSameData } from '../../core/observable.ts'
import type { Scene, SceneBlock } from '../../core/scene/scene.ts'
import type { Region } from '../../core/settings/profile.ts'
import { Locator } from '../capture/locator.ts'
import type { Page } from '../ipc/page.ts'
import type { ModeContext } from './mode-context.ts'
import type { Place } from './on-stage.ts'

/** Each needs a capture of its own. Blocks in further windows only follow those windows. */
const MAX_GUARDED_WINDOWS = 4

const TEXT_CHANGED = 'The text changed while it was being read. Try again when it has stopped, or use live mode.'
const WATCH_FAILED = 'Kasane could not follow the text on the screen, so it removed the translation. Try again.'

export interface Shot {
  /** It holds the picture. */
  page: Page
  place: Place
  /** As it was when the picture was taken. */
  desktop?: Promise<Desktop | undefined>
  seesOverlay: boolean
}

export interface Press extends Shot {
  regions: Region[]
  /** Where the mouse pointer hides the picture. */
  unknown?: Box | undefined
  /** Its region was dragged just now. */
  isDragged?: boolean
  /** Said once the text has been found. */
  note?: string | undefined
}

let jobs = 0

/** A hotkey's translation, for as long as it stays: each block follows its original and its window, and disappears with them. */
export class OnShow {
  readonly #context: ModeContext
  readonly #shot: Shot
  readonly #job = ++jobs
  readonly #signal: AbortSignal
  #scene: Scene
  /** By their place in the scene: the blocks that the guard has seen change or go, and the window of each. */
  readonly #followed = new Map<number, SceneBlock | undefined>()
  #windows: (DesktopWindow | undefined)[] = []
  #desktop?: Desktop
  /** Until then, the scene may be only the speech of a dense screen. */
  #isComplete = false

  constructor(context: ModeContext, shot: Shot, scene: Scene, signal: AbortSignal) {
    this.#context = context
    this.#shot = shot
    this.#scene = scene
    this.#signal = signal
  }

  /** Takes the same blocks with more of their translations. */
  show(scene: Scene = this.#scene): void {
    this.#scene = scene
    const blocks = scene.blocks.flatMap((block, index) => this.#placed(block, index) ?? [])
    if (!this.#signal.aborted) void this.#context.stage.update({ scene: { ...scene, blocks } })
  }

  /** Takes the scene with all of its blocks. Those that were known keep their places in the list. */
  complete(scene: Scene): void {
    this.#isComplete = true
    this.#scene = scene
  }

  onBlocks({ job, blocks, isBlind }: RequestInput<'snapshot:blocks'>): void {
    if (job !== this.#job) return
    for (const { index, block } of blocks) this.#followed.set(index, block)
    this.show()
    if (isBlind) this.#context.state.complain(WATCH_FAILED)
    if (blocks.some(({ index, wasMissed }) => wasMissed && this.#isMainText(index)) && !this.#signal.aborted)
      this.#context.state.inform(TEXT_CHANGED)
  }

  /** Resolves when nothing is left, or its time is up. That time starts when `translated` settles. */
  async keep(translated: Promise<unknown>): Promise<void> {
    const { state, stage, surveyor } = this.#context
    const { page, place } = this.#shot
    const { hideAfterSeconds } = state.settings.get()
    let end = Infinity
    const startClock = (): unknown => (end = performance.now() + (hideAfterSeconds || Infinity) * 1000)
    void translated.then(startClock, startClock)
    const stopGuard = (): void => page.send('guard', undefined)
    this.#signal.addEventListener('abort', stopGuard)
    try {
      this.#desktop = await this.#shot.desktop
      const locator = new Locator(surveyor)
      let guarded = 0
      while (!this.#signal.aborted && (stage.now.lookUp || (this.#hasText() && performance.now() < end))) {
        if (guarded < this.#scene.blocks.length) {
          guarded = this.#scene.blocks.length
          await this.#guard()
        }
        await locator.pause()
        if (!page.isOpen || (place !== 'viewer' && !(await this.#follow(place, locator)))) return
      }
    } finally {
      this.#signal.removeEventListener('abort', stopGuard)
      if (!this.#signal.aborted) stopGuard()
    }
  }

  async #guard(): Promise<void> {
    const { leaveWithOriginal, lowPower } = this.#context.state.settings.get()
    const { page, place } = this.#shot
    const desktop = await this.#shot.desktop
    if (desktop && place !== 'viewer') this.#windows = windowsOfBlocks(desktop, this.#scene, place.bounds)
    const parts = leaveWithOriginal ? await this.#parts() : []
    if (!this.#signal.aborted) page.send('guard', { id: this.#job, parts, lowPower })
  }

  #hasText(): boolean {
    if (!this.#isComplete) return true
    return this.#scene.blocks.some(({ translatable }, index) => translatable && !this.#isGone(index))
  }

  /** A counter or a blinking hint changes all the time, and nobody misses it. */
  #isMainText(index: number): boolean {
    const wanted = this.#scene.blocks.filter(({ translatable }) => translatable)
    const block = this.#scene.blocks[index]
    return block?.role === 'speech' || block === best(wanted, ({ text }) => text.length)
  }

  #isGone = (index: number): boolean => this.#followed.has(index) && !this.#followed.get(index)

  #placed(read: SceneBlock, index: number): SceneBlock | undefined {
    if (this.#isGone(index)) return undefined
    const { box, lines, appearance } = this.#followed.get(index) ?? read
    const block = { ...read, box, lines, appearance }
    const [window, desktop, { place }] = [this.#windows[index], this.#desktop, this.#shot]
    if (!window || !desktop || place === 'viewer') return block
    // A guard on the screen itself sees a window move.
    const then = this.#isScreenGuarded ? (desktop.windows.find(({ id }) => id === window.id) ?? window) : window
    return followWindow(block, then, { desktop, scene: this.#scene, bounds: place.bounds })
  }

  get #isScreenGuarded(): boolean {
    return !this.#shot.seesOverlay && this.#context.state.settings.get().leaveWithOriginal
  }

  async #parts(): Promise<GuardJob['parts']> {
    const { feeds } = this.#context
    const { place, seesOverlay } = this.#shot
    const all = this.#scene.blocks.flatMap(({ translatable }, index) =>
      translatable && !this.#isGone(index) ? [index] : [],
    )
    if (all.length === 0) return []
    if (place === 'viewer') return [{ area: WHOLE_AREA, blocks: all }]
    if (place.kind === 'window' || !seesOverlay)
      return [{ feed: await feeds.toRead(place), area: WHOLE_AREA, blocks: all }]
    // On the screen our own overlay hides the originals, but not in their windows.
    const windows = [...new Set(all.flatMap((index) => this.#windows[index] ?? []))]
    const parts = windows
      .sort((a, b) => Number(b.isFocused) - Number(a.isFocused))
      .slice(0, MAX_GUARDED_WINDOWS)
      .map(async (window) => ({
        feed: await feeds.toRead({ ...window, kind: 'window' }),
        area: areaOf(window.bounds, place.bounds),
        blocks: all.filter((index) => this.#windows[index] === window),
      }))
    return Promise.all(parts)
  }

  /** Whether the window or display is still there. */
  async #follow(place: DesktopTarget, locator: Locator): Promise<boolean> {
    const { state, stage } = this.#context
    if (place.kind === 'window') {
      const moved = await locator.locate(state.profile).catch(() => undefined)
      if (moved?.id !== place.id) return false
      if (!this.#signal.aborted && !isSameData(moved, stage.now.place)) void stage.update({ place: moved })
      return true
    }
    const desktop = await locator.survey().catch(() => undefined)
    if (!desktop || isSameData(desktop, this.#desktop)) return true
    this.#desktop = desktop
    for (const [index, window] of this.#windows.entries()) {
      if (window && !desktop.windows.some(({ id }) => id === window.id)) this.#followed.set(index, undefined)
    }
    this.show()
    return desktop.displays.some(({ id, bounds }) => id === place.id && isSameData(bounds, place.bounds))
  }
}
