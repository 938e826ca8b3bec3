// A page's typed end of the gateway.
import { config } from 'zod'
import type { Bridge, Envelope } from '../../core/ipc/bridge.ts'
import type { Answer, Messages, RequestInput, RequestName, RequestResult } from '../../core/ipc/channels.ts'
import { messageOf } from '../../core/user-error.ts'

// zod would otherwise try `eval`, which the content security policy forbids.
config({ jitless: true })

const bridge = (window as unknown as { kasane: Bridge }).kasane

type Arguments<Name extends RequestName> = RequestInput<Name> extends undefined ? [] : [RequestInput<Name>]

export async function request<Name extends RequestName>(
  name: Name,
  ...[input]: Arguments<Name>
): Promise<RequestResult<Name>> {
  const reply = await bridge.request(name, input)
  if ('error' in reply) throw new Error(reply.error)
  return reply.value as RequestResult<Name>
}

const LONGEST_LOG_ENTRY = 600

/** For a fault of ours. */
export function logError(error: unknown): void {
  const described = (error instanceof Error && error.stack) || messageOf(error)
  request('page:error', described.slice(0, LONGEST_LOG_ENTRY)).catch(() => undefined)
}

window.addEventListener('error', ({ error, message }) => logError(error ?? message))
window.addEventListener('unhandledrejection', ({ reason }) => logError(reason))

export type Listeners = {
  [Name in keyof Messages]?: (payload: Messages[Name]) => Answer<Name> | Promise<Answer<Name>>
}

const hearers = new Set<(envelope: Envelope) => void>()

/** For a message that needs no answer and concerns a shared module. Gives the function that stops it. */
export function hear<Name extends keyof Messages>(name: Name, listener: (payload: Messages[Name]) => void): () => void {
  const hearer = (envelope: Envelope): void => {
    if (envelope.name === name) listener(envelope.payload as Messages[Name])
  }
  hearers.add(hearer)
  return () => void hearers.delete(hearer)
}

/** Call once, with all that the page handles. The main process holds its messages until then. */
export function listen(listeners: Listeners): void {
  const deliver = async ({ name, payload }: Envelope): Promise<unknown> =>
    (listeners[name as keyof Messages] as ((payload: unknown) => unknown) | undefined)?.(payload)

  bridge.listen((envelope) => {
    const { id } = envelope
    for (const hearer of hearers) hearer(envelope)
    const outcome = deliver(envelope)
    if (id === undefined) return
    void outcome.then(
      (value) => request('page:answer', { id, value }),
      (error: unknown) => request('page:answer', { id, value: undefined, error: messageOf(error) }),
    )
  })
  void request('page:ready')
}
