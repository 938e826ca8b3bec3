import type { EventEmitter } from 'node:events'
import { connectRpc, type Remote } from '../../core/ipc/rpc.ts'

interface Channel extends Pick<EventEmitter, 'on'> {
  send?(message: object, done: () => void): unknown
}

/** Calls between a parent and its child, from either end. */
export function connectProcess<Functions extends object>(channel: Channel, local: object): Remote<Functions> {
  return connectRpc<Functions>(
    {
      // A send fails only when the other end has died, which its `exit` or `disconnect` event reports.
      send: (message) => void channel.send?.(message as object, () => undefined),
      listen: (listener) => void channel.on('message', listener),
    },
    local,
  )
}

/** The child's end. It lives exactly as long as its parent wants. */
export function serveForkingParent<Parent extends object>(functions: object): Remote<Parent> {
  // A terminal or a service manager signals the whole group. The parent decides when the work is done.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined)
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  return connectProcess<Parent>(process, { ...functions, ping: () => undefined })
}
