import { setTimeout as sleep } from 'node:timers/promises'
import { engineTrouble, type LiveState } from '../../core/ipc/app-status.ts'
import type { WatchJob } from '../../core/ipc/capture.ts'
import { isSameData } from '../../core/observable.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { hasRegionsToRead } from '../../core/settings/profile.ts'
import { activeReadOptions } from '../../core/settings/settings.ts'
import { messageOf } from '../../core/user-error.ts'
import { onDisplaysChanged } from '../capture/feeds.ts'
import { Locator } from '../capture/locator.ts'
import { chooseRoute, usesViewer } from '../capture/route.ts'
import { RestartDelay } from '../engines/restart-delay.ts'
import { Page } from '../ipc/page.ts'
import { reportEmptyRegions } from './empty-regions.ts'
import type { Place } from './on-stage.ts'
import type { ModeContext } from './mode-context.ts'

const RETRY_MS = 750
const LONGEST_CRASH_DELAY_MS = 8000
/** Regions that have given no text for this long since live mode started may be in the wrong place. */
const EMPTY_AFTER_MS = 5000

interface Watch {
  id: number
  page: Page
  job: Omit<WatchJob, 'id'>
  /** Why its stream is down, while the page tries to get it back. */
  fault?: string
  isStale?: boolean
}

function pageTrouble(): string | undefined {
  if (Page.all().some((page) => page.kind === 'overlay' && page.getsNoFrames && page.isOpen && page.window.isVisible()))
    return 'The system is not drawing Kasane’s overlay. The graphics driver may be stuck. If this goes on, restart Kasane.'
  const stalled = Page.all().find(({ kind, isStalled }) => isStalled && kind !== 'main-window')
  return (
    stalled && `Kasane's ${stalled.kind} window is not answering. If the computer is very busy, close other programs.`
  )
}

/** Keeps a page watching the profile's source, and its translations on the stage, wherever that source goes. */
export class LiveMode {
  readonly #context: ModeContext
  #run?: AbortController
  #watch?: Watch
  #watches = 0
  #lastNote?: string
  /** When its regions are shown to be empty, unless text is found first. */
  #emptyAt = Infinity
  #complaint?: string
  /** Why the last watch ended, until it is time for the next. */
  #crash?: { reason: string; until: number }
  readonly #crashDelay = new RestartDelay(LONGEST_CRASH_DELAY_MS)

  constructor(context: ModeContext) {
    this.#context = context
    context.state.settings.watch(activeReadOptions, () => this.#endWatch())
    context.translationRevision.subscribe(() => this.#endWatch())
    // The overlays are made anew, and macOS leaves them out only of a stream that starts after them.
    onDisplaysChanged(() => this.#endWatch())
  }

  get isOn(): boolean {
    return this.#run !== undefined
  }

  start(): void {
    this.stop()
    this.#run = new AbortController()
    this.#lastNote = this.#crash = undefined
    this.#emptyAt = performance.now() + EMPTY_AFTER_MS
    this.#report({ kind: 'waiting', reason: 'Starting…' })
    void this.#follow(this.#run.signal)
  }

  stop(): void {
    if (!this.#run) return
    this.#run.abort()
    this.#run = undefined
    this.#endWatch()
    this.#context.stage.clear()
    this.#withdrawComplaint()
    this.#report({ kind: 'off' })
  }

  /** Forgets what was read and translated. The next step starts a new watch. */
  #endWatch(): void {
    if (!this.#watch) return
    this.#watch.page.send('watch', undefined)
    this.#watch = undefined
    void this.#context.stage.update({ scene: undefined })
  }

  onScene(watchId: number, scene: Scene): void {
    if (watchId !== this.#watch?.id || this.#watch.fault) return
    void this.#context.stage.update({ scene })
  }

  /** A line has been read and translated, so the regions hold text, and what failed before works. */
  onSettled(): void {
    this.#emptyAt = Infinity
    this.#withdrawComplaint()
  }

  #withdrawComplaint(): void {
    if (this.#complaint) this.#context.state.withdraw(this.#complaint)
    this.#complaint = undefined
  }

  onCrash(watchId: number, cause: string): void {
    if (watchId !== this.#watch?.id) return
    const reason = `Live mode had an error (${cause}), and is starting again. If this goes on, restart Kasane.`
    this.#crash = { reason, until: performance.now() + this.#crashDelay.nextDelay() }
    this.#wait(reason)
  }

  onFault(message: string): void {
    const { state } = this.#context
    const { notice } = state.status.get()
    this.#emptyAt = Infinity
    // The tracker tries again and again, and would say the same each time.
    if (this.isOn && (message !== notice?.text || notice.isOver)) state.complain((this.#complaint = message))
  }

  onFeed(watchId: number, fault: string | undefined): void {
    if (watchId !== this.#watch?.id) return
    // The tracker would not send again what it had painted before the stream was lost.
    if (this.#watch.fault && !fault) this.#watch.isStale = true
    this.#watch.fault = fault
    if (fault) void this.#context.stage.update({ scene: undefined })
  }

  async #follow(signal: AbortSignal): Promise<void> {
    const { state, stage, surveyor, probe } = this.#context
    const locator = new Locator(surveyor)
    let probedWith: boolean | undefined
    const probeIfChanged = async (): Promise<void> => {
      const { hideFromCapture } = state.settings.get()
      if (hideFromCapture === probedWith || usesViewer(state.profile)) return
      probedWith = hideFromCapture
      locator.seesOwnOverlay = await probe.seesOverlay(this.#context)
      if (!signal.aborted) void stage.update({ outlines: [] })
    }
    stage.clear()
    state.inform('Live mode is on.')
    await chooseRoute(surveyor)
    while (!signal.aborted) {
      try {
        await probeIfChanged()
        await this.#step(locator, signal)
        await locator.pause()
      } catch (error) {
        if (!signal.aborted) this.#wait(messageOf(error))
        await sleep(RETRY_MS)
      }
    }
  }

  async #step(locator: Locator, signal: AbortSignal): Promise<void> {
    const { state, stage, viewer, capture, feeds } = this.#context
    const { profile } = state
    const place = usesViewer(profile) ? 'viewer' : await locator.locate(profile)
    signal.throwIfAborted()
    // Nobody would take down the translations of a page that has died.
    if (this.#watch?.page.isOpen === false) this.#endWatch()
    const page = await (place === 'viewer' ? viewer.open() : capture.get())
    const job = {
      ...(place === 'viewer'
        ? { regions: profile.regions }
        : { regions: place.regions, feed: await feeds.toRead(place) }),
      pair: { from: profile.from, to: profile.to },
      lowPower: state.settings.get().lowPower,
    }
    signal.throwIfAborted()
    if (this.#crash && performance.now() < this.#crash.until) throw new Error(this.#crash.reason)
    if (page !== this.#watch?.page || this.#watch.isStale || !isSameData(job, this.#watch.job)) {
      if (page !== this.#watch?.page) this.#endWatch()
      void stage.update({ scene: undefined })
      this.#watch = { id: ++this.#watches, page, job }
      page.send('watch', { ...job, id: this.#watch.id })
    }
    if (!isSameData(place, stage.now.place)) void stage.update({ place })
    const trouble = engineTrouble(state.status.get()) ?? pageTrouble()
    if (this.#watch.fault) this.#report({ kind: 'waiting', reason: this.#watch.fault }, this.#watch.fault)
    else if (trouble) this.#report({ kind: 'waiting', reason: trouble })
    else this.#reportRunning(place)
    if (performance.now() < this.#emptyAt || this.#watch.fault || trouble) return
    this.#emptyAt = Infinity
    if (hasRegionsToRead(job.regions)) reportEmptyRegions(this.#context, place, job.regions)
  }

  #reportRunning(place: Place): void {
    if (place === 'viewer') {
      const showing = this.#context.state.profile.displayMode === 'panel' ? 'panel' : 'in-place'
      return this.#report({ kind: 'running', capturing: 'viewer', showing })
    }
    this.#report({ kind: 'running', capturing: place.kind, showing: place.panel ? 'panel' : 'in-place' }, place.note)
  }

  #wait(reason: string): void {
    this.#endWatch()
    if (this.#emptyAt < Infinity) this.#emptyAt = performance.now() + EMPTY_AFTER_MS
    this.#report({ kind: 'waiting', reason }, reason)
  }

  #report(live: LiveState, note?: string): void {
    const { state } = this.#context
    const before = state.status.get().live
    if (!isSameData(live, before)) {
      state.status.update({ live })
      if (before.kind === 'waiting' && before.reason === this.#lastNote) state.withdraw(before.reason)
    }
    const isWindowAway = live.kind === 'waiting' && state.profile.source.kind === 'window' && !usesViewer(state.profile)
    if (note && note !== this.#lastNote) {
      if (isWindowAway && note !== this.#crash?.reason) state.offerWholeSource(note)
      else state.inform(note)
    }
    this.#lastNote = note ?? this.#lastNote
  }
}
