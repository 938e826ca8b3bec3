import { BrowserWindow, type BrowserWindowConstructorOptions, type WebContents } from 'electron'
import { join } from 'node:path'
import { MESSAGE_CHANNEL, type Envelope } from '../../core/ipc/bridge.ts'
import { ANSWERS, type Answer, type Messages, type Question } from '../../core/ipc/channels.ts'
import type { PageKind } from '../../core/ipc/request-parts.ts'
import { packageFolder } from '../../engine/paths.ts'
import { watchHeartbeat } from '../../engine/workers/heartbeat.ts'
import { cpuSecondsOf } from '../engines/cpu-seconds.ts'
import { APP_ORIGIN } from '../security/app-protocol.ts'

interface Settlers {
  resolve(value: unknown): void
  reject(error: Error): void
}

/** Nothing waits for the main window, and the user may have typed in it. So on a busy machine it is given long. */
const HUNG_AFTER_MS = { mainWindow: 60_000, others: 20_000 }

const WEB_PREFERENCES = {
  preload: join(packageFolder, 'out', 'preload', 'index.cjs'),
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  // It would download a dictionary.
  spellcheck: false,
}

/** A window, and the main process's end of the talk with its page. A page that crashes or hangs is closed. */
export class Page {
  static readonly #open = new Map<WebContents, Page>()

  static of = (contents: WebContents): Page | undefined => Page.#open.get(contents)
  static all = (): Page[] => [...Page.#open.values()]

  static broadcast<Name extends keyof Messages>(kinds: readonly PageKind[], name: Name, payload: Messages[Name]): void {
    for (const page of Page.all()) if (kinds.includes(page.kind)) page.send(name, payload)
  }

  /** It has not answered for a while. */
  isStalled = false
  /** It answers, but the system does not draw it. */
  getsNoFrames = false
  readonly kind: PageKind
  readonly window: BrowserWindow
  /** Resolves once the page listens for messages. */
  readonly ready: Promise<unknown>
  readonly closed: Promise<'closed' | 'crashed'>
  /** Number 0 is the page's readiness. */
  readonly #awaited = new Map<number, Settlers>()
  #questions = 0

  constructor(kind: PageKind, options: BrowserWindowConstructorOptions) {
    this.kind = kind
    this.window = new BrowserWindow({
      show: false,
      ...options,
      // Only the main window may be slowed down when nobody looks at it.
      webPreferences: { ...WEB_PREFERENCES, backgroundThrottling: kind === 'main-window' },
    })
    Page.#open.set(this.window.webContents, this)
    this.ready = this.#await(0)
    this.ready.catch(() => undefined)
    this.closed = this.#watchEnd()
    this.window.loadURL(`${APP_ORIGIN}/${kind}/index.html`).catch(() => this.close())
  }

  get isOpen(): boolean {
    return !this.window.isDestroyed()
  }

  send<Name extends keyof Messages>(name: Name, payload: Messages[Name]): void {
    this.#post({ name, payload }).catch(() => undefined)
  }

  async ask<Name extends Question>(name: Name, payload: Messages[Name]): Promise<Answer<Name>> {
    const id = ++this.#questions
    const [answer] = await Promise.all([this.#await(id), this.#post({ name, payload, id })])
    return ANSWERS[name].parse(answer) as Answer<Name>
  }

  /** The gateway brings answers here. */
  settle(id: number, value?: unknown, error?: string): void {
    const settlers = this.#awaited.get(id)
    this.#awaited.delete(id)
    if (error === undefined) settlers?.resolve(value)
    else settlers?.reject(new Error(error))
  }

  close(): void {
    if (this.isOpen) this.window.destroy()
  }

  #await(id: number): Promise<unknown> {
    return new Promise((resolve, reject) => this.#awaited.set(id, { resolve, reject }))
  }

  async #post(envelope: Envelope): Promise<void> {
    await this.ready
    if (!this.isOpen) throw new Error(this.#closedMessage)
    this.window.webContents.send(MESSAGE_CHANNEL, envelope)
  }

  get #closedMessage(): string {
    return `Kasane's ${this.kind} window closed in mid-work. Try again.`
  }

  #watchEnd(): Promise<'closed' | 'crashed'> {
    const contents = this.window.webContents
    let end: 'closed' | 'crashed' = 'closed'
    const giveUp = (): void => {
      end = 'crashed'
      // Chromium is still using the window while it reports a crash.
      setImmediate(() => this.close())
    }
    contents.on('render-process-gone', giveUp)
    const isMain = this.kind === 'main-window'
    // Chromium notices a hang only in a window that gets input, which most of ours never do.
    const stopWatching = watchHeartbeat({
      ping: () => this.ask('ping', undefined),
      cpuSeconds: () => (isMain || contents.isDestroyed() ? undefined : cpuSecondsOf(contents.getOSProcessId())),
      hungAfterMs: isMain ? HUNG_AFTER_MS.mainWindow : HUNG_AFTER_MS.others,
      onStalled: (isStalled) => (this.isStalled = isStalled),
      onHung: giveUp,
    })
    return new Promise((resolve) => {
      this.window.once('closed', () => {
        stopWatching()
        Page.#open.delete(contents)
        for (const id of this.#awaited.keys()) this.settle(id, undefined, this.#closedMessage)
        resolve(end)
      })
    })
  }
}
