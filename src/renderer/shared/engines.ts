// The reader and the translator, as a page reaches them.
import { READER_PORT_CHANNEL } from '../../core/ipc/bridge.ts'
import type { Reader } from '../../core/ocr/reader.ts'
import { callCancellable, connectRpc, type Remote } from '../../core/rpc.ts'
import type { Translate } from '../../core/translation/translate-scene.ts'
import { request } from './bridge.ts'

type FrameReader = Omit<Reader, 'dispose'>

let connection: Promise<Remote<FrameReader>> | undefined

async function receivePort(): Promise<MessagePort> {
  const done = new AbortController()
  const port = new Promise<MessagePort>((resolve) => {
    const onMessage = ({ source, data, ports: [port] }: MessageEvent): void => {
      if (source === window && data === READER_PORT_CHANNEL && port) resolve(port)
    }
    window.addEventListener('message', onMessage, { signal: done.signal })
  })
  try {
    await request('reader:connect')
    return await port
  } finally {
    done.abort()
  }
}

async function connect(): Promise<Remote<FrameReader>> {
  const port = await receivePort().catch((error: unknown) => {
    connection = undefined
    throw error
  })
  const remote = connectRpc<FrameReader>({
    // Frames are copied. Electron loses a buffer that is transferred to a utility process.
    send: (message) => port.postMessage(message),
    listen: (listener) => port.addEventListener('message', ({ data }) => listener(data)),
  })
  port.addEventListener('close', () => {
    connection = undefined
    remote.$close(new Error("Kasane's reader stopped in mid-work, and is being restarted. Try again."))
  })
  port.start()
  return remote
}

const remote = (): Promise<Remote<FrameReader>> => (connection ??= connect())

export const reader: FrameReader = {
  read: async (frame, from) => (await remote()).read(frame, from),
  detect: async (frame) => (await remote()).detect(frame),
  recognise: async (frame, boxes, from) => (await remote()).recognise(frame, boxes, from),
}

export const translate: Translate = ({ text, from, to }, signal) =>
  callCancellable(
    signal,
    (id) => request('text:translate', { id, request: { text, from, to } }),
    (id) => request('text:cancel', id),
  )
