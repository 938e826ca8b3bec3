import { setTimeout as sleep } from 'node:timers/promises'
import type { Desktop } from '../../core/desktop/desktop.ts'
import { findTarget, type DesktopTarget } from '../../core/desktop/target.ts'
import { isSameData } from '../../core/observable.ts'
import type { Profile } from '../../core/settings/profile.ts'
import { hasXwayland } from '../platform.ts'
import { findPointer } from './pointer.ts'
import type { Surveyor } from './survey.ts'

/** A window that just moved is likely to move again. One at rest is asked about less, to spare the processor. */
const POLL = { movingMs: 40, restingMs: 200, movingForMs: 1000 }

/** Finds a profile's source on the desktop for one piece of work, which keeps to the display that it began on. */
export class Locator {
  seesOwnOverlay = false
  readonly #surveyor: Surveyor
  readonly #pointer = findPointer()
  #last?: unknown
  #changedAt = 0

  constructor(surveyor: Surveyor) {
    this.#surveyor = surveyor
  }

  /** Throws the reason, with its remedy, when the source is not there. */
  async locate(profile: Profile): Promise<DesktopTarget> {
    const { source } = profile
    const { seesOwnOverlay } = this
    const { knownWindows } = this.#surveyor
    const key = JSON.stringify(source)
    const knownWindowId = knownWindows.get(key)
    const needsWindows = hasXwayland || seesOwnOverlay || source.kind === 'window'
    const desktop = needsWindows ? await this.#surveyor.survey(knownWindowId) : this.#surveyor.glance()
    const target = findTarget(desktop, profile, {
      pointer: await this.#pointer,
      seesOwnOverlay,
      knownWindowId,
      isXwayland: hasXwayland,
    })
    if (target.kind === 'missing') throw new Error(target.reason)
    if (source.kind === 'window') knownWindows.set(key, target.id)
    return this.#seen(target)
  }

  /** For work that follows every window. */
  async survey(): Promise<Desktop> {
    const desktop = await this.#surveyor.survey()
    this.#seen(desktop.windows.map(({ bounds }) => bounds))
    return desktop
  }

  /** Waits until it is worth locating again. */
  pause(): Promise<void> {
    return sleep(performance.now() - this.#changedAt < POLL.movingForMs ? POLL.movingMs : POLL.restingMs)
  }

  #seen<Sight>(sight: Sight): Sight {
    if (!isSameData(sight, this.#last)) this.#changedAt = performance.now()
    return (this.#last = sight)
  }
}
