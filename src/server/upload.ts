import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { messageOf, UserError } from '../core/user-error.ts'
import { parseJson } from '../engine/storage/stored-file.ts'
import { HttpError, statusOf } from './http-error.ts'

const HOW_TO_SEND = 'Send the file itself, a multipart form with it, or JSON with it in base64 under "image".'

export const base64Schema = z.object({
  image: z.string().optional().describe('The file in base64, bare or as a data URL.'),
  video: z.string().optional(),
})

/** Node's decoder skips what is not base64, which would turn a path or an address into noise. */
export function fromBase64(text: string): Buffer {
  const bare = text.replace(/^data:[^,]{0,100};base64,/, '')
  if (/[^\w+/=\s-]/.test(bare)) throw new UserError('"image" is not base64.', HOW_TO_SEND)
  return Buffer.from(bare, 'base64')
}

/** The body as JSON, whatever its content type says. */
export function jsonBody<T>(request: FastifyRequest, schema: z.ZodType<T>): T {
  const json = Buffer.isBuffer(request.body) && request.body.length > 0 ? parseJson(request.body.toString()) : {}
  if (json === undefined) throw new UserError('The body is not JSON.', 'See /openapi.json for its shape.')
  const parsed = schema.safeParse(json)
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  throw new UserError(`body/${issue?.path.join('/')} is wrong (${issue?.message}).`, 'See /openapi.json for its shape.')
}

async function fromForm(request: FastifyRequest): Promise<Buffer | undefined> {
  try {
    const part = await request.file({ limits: { fileSize: request.routeOptions.bodyLimit, parts: 16 } })
    return await part?.toBuffer()
  } catch (cause) {
    if (statusOf(cause) === 413) throw new HttpError(413, 'The form is too large. Send a smaller file.', { cause })
    throw new UserError(`The form cannot be read (${messageOf(cause)}).`, HOW_TO_SEND, { cause })
  }
}

function fromBody(request: FastifyRequest): Buffer | undefined {
  const { body } = request
  if (!Buffer.isBuffer(body)) return undefined
  if (!/^\s*\{/.test(body.toString('latin1', 0, 16))) return body
  const { image, video } = jsonBody(request, base64Schema)
  return fromBase64(image ?? video ?? '')
}

/** The file that a request carries: as raw bytes, in a multipart form, or in base64 JSON. */
export async function uploadOf(request: FastifyRequest): Promise<Buffer> {
  const bytes = request.isMultipart() ? await fromForm(request) : fromBody(request)
  if (bytes?.length) return bytes
  throw new UserError('The request holds no file.', HOW_TO_SEND)
}
