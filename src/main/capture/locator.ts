import { setTimeout as sleep } from 'node:timers/promises'
import { findTarget, type Target } from '../../core/desktop/target.ts'
import { isSameData } from '../../core/observable.ts'
import type { Profile } from '../../core/settings/profile.ts'
import { messageOf } from '../../core/user-error.ts'
import { isWayland } from '../platform.ts'
import { findPointer } from './pointer.ts'
import type { Surveyor } from './survey.ts'

/** A window that just moved is likely to move again. One at rest is asked about less, to spare the processor. */
const POLL = { movingMs: 40, restingMs: 200, movingForMs: 1000 }

/** On Wayland a window cannot be placed over another, and a camera is not on the desktop at all. */
export const usesViewer = ({ source, useViewer }: Profile): boolean =>
  isWayland || useViewer || source.kind === 'camera'

/** Finds a profile's source on the desktop for one piece of work, and keeps to the same window and display. */
export class Locator {
  seesOwnOverlay = false
  readonly #surveyor: Surveyor
  readonly #pointer = findPointer()
  #known?: { source: Profile['source']; windowId: number }
  #last?: Target
  #changedAt = 0

  constructor(surveyor: Surveyor) {
    this.#surveyor = surveyor
  }

  async locate(profile: Profile): Promise<Target> {
    const target = await this.#find(profile).catch((error: unknown): Target => ({
      kind: 'missing',
      reason: messageOf(error),
    }))
    if (target.kind === 'window') this.#known = { source: profile.source, windowId: target.id }
    if (!isSameData(target, this.#last)) this.#changedAt = performance.now()
    this.#last = target
    return target
  }

  /** Waits until it is worth locating again. */
  pause(): Promise<void> {
    return sleep(performance.now() - this.#changedAt < POLL.movingForMs ? POLL.movingMs : POLL.restingMs)
  }

  async #find(profile: Profile): Promise<Target> {
    const { seesOwnOverlay } = this
    const needsWindows = seesOwnOverlay || profile.source.kind === 'window'
    const desktop = needsWindows ? await this.#surveyor.survey() : this.#surveyor.glance()
    const knownWindowId = isSameData(this.#known?.source, profile.source) ? this.#known?.windowId : undefined
    return findTarget(desktop, profile, { pointer: await this.#pointer, seesOwnOverlay, knownWindowId })
  }
}
