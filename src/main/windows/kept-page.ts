import { setTimeout as sleep } from 'node:timers/promises'
import type { AppState } from '../app-state.ts'
import { RestartDelay } from '../engines/restart-delay.ts'
import type { Page } from '../ipc/page.ts'
import { log } from '../log.ts'

type Notices = Pick<AppState, 'complain' | 'withdraw'>

/** A page that is opened again, with back-off, when it crashes. */
export class KeptPage {
  readonly #create: () => Page
  readonly #notices: Notices
  readonly #restartDelay = new RestartDelay()
  #page: Promise<Page>
  #isWanted = true

  constructor(create: () => Page, notices: Notices) {
    this.#create = create
    this.#notices = notices
    this.#page = Promise.resolve(this.#open())
  }

  /** Waits out a restart. */
  get(): Promise<Page> {
    return this.#page
  }

  /** Swaps the page for a fresh one. */
  renew(): void {
    this.#page = this.#page.then((old) => {
      if (!this.#isWanted) return old
      old.close()
      return this.#open()
    })
  }

  close(): void {
    this.#isWanted = false
    void this.#page.then((page) => page.close())
  }

  #open(): Page {
    const page = this.#create()
    void page.closed.then((end) => {
      if (end !== 'crashed' || !this.#isWanted) return
      log('error', `The ${page.kind} page crashed.`)
      const message = `Kasane's ${page.kind} window crashed, and was opened again. If this goes on, restart Kasane.`
      this.#page = sleep(this.#restartDelay.nextDelay()).then(() => this.#open())
      this.#notices.complain(message)
      this.#page
        .then((next) => next.ready)
        .then(
          () => this.#notices.withdraw(message),
          () => undefined,
        )
    })
    return page
  }
}
