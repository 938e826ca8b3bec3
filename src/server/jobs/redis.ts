import { Redis } from 'ioredis'
import { within } from '../../core/deadline.ts'
import { messageOf, UserError } from '../../core/user-error.ts'

/** The number changes with the shape of a job, so that a worker never takes one that it would misread. */
export const QUEUE_NAME = 'kasane-1'

/** Redis answers in milliseconds. One that is silent for this long is frozen, or cut off. */
export const ANSWER_MS = 5000

/** A job's picture or video lies beside it, unencoded. Deleting it is what tells a worker to stop. */
export const inputKey = (id: string): string => `${QUEUE_NAME}:input:${id}`

/** A worker's calls wait for Redis to come back. A server's fail at once, as a client is waiting. */
export async function connectRedis(
  url: string,
  role: 'server' | 'worker',
  onNotice: (text: string) => void,
): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw new UserError('That is not a Redis address.', 'Give one such as redis://127.0.0.1:6379.', { fault: 'call' })
  }
  // The address may hold a password, so only its host is ever shown.
  const { host } = new URL(url)
  const patience =
    role === 'worker' ? { maxRetriesPerRequest: null } : { maxRetriesPerRequest: 0, enableOfflineQueue: false }
  const redis = new Redis(url, { lazyConnect: true, ...patience })
  let failure: unknown
  redis.on('error', (error) => (failure ??= error))
  try {
    await within(ANSWER_MS, redis.connect(), () => new Error('it does not answer'))
  } catch (cause) {
    redis.disconnect()
    const problem = `Redis at ${host} cannot be used (${messageOf(failure ?? cause)}).`
    throw new UserError(problem, 'Start redis-server, or check the address.', { cause })
  }
  const watch = (): void => void redis.once('reconnecting', () => onNotice(`Lost Redis at ${host}. Trying again.`))
  watch()
  redis.on('ready', watch)
  return redis
}
