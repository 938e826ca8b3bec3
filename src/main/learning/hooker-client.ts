import { WebSocket } from 'ws'
import type { HookerState } from '../../core/ipc/library-requests.ts'
import { HOOKER_ADDRESSES } from '../../core/settings/learning-settings.ts'

const RETRY_MS = 2000
const HANDSHAKE_MS = 5000
const MAX_FRAME_BYTES = 1_000_000
const LUNA_PATH = new URL(HOOKER_ADDRESSES.LunaTranslator).pathname

/** People also type a bare port, or leave the scheme out. */
function addressOf(typed: string): URL | undefined {
  const text = typed.trim().replace(/^\d+$/, '127.0.0.1:$&').replace(/^http/i, 'ws')
  const whole = text.includes('://') ? text : `ws://${text}`
  const url = URL.canParse(whole) ? new URL(whole) : undefined
  return url && /^wss?:$/.test(url.protocol) && !url.hash ? url : undefined
}

/** Listens to a hooker's WebSocket server, whenever that is running. */
export class HookerClient {
  state: HookerState = 'waiting'
  readonly #onFrame: (frame: string) => void
  #socket?: WebSocket
  #retry?: NodeJS.Timeout

  constructor(address: string, onFrame: (frame: string) => void) {
    this.#onFrame = onFrame
    const url = addressOf(address)
    if (url) this.#connect(url, url)
    else this.state = 'bad-address'
  }

  stop(): void {
    clearTimeout(this.#retry)
    const socket = this.#socket
    this.#socket = undefined
    socket?.terminate()
  }

  #connect(url: URL, typed: URL): void {
    const socket = (this.#socket = new WebSocket(url, { handshakeTimeout: HANDSHAKE_MS, maxPayload: MAX_FRAME_BYTES }))
    let next = typed
    socket.on('open', () => (this.state = 'connected'))
    socket.on('message', (data: Buffer) => socket === this.#socket && this.#onFrame(data.toString()))
    socket.on('error', ({ message }) => {
      // LunaTranslator has nothing at the root of its port.
      if (message.includes('404') && url.pathname === '/') next = new URL(LUNA_PATH, url)
    })
    socket.on('close', () => {
      if (socket !== this.#socket) return
      this.state = 'waiting'
      this.#retry = setTimeout(() => this.#connect(next, typed), next === typed ? RETRY_MS : 0).unref()
    })
  }
}
