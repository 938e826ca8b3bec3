// On Windows, a virus scanner or an indexer opens each new file, and meanwhile nobody can rename or delete it.
import { rename, rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './write-failure.ts'

/** Elsewhere the other two mean a lack of permission, which waiting does not fix. */
const HELD = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY']
/** Scanning a model of a gigabyte takes tens of seconds. */
const PATIENCE_MS = 60_000
const FIRST_PAUSE_MS = 20
const LONGEST_PAUSE_MS = 1000

const pauseBefore = (retry: number): number => Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** retry)
const isHeld = (error: unknown): boolean => HELD.includes(errorCode(error) ?? '')

/** Does `work` again for as long as it fails because another program holds its file. */
export async function patiently<Result>(work: () => Promise<Result>, patienceMs = PATIENCE_MS): Promise<Result> {
  const end = performance.now() + patienceMs
  for (let retry = 0; ; retry++) {
    try {
      return await work()
    } catch (error) {
      if (!isHeld(error) || performance.now() > end) throw error
      await sleep(pauseBefore(retry))
    }
  }
}

export const renamePatiently = (from: string, to: string): Promise<void> => patiently(() => rename(from, to))

export const removePatiently = (path: string): Promise<void> =>
  patiently(() => rm(path, { recursive: true, force: true }))

/** It blocks, and is for small files, so it gives up after a few seconds. */
export function patientlySync(work: () => void): void {
  for (let retry = 0; ; retry++) {
    try {
      return work()
    } catch (error) {
      if (!isHeld(error) || pauseBefore(retry - 1) === LONGEST_PAUSE_MS) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseBefore(retry))
    }
  }
}
