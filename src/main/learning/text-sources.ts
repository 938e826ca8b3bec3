import { setTimeout as sleep } from 'node:timers/promises'
import { clipboard } from 'electron'
import type { HookerState } from '../../core/ipc/library-requests.ts'
import { letterOf } from '../../core/language/scripts.ts'
import { hookedLineOf } from '../../core/learning/hooked-lines.ts'
import type { AppState } from '../app-state.ts'
import { HookerClient } from './hooker-client.ts'

/** No system tells Electron when the clipboard changes. */
const CLIPBOARD_POLL_MS = 250

/** From Electron 44 this is asynchronous. */
const readClipboard = async (): Promise<string> => clipboard.readText()

/** The lines that a hooker sends or that land on the clipboard, while the settings ask for them. */
export class TextSources {
  /** What Kasane itself last put on the clipboard, which is not a new line. */
  ownCopy?: string
  readonly #state: AppState
  readonly #onLine: (line: string) => void
  #hooker?: HookerClient
  #polling?: AbortController

  constructor(state: AppState, onLine: (line: string) => void) {
    this.#state = state
    this.#onLine = onLine
    state.settings.watch(
      ({ textSources: { hooker, hookerUrl } }) => (hooker ? hookerUrl : undefined),
      (address) => {
        this.#hooker?.stop()
        this.#hooker = address === undefined ? undefined : new HookerClient(address, (frame) => this.#take(frame))
      },
    )
    state.settings.watch(
      ({ textSources }) => textSources.clipboard,
      (isOn) => {
        this.#polling?.abort()
        this.#polling = new AbortController()
        if (isOn) void this.#poll(this.#polling.signal)
      },
    )
  }

  get hookerState(): HookerState {
    return this.#hooker?.state ?? 'off'
  }

  async #poll(signal: AbortSignal): Promise<void> {
    const read = (): Promise<string> => readClipboard().catch(() => '')
    // What was copied before the switch went on is not the game's.
    let last = await read()
    while (!signal.aborted) {
      const text = await read()
      try {
        if (text && text !== last && text !== this.ownCopy) this.#take(text)
      } catch (error) {
        this.#state.complain(error)
      }
      // It reads as empty while another program holds it.
      last = text || last
      await sleep(CLIPBOARD_POLL_MS, undefined, { ref: false })
    }
  }

  /** Text without a letter of the game's language is a password, a path or a hooker's log, and goes nowhere. */
  #take(frame: string): void {
    const { from } = this.#state.profile
    const line = hookedLineOf(frame)
    const isInLanguage = line && (from === 'auto' || letterOf(from).test(line))
    const isOneToken = line && /^[!-~]+$/.test(line) && !/^[A-Za-z'-]+[.!?]+$/.test(line)
    if (line && isInLanguage && !isOneToken) this.#onLine(line)
  }
}
