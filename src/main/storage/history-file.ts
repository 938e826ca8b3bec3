// history.jsonl: a line with the version, then an entry a line. It is appended to, so a crash can cut nothing but
// its last line. A changed entry is appended again under its id.
import { appendFile, readFile } from 'node:fs/promises'
import { z } from 'zod'
import { historyEntrySchema, type HistoryEntry } from '../../core/history/history-entry.ts'
import { msg } from '../../core/msg.ts'
import { UserError } from '../../core/user-error.ts'
import { patiently } from '../../engine/storage/patiently.ts'
import { parseJson, writeAtomically } from '../../engine/storage/stored-file.ts'

const HISTORY_VERSION = 1
const headerSchema = z.object({ kasaneHistory: z.int() })

const readOrEmpty = (path: string): Promise<string> =>
  readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
    return ''
  })

const entryOf = (line: string): HistoryEntry | undefined => historyEntrySchema.safeParse(parseJson(line)).data

export class HistoryFile {
  /** The entries are oldest first, and those that were changed come again. */
  static async open(path: string): Promise<{ file: HistoryFile; entries: HistoryEntry[] }> {
    const text = await readOrEmpty(path)
    const lines = text.replace(/^\uFEFF/, '').split('\n')
    const version = headerSchema.safeParse(parseJson(lines[0] ?? '')).data?.kasaneHistory ?? HISTORY_VERSION
    const header = `${JSON.stringify({ kasaneHistory: HISTORY_VERSION })}\n`
    const lead = text === '' ? header : text.endsWith('\n') ? '' : '\n'
    const file = new HistoryFile(path, lead, version > HISTORY_VERSION)
    return { file, entries: lines.flatMap((line) => entryOf(line) ?? []) }
  }

  readonly #path: string
  readonly #isNewer: boolean
  /** What must be written before the next entry: the header, or the end of a cut line. */
  #lead: string

  private constructor(path: string, lead: string, isNewer: boolean) {
    this.#path = path
    this.#lead = lead
    this.#isNewer = isNewer
  }

  async append(entry: HistoryEntry): Promise<void> {
    this.#checkVersion()
    try {
      await patiently(() => appendFile(this.#path, `${this.#lead}${JSON.stringify(entry)}\n`))
    } catch (cause) {
      throw new UserError('The history could not be written.', 'Free some disk space.', { cause })
    }
    this.#lead = ''
  }

  /** Writes the file anew, so that no trace of the entry stays. Every other line is kept as it is. */
  async erase(id: string): Promise<void> {
    this.#checkVersion()
    const quoted = JSON.stringify(id)
    const lines = (await readOrEmpty(this.#path)).split('\n')
    const kept = lines.filter((line) => !line.includes(quoted) || entryOf(line)?.id !== id).join('\n')
    await writeAtomically(this.#path, kept, msg`the history`)
  }

  #checkVersion(): void {
    if (this.#isNewer)
      throw new UserError('Your history comes from a newer Kasane, so it is not changed.', 'Update Kasane.')
  }
}
