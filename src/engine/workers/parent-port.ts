// A utility process's side of the line to the main process.
import type { ClosingWire } from '../../core/ipc/remote-reader.ts'
import { connectRpc, type Remote } from '../../core/ipc/rpc.ts'

/** Electron's port, described here because the engine does not import Electron. */
export interface NodePort {
  postMessage(message: unknown): void
  on(event: 'message', listener: (event: { data: unknown; ports: NodePort[] }) => void): void
  on(event: 'close', listener: () => void): void
  start(): void
}

export function portWire(port: NodePort): ClosingWire {
  return {
    send: (message) => port.postMessage(message),
    listen: (listener) => port.on('message', ({ data, ports }) => ports.length === 0 && listener(data)),
    onClose: (listener) => port.on('close', listener),
  }
}

/** The main process offers these to every utility process. */
export interface ParentFunctions {
  notice(text: string): void
}

/** Every utility process answers this, which is how a hung one is noticed. */
export interface Heartbeat {
  ping(): void
}

/** The only message of a process whose code could not be loaded: the cause, then its remedy. */
export interface CannotLoad {
  cannotLoad: string
}

const parentPort = (): NodePort => (process as unknown as { parentPort: NodePort }).parentPort

export const sendToParent = (message: unknown): void => parentPort().postMessage(message)

/** Offers `functions` to the main process. `onPort` gets each port that it hands over for a direct line. */
export function serveParent<Parent extends ParentFunctions = ParentFunctions>(
  functions: object,
  onPort?: (port: NodePort) => void,
): Remote<Parent> {
  parentPort().on('message', ({ ports }) => {
    for (const port of ports) {
      onPort?.(port)
      port.start()
    }
  })
  const heartbeat: Heartbeat = { ping: () => undefined }
  return connectRpc<Parent>(portWire(parentPort()), { ...functions, ...heartbeat })
}
