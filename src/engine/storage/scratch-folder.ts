// A folder in the system's temporary one bears its owner's process id, so that it can be removed if that is killed.
import { createHash } from 'node:crypto'
import { readdirSync, rmSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'
import { errorCode } from './write-failure.ts'

/** Containers may share the folder, and each counts its processes for itself. */
const PREFIX = `kasane-job-${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'ESRCH'
  }
}

/** Removes the folders of processes that have ended, or of those that `isGone` picks. */
export function removeLeftovers(isGone: (pid: number) => boolean = hasEnded): void {
  const attempt = (work: () => void): void => {
    try {
      work()
    } catch {
      // It is another user's, or still open. The next start tries again.
    }
  }
  attempt(() => {
    for (const name of readdirSync(tmpdir())) {
      if (name.startsWith(PREFIX) && isGone(parseInt(name.slice(PREFIX.length))))
        attempt(() => rmSync(join(tmpdir(), name), { recursive: true }))
    }
  })
}

export async function withScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  removeLeftovers()
  const folder = await mkdtemp(join(tmpdir(), `${PREFIX}${process.pid}-`))
  try {
    return await work(folder)
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
