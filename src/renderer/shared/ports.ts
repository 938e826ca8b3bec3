import type { ClosingWire } from '../../core/ipc/remote-reader.ts'

/** A page's own line to a utility process. `ask` has the main process send its port on `channel`. */
export async function openWire(channel: string, ask: () => Promise<unknown>): Promise<ClosingWire> {
  const done = new AbortController()
  const arriving = new Promise<MessagePort>((resolve) => {
    const onMessage = ({ source, data, ports: [port] }: MessageEvent): void => {
      if (source === window && data === channel && port) resolve(port)
    }
    window.addEventListener('message', onMessage, { signal: done.signal })
  })
  const port = await ask()
    .then(() => arriving)
    .finally(() => done.abort())
  port.start()
  return {
    // Frames are copied. Electron loses a buffer that is transferred to a utility process.
    send: (message) => port.postMessage(message),
    listen: (listener) => port.addEventListener('message', ({ data }) => listener(data)),
    onClose: (listener) => port.addEventListener('close', listener),
  }
}
