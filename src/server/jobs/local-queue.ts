import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import PQueue from 'p-queue'
import { messageOf } from '../../core/user-error.ts'
import { LAST_CALL_SECONDS, MAX_HELD_BYTES, MAX_JOBS, MAX_RESULTS, RESULT_SECONDS } from '../http/request-limits.ts'
import { CANCELLED, queueFull, type JobOptions, type JobQueue, type JobStatus, type RunJob } from './job.ts'

interface OpenJob {
  bytes: Buffer
  options: JobOptions
  status: JobStatus
  controller: AbortController
}

/** Runs jobs one at a time, in this process. They last only as long as it does. */
export function createLocalQueue(run: RunJob, resultSeconds: number = RESULT_SECONDS): JobQueue {
  const turns = new PQueue({ concurrency: 1 })
  const open = new Map<string, OpenJob>()
  const ended = new LRUCache<string, JobStatus>({ max: MAX_RESULTS, ttl: resultSeconds * 1000, ttlAutopurge: true })

  function end(id: string, status: JobStatus): void {
    if (open.delete(id)) ended.set(id, status)
  }

  async function work(id: string): Promise<void> {
    const job = open.get(id)
    if (!job) return
    const onProgress = (progress: number): void => void (job.status = { state: 'running', progress })
    onProgress(0)
    try {
      const result = await run(job.bytes, job.options, { signal: job.controller.signal, onProgress })
      end(id, { state: 'done', progress: 1, result })
    } catch (error) {
      end(id, { state: 'failed', progress: job.status.progress, error: messageOf(error) })
    }
  }

  return {
    async add(bytes, options) {
      const held = [...open.values()].reduce((total, job) => total + job.bytes.length, bytes.length)
      if (open.size >= MAX_JOBS || held > MAX_HELD_BYTES) throw queueFull()
      const id = randomUUID()
      open.set(id, { bytes, options, status: { state: 'queued', progress: 0 }, controller: new AbortController() })
      void turns.add(() => work(id))
      return id
    },
    status: async (id) => open.get(id)?.status ?? ended.peek(id),
    async cancel(id) {
      ended.delete(id)
      open.get(id)?.controller.abort()
      end(id, CANCELLED)
    },
    async close() {
      for (const [id, { status }] of open) {
        if (status.state === 'queued')
          end(id, { ...status, state: 'failed', error: 'The server stopped. Send the job again.' })
      }
      if (turns.pending === 0) return
      await turns.onIdle()
      // A job that ends as the server stops is of use only if its client has time to fetch the result.
      await sleep(1000 * LAST_CALL_SECONDS)
    },
  }
}
