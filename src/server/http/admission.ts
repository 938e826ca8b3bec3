import type { FastifyReply, FastifyRequest } from 'fastify'
import { HttpError } from './http-error.ts'
import { LAST_CALL_SECONDS, MAX_HELD_BYTES, MAX_REQUESTS, MEGABYTE, STALL_SECONDS } from './request-limits.ts'

const stopping = (): HttpError => new HttpError(503, 'The server is stopping. Try again when it is back.')
const busy = (): HttpError => new HttpError(429, 'The server is busy. Try again shortly.')
const stalled = (): HttpError => new HttpError(408, `Nothing arrived for ${STALL_SECONDS} seconds. Send it again.`)

/** Answers a request whose body has not all arrived, and hangs up on the rest. */
function cutShort(reply: FastifyReply, error: HttpError): void {
  if (reply.sent) reply.raw.destroy()
  else void reply.header('connection', 'close').send(error)
}

/** Counts the requests that hold memory, and the bytes that have really arrived: a promised length costs nothing. */
export class Admission {
  #requests = 0
  #bytes = 0
  #closed = false
  #onIdle: (() => void) | undefined

  admit(request: FastifyRequest, reply: FastifyReply): void {
    const { bodyLimit } = request.routeOptions
    const promised = Number(request.headers['content-length'] ?? 0)
    if (this.#closed) throw stopping()
    if (promised > bodyLimit) {
      throw new HttpError(413, `The body is over the limit of ${bodyLimit / MEGABYTE} MB. Send a smaller one.`)
    }
    if (this.#requests >= MAX_REQUESTS || this.#bytes + promised > MAX_HELD_BYTES) throw busy()
    this.#hold(request, reply)
  }

  /** Admits no more, and waits for those that it has, but only briefly for a client that is still sending. */
  async close(): Promise<void> {
    this.#closed = true
    if (this.#requests > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
  }

  #hold({ raw }: FastifyRequest, reply: FastifyReply): void {
    let [held, silentSeconds, secondsSinceClose] = [0, 0, 0]
    const count = ({ length }: Buffer): void => {
      held += length
      silentSeconds = 0
      if ((this.#bytes += length) > MAX_HELD_BYTES && !reply.sent) cutShort(reply, busy())
    }
    const watch = setInterval(() => {
      const isClientsTurn = !raw.complete || reply.sent
      if (this.#closed && isClientsTurn && ++secondsSinceClose > LAST_CALL_SECONDS) cutShort(reply, stopping())
      else if (!raw.complete && ++silentSeconds > STALL_SECONDS) cutShort(reply, stalled())
    }, 1000)
    // Paused, so that the body waits for its parser although we listen.
    raw.pause().on('data', count)
    this.#requests++
    reply.raw.once('close', () => {
      clearInterval(watch)
      raw.off('data', count)
      this.#requests--
      this.#bytes -= held
      if (this.#requests === 0) this.#onIdle?.()
    })
  }
}

/** Aborts when the client leaves, so that its waiting work is dropped. */
export function untilClientLeaves({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController()
  raw.once('close', () => controller.abort(new HttpError(499, 'The client left.')))
  return controller.signal
}
