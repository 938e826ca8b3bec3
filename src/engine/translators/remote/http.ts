import { setTimeout as sleep } from 'node:timers/promises'
import { z, type ZodType } from 'zod'
import { msg } from '../../../core/msg.ts'
import { UserError } from '../../../core/user-error.ts'
import { parseJson } from '../../storage/stored-file.ts'
import { errorCode } from '../../storage/write-failure.ts'

const RETRIES = 2
const FIRST_RETRY_MS = 300
/** A player will not wait longer. When a server asks for more, the local fallback stands in until then. */
const LONGEST_WAIT_MS = 5000
const MAX_REPLY_BYTES = 4_000_000
const LONGEST_QUOTE = 200

/** A remote translator failed, so a local one may stand in. */
export class RemoteError extends UserError {
  /** Asking again at once may help. */
  isPassing = false
  /** The server is well, and refused only this text or these languages. */
  isAboutRequest = false
  /** All that the server said, for a client that can learn from it. */
  reason = ''
  /** How long the server asked to be left alone. */
  retryAfterMs?: number
}

export interface Connection {
  name: string
  /** Without a final slash. */
  url: string
  model: string
  key?: string
  fetch: typeof fetch
  timeoutMs: number
}

export interface Call<T> {
  path: string
  headers?: Record<string, string>
  /** Sent as JSON. Without it the call is a GET. */
  body?: unknown
  reply: ZodType<T>
  /** The status that a failure really stands for, where a service has its own ways. */
  statusOf?(status: number, reason: string): number
  signal?: AbortSignal
}

/** DeepL's code, and ours for any used-up allowance. */
export const QUOTA_USED_UP = 456

const REMEDIES: Record<number, string> = {
  400: 'Check the languages, the model and the key.',
  401: 'Check the key.',
  403: 'Check the key.',
  404: 'Check the address and the model.',
  422: 'It will not take this text. Try another model.',
  429: 'It is being asked too often. Wait a while.',
  [QUOTA_USED_UP]: "The account's allowance is used up. Raise it, or choose another translator.",
}

export const bearer = (key?: string): Record<string, string> => (key ? { authorization: `Bearer ${key}` } : {})

const errorShape = z.object({
  error: z.unknown().optional(),
  message: z.string().optional().catch(undefined),
  code: z.unknown().optional(),
  metadata: z.object({ raw: z.string() }).optional().catch(undefined),
  choices: z
    .array(z.object({ error: z.unknown().optional() }))
    .optional()
    .catch(undefined),
})

/** Gemini wraps its error in an array. OpenRouter keeps the provider's own in `metadata.raw`. */
function messageIn(json: unknown): string {
  if (typeof json === 'string') return json
  if (Array.isArray(json)) return messageIn(json[0])
  const { error, message, metadata, choices } = errorShape.safeParse(json).data ?? {}
  if (error ?? choices) return messageIn(error ?? choices)
  return (metadata?.raw && messageIn(parseJson(metadata.raw) ?? metadata.raw)) || (message ?? '')
}

/** OpenRouter answers 200 once a model has started, and tells of its failure in the body. */
function statusIn(json: unknown): number | undefined {
  const { error, choices } = errorShape.safeParse(json).data ?? {}
  const failure = error ?? choices?.[0]?.error
  if (!failure) return undefined
  const code = Number(errorShape.safeParse(failure).data?.code)
  return code >= 400 && code < 600 ? code : 502
}

function retryAfterMs(header: string | null): number | undefined {
  const wait = /^[\d.]+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()
  return Number.isNaN(wait) ? undefined : Math.max(0, wait)
}

function refusal(response: Response, json: unknown, { name, key }: Connection, call: Call<unknown>): RemoteError {
  const message = messageIn(json)
  const reason = JSON.stringify(json) ?? ''
  const given = response.ok ? (statusIn(json) ?? response.status) : response.status
  const status = call.statusOf?.(given, reason) ?? given
  // Some servers repeat the key that they were sent.
  const quote = (key ? message.replaceAll(key, '…') : message).replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE)
  const remedy = REMEDIES[status] ?? (status < 400 ? 'Give the address that it redirects to.' : 'Try again later.')
  const error = new RemoteError(`${name} answered ${given}${quote && ` (${quote})`}.`, remedy)
  error.reason = reason
  error.isPassing = status === 408 || status === 429 || status >= 500
  error.isAboutRequest = [400, 413, 422].includes(status)
  error.retryAfterMs = retryAfterMs(response.headers.get('retry-after'))
  return error
}

async function readBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_REPLY_BYTES) return ''
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

async function exchange(connection: Connection, call: Call<unknown>): Promise<{ response: Response; json: unknown }> {
  const { name, url, timeoutMs } = connection
  const deadline = new AbortController()
  const timer = setTimeout(() => deadline.abort(), timeoutMs)
  try {
    const response = await connection.fetch(url + call.path, {
      method: call.body === undefined ? 'GET' : 'POST',
      headers: { 'content-type': 'application/json', ...call.headers },
      body: JSON.stringify(call.body),
      // A redirect would carry the text, and perhaps the key, to a host that the user did not choose.
      redirect: 'manual',
      signal: AbortSignal.any([deadline.signal, ...(call.signal ? [call.signal] : [])]),
    })
    return { response, json: parseJson(await readBody(response)) }
  } catch (cause) {
    call.signal?.throwIfAborted()
    const reason = deadline.signal.aborted
      ? `no answer in ${timeoutMs / 1000} s`
      : (errorCode(cause) ?? msg`no connection`)
    const error = new RemoteError(
      `${name} cannot be reached at ${new URL(url).host} (${reason}).`,
      'Check that it is running, and its address.',
    )
    error.isPassing = ['ECONNRESET', 'UND_ERR_SOCKET', 'EPIPE'].includes(reason)
    throw error
  } finally {
    clearTimeout(timer)
  }
}

async function callOnce<T>(connection: Connection, call: Call<T>): Promise<T> {
  const { response, json } = await exchange(connection, call)
  if (!response.ok || statusIn(json)) throw refusal(response, json, connection, call)
  const reply = call.reply.safeParse(json)
  if (reply.success) return reply.data
  throw new RemoteError(
    `The answer from ${new URL(connection.url).host} is not one that ${connection.name} would give.`,
    'Check the address.',
  )
}

/** Calls a JSON service, with a time limit and a few retries that honour Retry-After. */
export async function callService<T>(connection: Connection, call: Call<T>): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await callOnce(connection, call)
    } catch (error) {
      if (!(error instanceof RemoteError && error.isPassing) || retry === RETRIES) throw error
      const wait = error.retryAfterMs ?? FIRST_RETRY_MS * 2 ** retry
      if (wait > LONGEST_WAIT_MS) throw error
      await sleep(wait, undefined, { signal: call.signal })
    }
  }
}
