import { open } from 'node:fs/promises'
import { msg } from '../../core/msg.ts'
import { UserError } from '../../core/user-error.ts'
import { removePatiently } from '../storage/patiently.ts'
import { errorCode } from '../storage/write-failure.ts'
import type { ModelFile } from './catalogue.ts'
import { sizeOf } from './model-store.ts'
import { largestSize } from './verify.ts'

/** A connection that brings nothing for this long is taken for dead. */
const STALL_MS = 60_000
const UNTOLD_WAIT_SECONDS = 100

export const MIRROR_REMEDY = 'Try again later, set HF_ENDPOINT to a mirror, or import the files from a folder.'

/** A failure of the network, which another try may get past. */
export class Interrupted extends UserError {}

/** The hub counts requests in windows of five minutes, and says when the present one ends. */
export class RateLimited extends UserError {
  readonly seconds: number

  constructor(host: string, seconds: number) {
    super(
      `${host} is limiting downloads from your network.`,
      `Try again in ${Math.ceil(seconds / 60)} min. What has arrived is kept.`,
    )
    this.seconds = seconds
  }
}

/** From `RateLimit: "resolvers";r=0;t=55`, or else from `Retry-After`, which holds seconds or a date. */
function secondsToWait(headers: Headers): number {
  const limits = (headers.get('ratelimit') ?? '').split(',').filter((limit) => /;\s*r\s*=\s*0\b/.test(limit))
  const resets = limits.flatMap((limit) => /;\s*t\s*=\s*(\d+)/.exec(limit)?.[1] ?? []).map(Number)
  const after = headers.get('retry-after') ?? ''
  const told = /^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000
  const seconds = resets.length > 0 ? Math.max(...resets) : told
  // The headers round down.
  return Number.isNaN(seconds) ? UNTOLD_WAIT_SECONDS : Math.max(0, Math.ceil(seconds)) + 1
}

export interface Transfer {
  url: URL
  path: string
  file: ModelFile
  fetch: typeof fetch
  signal?: AbortSignal
  onBytes(held: number): void
}

function checkResponse(response: Response, { url, file }: Transfer): void {
  if (response.status === 429) throw new RateLimited(url.host, secondsToWait(response.headers))
  if (!response.ok) {
    const Failure = response.status >= 500 ? Interrupted : UserError
    throw new Failure(`${url.host} answered ${response.status} for ${file.path}.`, MIRROR_REMEDY)
  }
  if (response.headers.get('content-type')?.includes('text/html')) {
    throw new UserError(
      `${url.host} sent a web page instead of ${file.path}.`,
      'If this network has a sign-in page, sign in and try again.',
    )
  }
}

async function* receive(transfer: Transfer, offset: number): AsyncGenerator<{ position: number; chunk: Uint8Array }> {
  const { url, signal } = transfer
  const connection = new AbortController()
  const stall = setTimeout(() => connection.abort(), STALL_MS)
  try {
    const response = await transfer.fetch(url.href, {
      headers: { 'accept-encoding': 'identity', ...(offset > 0 && { range: `bytes=${offset}-` }) },
      signal: AbortSignal.any([connection.signal, ...(signal ? [signal] : [])]),
    })
    checkResponse(response, transfer)
    // A server that ignores Range sends the file from its start.
    let position = response.status === 206 ? Number(/\d+/.exec(response.headers.get('content-range') ?? '0')) : 0
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      stall.refresh()
      yield { position, chunk }
      position += chunk.length
    }
  } catch (error) {
    signal?.throwIfAborted()
    if (error instanceof UserError) throw error
    const reason = connection.signal.aborted ? msg`it stalled` : (errorCode(error) ?? msg`no answer`)
    throw new Interrupted(
      `The connection to ${url.host} failed (${reason}).`,
      `What has arrived is kept. ${MIRROR_REMEDY}`,
    )
  } finally {
    clearTimeout(stall)
    connection.abort()
  }
}

/** One request, which carries on from the bytes already at `path`. */
export async function downloadFile(transfer: Transfer): Promise<void> {
  const { path, file } = transfer
  if (!file.sha256 || (await sizeOf(path)) >= file.bytes) await removePatiently(path)
  const offset = await sizeOf(path)
  const handle = await open(path, offset > 0 ? 'r+' : 'w')
  try {
    for await (const { position, chunk } of receive(transfer, offset)) {
      // A write to a nearly full disk may be short, and only the next one fails.
      for (let written = 0; written < chunk.length;) {
        written += (await handle.write(chunk, written, chunk.length - written, position + written)).bytesWritten
      }
      if (position + chunk.length > largestSize(file)) return
      transfer.onBytes(position + chunk.length)
    }
    await handle.sync()
  } finally {
    await handle.close()
  }
  if (file.sha256 && (await sizeOf(path)) < file.bytes) {
    throw new Interrupted(`${transfer.url.host} sent only a part of ${file.path}.`, MIRROR_REMEDY)
  }
}
