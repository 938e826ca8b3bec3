import { randomUUID } from 'node:crypto'
import { Queue } from 'bullmq'
import PQueue from 'p-queue'
import { within } from '../../core/deadline.ts'
import { HttpError } from '../http/http-error.ts'
import { MAX_JOBS, MAX_RESULTS, RESULT_SECONDS } from '../http/request-limits.ts'
import { CANCELLED, queueFull, type JobOptions, type JobQueue, type JobStatus } from './job.ts'
import { ANSWER_MS, connectRedis, inputKey, QUEUE_NAME } from './redis.ts'

/** An input whose job nobody took or finished is dropped after a week. */
const INPUT_SECONDS = 7 * 24 * 3600
const SLOWEST_BYTES_A_MS = 2000

const unreachable = (): HttpError => new HttpError(503, 'Redis cannot be reached. Try again when it is back.')
const cancelledKey = (id: string): string => `${QUEUE_NAME}:cancelled:${id}`

/** Hands jobs to `kasane worker` processes. They outlast this process, and any one worker. */
export async function createRedisQueue(url: string, onNotice: (text: string) => void): Promise<JobQueue> {
  const redis = await connectRedis(url, 'server', onNotice)
  const kept = { age: RESULT_SECONDS, count: MAX_RESULTS }
  const queue = new Queue<JobOptions, object>(QUEUE_NAME, {
    connection: redis,
    defaultJobOptions: { removeOnComplete: kept, removeOnFail: kept },
  })
  // `connectRedis` reports a lost connection.
  queue.on('error', () => undefined)
  // One at a time, or many at once would all find the last free place.
  const adding = new PQueue({ concurrency: 1 })

  // Every call waits behind a job's file, on the one connection.
  let bytesBeingSent = 0

  const isConnected = (): boolean => redis.status === 'ready' && redis.stream.writable

  /** With the connection dropped, the calls that follow fail at once, until Redis answers again. */
  function hangUp(): HttpError {
    redis.stream.destroy()
    return unreachable()
  }

  async function reach<Result>(call: () => Promise<Result>): Promise<Result> {
    if (!isConnected()) throw unreachable()
    return within(ANSWER_MS + bytesBeingSent / SLOWEST_BYTES_A_MS, call(), hangUp).catch((error: unknown) => {
      throw isConnected() ? error : unreachable()
    })
  }

  async function add(bytes: Buffer, options: JobOptions): Promise<string> {
    if ((await reach(() => queue.getJobCountByTypes('waiting', 'active'))) >= MAX_JOBS) throw queueFull()
    const jobId = randomUUID()
    bytesBeingSent = bytes.length
    await reach(() => redis.set(inputKey(jobId), bytes, 'EX', INPUT_SECONDS)).finally(() => (bytesBeingSent = 0))
    await reach(() => queue.add('translate', options, { jobId }))
    return jobId
  }

  async function status(id: string): Promise<JobStatus | undefined> {
    if (await redis.exists(cancelledKey(id))) return CANCELLED
    // The state comes first: a job that has ended by then is read with its result.
    const state = await queue.getJobState(id)
    const job = await queue.getJob(id)
    // BullMQ sweeps old results only when another job ends.
    if (!job || Date.now() - (job.finishedOn ?? Infinity) > RESULT_SECONDS * 1000) return undefined
    const progress = Number(job.progress)
    if (state === 'completed') return { state: 'done', progress: 1, result: job.returnvalue }
    if (state === 'failed') return { state: 'failed', progress, error: job.failedReason }
    return { state: state === 'active' ? 'running' : 'queued', progress }
  }

  async function cancel(id: string): Promise<void> {
    const { state } = (await status(id)) ?? {}
    if (state === 'queued' || state === 'running') await redis.set(cancelledKey(id), '', 'EX', RESULT_SECONDS)
    else await redis.del(cancelledKey(id))
    await redis.del(inputKey(id))
    await queue.remove(id)
  }

  return {
    add: (bytes, options) => adding.add(() => add(bytes, options)),
    status: (id) => reach(() => status(id)),
    cancel: (id) => reach(() => cancel(id)),
    check: () => reach(() => redis.ping()),
    async close() {
      await within(ANSWER_MS, queue.close(), unreachable).catch(() => undefined)
      redis.disconnect()
    },
  }
}
