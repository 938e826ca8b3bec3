import { Worker, type Job } from 'bullmq'
import { within } from '../../core/deadline.ts'
import { messageOf } from '../../core/user-error.ts'
import { CANCELLED, type JobOptions, type RunJob } from './job.ts'
import { ANSWER_MS, connectRedis, inputKey, QUEUE_NAME } from './redis.ts'

/** A worker that has been silent for this long is dead, and another takes its job. */
const LOCK_MS = 10_000
/** A job that has outlived this many workers is what kills them, and fails. */
const MAX_DEATHS = 3
/** How often a running job reports its progress, and looks whether it was cancelled. */
const REPORT_MS = 500

/** Takes jobs from Redis, one at a time. `close` finishes the running one. */
export async function startWorker(
  url: string,
  run: RunJob,
  onNotice: (text: string) => void,
): Promise<{ close(): Promise<void> }> {
  const redis = await connectRedis(url, 'worker', onNotice)
  let running: Promise<object> | undefined

  async function work(job: Job<JobOptions, object>): Promise<object> {
    const key = inputKey(job.id!)
    const bytes = await redis.getBuffer(key)
    if (!bytes) throw new Error("The job's input is no longer in Redis. Send the job again.")
    const controller = new AbortController()
    let progress = 0
    async function report(): Promise<void> {
      if (await redis.exists(key)) await job.updateProgress(progress)
      else controller.abort(new Error(CANCELLED.error))
    }
    const timer = setInterval(() => void report().catch(() => undefined), REPORT_MS)
    try {
      return await (running = run(bytes, job.data, {
        signal: controller.signal,
        onProgress: (share) => (progress = share),
      }))
    } finally {
      clearInterval(timer)
    }
  }

  const worker = new Worker<JobOptions, object>(QUEUE_NAME, work, {
    connection: redis,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 4,
    maxStalledCount: MAX_DEATHS,
  })
  // The input goes only once the outcome is stored, so a death in between loses nothing.
  const release = (job?: Job): void => void (job && redis.del(inputKey(job.id!)).catch(() => undefined))
  worker.on('completed', release).on('failed', release)
  worker.on('error', (error) => redis.status === 'ready' && onNotice(messageOf(error)))
  await worker.waitUntilReady()
  return {
    async close() {
      const closed = worker.close(redis.status !== 'ready').then(async () => redis.status === 'ready' && redis.quit())
      closed.catch(() => undefined)
      if (redis.status === 'ready') await running?.catch(() => undefined)
      await within(ANSWER_MS, closed, () => new Error('Redis does not answer.')).catch((error: unknown) => {
        onNotice(`${messageOf(error)} A job whose result was not stored will be run again.`)
        worker.disconnect().catch(() => undefined)
      })
      redis.disconnect()
    },
  }
}
