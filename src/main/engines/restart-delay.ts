const FIRST_DELAY_MS = 250
const LONGEST_DELAY_MS = 30_000
/** After this long without a failure, the next one counts as the first. */
const FORGIVEN_AFTER_MS = 60_000

/** How long to wait before each restart of something that keeps failing. */
export class RestartDelay {
  readonly #longestMs: number
  #failures = 0
  #lastFailure = -Infinity

  constructor(longestMs = LONGEST_DELAY_MS) {
    this.#longestMs = longestMs
  }

  nextDelay(now: number = performance.now()): number {
    if (now - this.#lastFailure > FORGIVEN_AFTER_MS) this.#failures = 0
    this.#lastFailure = now
    return Math.min(this.#longestMs, FIRST_DELAY_MS * 2 ** this.#failures++)
  }
}
