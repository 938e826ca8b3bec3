import { UserError, type Fault } from '../../core/user-error.ts'
import { EngineStopped } from '../../engine/workers/child-engine.ts'

/** A refusal with its own status. */
export class HttpError extends Error {
  readonly statusCode: number

  constructor(statusCode: number, message: string, options?: ErrorOptions) {
    super(message, options)
    this.statusCode = statusCode
  }
}

const STATUS_OF_FAULT: Readonly<Record<Fault, number>> = { call: 400, input: 400, 'too-large': 413 }

/** Fastify's own errors carry a status too. */
export function statusOf(error: unknown): number {
  if (error instanceof UserError) return STATUS_OF_FAULT[error.fault]
  if (error instanceof EngineStopped) return 503
  return error instanceof Error && 'statusCode' in error && typeof error.statusCode === 'number'
    ? error.statusCode
    : 500
}
