import { readFile, stat } from 'node:fs/promises'
import { UserError } from '../../core/user-error.ts'
import { errorCode } from '../storage/write-failure.ts'
import { decodeText } from './decode-text.ts'
import { parseTable, type Table } from './parse-table.ts'

/** The longest visual novels' scripts, with a translation, come to about half of this. */
export const MAX_TABLE_BYTES = 64_000_000

export async function readTable(path: string, maxBytes: number = MAX_TABLE_BYTES): Promise<Table> {
  const unreadable = (error: unknown): never => {
    const reason = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[errorCode(error) ?? ''] ?? 'cannot be read'
    throw new UserError(`${path} ${reason}.`, 'Give the path of a CSV or TSV file.')
  }
  if ((await stat(path).catch(unreadable)).size > maxBytes) {
    throw new UserError(`${path} is larger than ${maxBytes / 1e6} MB.`, 'Split it into smaller files.', {
      fault: 'too-large',
    })
  }
  return parseTable(decodeText(await readFile(path).catch(unreadable), path), path)
}
