import { basename } from 'node:path'
import { inTurn } from '../../core/in-turn.ts'
import type { Remote } from '../../core/ipc/rpc.ts'
import { UserError } from '../../core/user-error.ts'
import type { ImportProcess } from '../../engine/workers/import-process.ts'
import { SupervisedProcess } from './supervised-process.ts'

/** Sorting the index of the largest dictionary blocks it for tens of seconds on a slow machine. */
const HUNG_AFTER_MS = 180_000

const oneAtATime = inTurn()

/** Reads the user's file at `path` in a process of its own, which ends afterwards and gives its memory back. */
export function importFile<Result>(
  path: string,
  read: (importer: Remote<ImportProcess>) => Promise<Result>,
): Promise<Result> {
  return oneAtATime(async () => {
    let hasDied = false
    const importer = new SupervisedProcess<ImportProcess>({
      name: 'import',
      hungAfterMs: HUNG_AFTER_MS,
      onState: ({ kind }) => void (hasDied ||= kind === 'restarting'),
    })
    try {
      return await importer.call(read)
    } catch (cause) {
      if (!hasDied) throw cause
      const problem = `${basename(path)} could not be read, most likely for lack of memory.`
      throw new UserError(problem, 'Close other programs, or split it into smaller files.', { cause })
    } finally {
      importer.stop()
    }
  })
}
