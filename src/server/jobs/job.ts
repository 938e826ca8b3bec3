import { z } from 'zod'
import type { RequestOptions } from '../engine/server-engine.ts'
import { HttpError } from '../http/http-error.ts'

export interface JobOptions extends RequestOptions {
  kind: 'picture' | 'video'
}

export const jobStatusSchema = z.object({
  state: z.enum(['queued', 'running', 'done', 'failed']),
  progress: z.number().describe('From 0 to 1.'),
  result: z.unknown().optional().describe('For a picture, as /v1/image. For a video, `{blocks, summary}`.'),
  error: z.string().optional(),
})

export type JobStatus = z.infer<typeof jobStatusSchema>

export interface JobContext {
  signal: AbortSignal
  onProgress: (share: number) => void
}

export type RunJob = (bytes: Buffer, options: JobOptions, context: JobContext) => Promise<object>

export interface JobQueue {
  /** Gives the job's id, or throws `queueFull()`. */
  add(bytes: Buffer, options: JobOptions): Promise<string>
  status(id: string): Promise<JobStatus | undefined>
  /** Stops a job that has not ended, which then counts as failed. Forgets one that has. */
  cancel(id: string): Promise<void>
  /** Throws if the queue is kept elsewhere, and cannot be reached. */
  check?(): Promise<unknown>
  /** Waits for work that is running in this process. */
  close(): Promise<void>
}

export const CANCELLED: JobStatus = { state: 'failed', progress: 0, error: 'The job was cancelled.' }

export const queueFull = (): HttpError => new HttpError(429, 'The job queue is full. Try again when some have ended.')
