import type { EventEmitter } from 'node:events'
import { connectRpc, type Remote } from '../core/rpc.ts'
import { UserError, type Fault } from '../core/user-error.ts'

interface Channel extends Pick<EventEmitter, 'on'> {
  send?(message: object, done: () => void): unknown
}

/** birpc's message, whose `e` is what a function threw. */
interface Message {
  e?: unknown
  userError?: { problem: string; remedy: string; fault: Fault }
}

// Cloning makes a plain Error of a UserError, and its fault decides a status or an exit code.
function pack(message: Message): Message {
  if (!(message.e instanceof UserError)) return message
  const { problem, remedy, fault } = message.e
  return { ...message, e: undefined, userError: { problem, remedy, fault } }
}

function unpack({ userError, ...message }: Message): Message {
  return userError ? { ...message, e: new UserError(userError.problem, userError.remedy, userError) } : message
}

/** Calls between a parent and its child, from either end. */
export function connectProcess<Functions extends object>(channel: Channel, local: object): Remote<Functions> {
  return connectRpc<Functions>(
    {
      // A send fails only when the other end has died, which its `exit` or `disconnect` event reports.
      send: (message) => void channel.send?.(pack(message as Message), () => undefined),
      listen: (listener) => void channel.on('message', (message: Message) => listener(unpack(message))),
    },
    local,
  )
}
