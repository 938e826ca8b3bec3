import { mkdir, unlink } from 'node:fs/promises'
import { dirname } from 'node:path'
import { UserError } from '../../core/user-error.ts'
import { errorCode } from '../storage/write-failure.ts'

/** The holder touches its lock every second. One that was killed leaves it, so we wait until it would count as stale. */
const TIMES = { update: 1000, stale: 5000, retries: { retries: 14, factor: 1, minTimeout: 500 } }

/** Keeps the app and the command line from writing one model at the same time. */
export async function withLock(path: string, name: string, work: () => Promise<void>): Promise<void> {
  // It listens for signals from the moment that it is loaded.
  const { lock } = await import('proper-lockfile')
  await mkdir(dirname(path), { recursive: true })
  // The lock is a folder. The first release used a file, and may have left one.
  await unlink(path).catch(() => undefined)
  // If the lock is lost, as when the machine sleeps, the files' hashes still guard the model.
  const options = { ...TIMES, lockfilePath: path, realpath: false, onCompromised: () => undefined }
  const release = await lock(path, options).catch((error: unknown) => {
    if (errorCode(error) !== 'ELOCKED') throw error
    throw new UserError(`${name} is already being installed.`, 'Wait for that to finish, or pause it.')
  })
  try {
    await work()
  } finally {
    await release().catch(() => undefined)
  }
}
