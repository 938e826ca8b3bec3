import { Silence } from '../../core/silence.ts'
import { RemoteError } from './remote/http.ts'

/** With the stand-in's own time, a line is then shown within 15 seconds. */
const PATIENCE_MS = 11_000
/** A server that is known to be slow gets this many times its slowest recent answer. */
const SLOW_FACTOR = 3
const REMEMBERED_ANSWERS = 5
const ASK_AGAIN = { playingMs: 10_000, idleMs: 120_000, idleAfterMs: 600_000 }

/** Where a player is waiting: notices that a server has gone silent, and asks one that has failed until it is back. */
export class ServerWatch {
  readonly #name: string
  readonly #silence = new Silence(() => this.#patienceMs)
  readonly #doubt = new Silence(() => this.#patienceMs / 2)
  #answerTimes: number[] = []
  /** Ends the requests that nobody waits for. */
  #background = new AbortController()
  #retry?: NodeJS.Timeout
  #lastWantedAt = 0

  /** `onDoubt` comes halfway through a silence, in time to load the stand-in. */
  constructor(name: string, onDoubt: () => void) {
    this.#name = name
    this.#doubt.isTooLong.subscribe((isTooLong) => isTooLong && onDoubt())
  }

  get #patienceMs(): number {
    return Math.max(PATIENCE_MS, SLOW_FACTOR * Math.max(...this.#answerTimes))
  }

  /** Fails once the silence is too long. The request then goes on, since a server may be loading its model for it. */
  unlessSilent<Result>(request: (signal: AbortSignal) => Promise<Result>, cancel: AbortSignal): Promise<Result> {
    cancel.throwIfAborted()
    const [own, waiting] = [new AbortController(), new AbortController()]
    cancel.addEventListener('abort', () => own.abort(cancel.reason), { signal: waiting.signal })
    const answer = request(own.signal)
    const silent = new Promise<never>((_, reject) => {
      const unsubscribe = this.#silence.isTooLong.subscribe((isTooLong) => {
        if (!isTooLong) return
        this.#background.signal.addEventListener('abort', () => own.abort())
        const problem = `${this.#name} has given no answer in ${Math.round(this.#patienceMs / 1000)} s.`
        reject(new RemoteError(problem, 'Check that it is running.'))
      })
      waiting.signal.addEventListener('abort', unsubscribe)
    })
    return this.#doubt.during(this.#silence.during(Promise.race([answer, silent]))).finally(() => waiting.abort())
  }

  /** A line had to do without the server. Less is asked once the player has left. */
  onWanted(): void {
    this.#lastWantedAt = performance.now()
  }

  /** Calls `ask` now and then, until `stop`. It does not wait for the one before, which may never end. */
  keepAsking(ask: (signal: AbortSignal) => void, notBeforeMs = 0): void {
    const isIdle = performance.now() - this.#lastWantedAt > ASK_AGAIN.idleAfterMs
    clearTimeout(this.#retry)
    this.#retry = setTimeout(
      () => {
        this.keepAsking(ask)
        ask(this.#background.signal)
      },
      Math.max(notBeforeMs, isIdle ? ASK_AGAIN.idleMs : ASK_AGAIN.playingMs),
    ).unref()
  }

  onAnswer(milliseconds: number): void {
    this.#answerTimes = [...this.#answerTimes, milliseconds].slice(-REMEMBERED_ANSWERS)
    this.stop()
  }

  stop(): void {
    this.#silence.heard()
    this.#doubt.heard()
    clearTimeout(this.#retry)
    this.#background.abort()
    this.#background = new AbortController()
  }
}
