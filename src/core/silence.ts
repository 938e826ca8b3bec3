import { Observable } from './observable.ts'

const TICK_MS = 500
/** When nobody has waited for this long, what came before says nothing about the next request. */
const FORGOTTEN_AFTER_MS = 10_000

/**
 * Adds up the time that requests wait without any answer. A time limit on each would not do: in live mode every new
 * line cancels the request before it. Ticks are counted, not timed, so that the machine's sleep is no silence.
 */
export class Silence {
  readonly isTooLong = new Observable(false)
  readonly #limitMs: () => number
  #waiting = 0
  #silentMs = 0
  #idleMs = 0
  #timer?: ReturnType<typeof setInterval>

  constructor(limitMs: () => number) {
    this.#limitMs = limitMs
  }

  /** The end of `request` is not taken for an answer, since it may have been cancelled. */
  async during<Result>(request: Promise<Result>): Promise<Result> {
    this.#waiting++
    this.#idleMs = 0
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS)
    try {
      return await request
    } finally {
      this.#waiting--
    }
  }

  heard(): void {
    this.#silentMs = 0
    if (this.isTooLong.get()) this.isTooLong.set(false)
  }

  #tick(): void {
    if (this.#waiting > 0) {
      if ((this.#silentMs += TICK_MS) >= this.#limitMs() && !this.isTooLong.get()) this.isTooLong.set(true)
    } else if (this.#silentMs === 0 || (this.#idleMs += TICK_MS) >= FORGOTTEN_AFTER_MS) {
      clearInterval(this.#timer)
      this.#timer = undefined
      this.heard()
    }
  }
}
