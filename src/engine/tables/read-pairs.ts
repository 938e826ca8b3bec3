import { readdir, stat } from 'node:fs/promises'
import { basename, extname, join, relative } from 'node:path'
import { unwrap } from '../../core/translation/script-codes.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import { inDirection } from './direction.ts'
import { counter, MAX_ROWS, MAX_TABLE_BYTES } from './limits.ts'
import { readSheetsOf, unreadable } from './read-file.ts'
import { SCRIPT_EXTENSIONS, type Contents, type PairRow, type Sheet } from './sheet.ts'
import { tablePairs } from './table-pairs.ts'

export type { PairRow }

const MAX_FOLDER_ENTRIES = 50_000
/** XUnity.AutoTranslator keeps these beside its translations, in the same form. */
const NOT_TRANSLATIONS = /^_(?:pre|post)processors\.txt$|resizer\.txt$/i

export interface ReadPairsOptions {
  /** Picks columns, tells code pages apart, and has a file in other languages refused. */
  pair?: LanguagePair
  contents?: Contents
  maxBytes?: number
  /** Told why a file of a folder, or a sheet of a workbook, was left out. */
  onSkipped?: (problem: string) => void
}

function pairsOf(sheet: Sheet, path: string, { pair, contents = 'lines' }: ReadPairsOptions): PairRow[] {
  const rows =
    'rows' in sheet
      ? tablePairs(sheet, path, { pair, contents })
      : // Tools list a line that is not translated yet with itself as its translation.
        sheet.pairs.filter(({ source, target }) => source !== target)
  // Only a table that was typed by hand means its line breaks. A tool's are those of the game's own box.
  const lines = 'maySpill' in sheet ? rows : rows.map((row) => ({ ...row, target: unwrap(row.target) }))
  return pair ? inDirection(lines, pair, { path, contents, into: 'into' in sheet ? sheet.into : undefined }) : lines
}

/** Reads every part that can be read. If none can, the first one's error is the whole's. */
async function gather<Part>(
  parts: readonly Part[],
  read: (part: Part) => PairRow[] | Promise<PairRow[]>,
  onSkipped?: (problem: string) => void,
): Promise<PairRow[]> {
  const found: PairRow[][] = []
  const faults: UserError[] = []
  for (const part of parts) {
    try {
      found.push(await read(part))
    } catch (error) {
      if (!(error instanceof UserError) || error.fault === 'too-large') throw error
      faults.push(error)
    }
  }
  const rows = found.flat()
  if (faults[0] && !rows.some(({ target }) => target)) throw faults[0]
  for (const { problem } of faults) onSkipped?.(problem)
  return rows
}

async function readOneFile(path: string, options: ReadPairsOptions): Promise<PairRow[]> {
  const { pair, onSkipped } = options
  const all = await readSheetsOf(path, pair ? [pair.from, pair.to] : [])
  const sheets = all.filter((sheet, index) => index === 0 || !('rows' in sheet) || sheet.rows.length > 0)
  return gather(sheets, (sheet) => pairsOf(sheet, path, options), onSkipped)
}

/** In the order of their names. Links to other folders are not followed. */
async function filesIn(root: string): Promise<string[]> {
  const [folders, files] = [[root], [] as string[]]
  let seen = 0
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => unreadable(folder, error))
    if ((seen += entries.length) > MAX_FOLDER_ENTRIES) {
      const problem = `${root} holds more than ${MAX_FOLDER_ENTRIES} files.`
      throw new UserError(problem, 'Choose the folder that holds the translations.', { fault: 'too-large' })
    }
    // Excel's lock files start with ~$.
    for (const entry of entries.filter(({ name }) => !/^(?:\.|~\$)/.test(name) && !NOT_TRANSLATIONS.test(name))) {
      if (entry.isDirectory()) folders.push(join(folder, entry.name))
      else if (SCRIPT_EXTENSIONS.includes(extname(entry.name).slice(1).toLowerCase()))
        files.push(join(folder, entry.name))
    }
  }
  if (files.length > 0) return files.sort(new Intl.Collator('en', { numeric: true }).compare)
  const kinds = SCRIPT_EXTENSIONS.map((extension) => `.${extension}`).join(', ')
  throw new UserError(
    `${basename(root)} holds no file of translations.`,
    `Choose a folder with files of these kinds: ${kinds}.`,
  )
}

/** Reads originals and their translations from a file of any kind that we know, or from a folder of them. */
export async function readPairs(path: string, options: ReadPairsOptions = {}): Promise<PairRow[]> {
  const { maxBytes = MAX_TABLE_BYTES, onSkipped } = options
  const isFolder = (await stat(path).catch((error: unknown) => unreadable(path, error))).isDirectory()
  const files = isFolder ? await filesIn(path) : [path]
  const sizes = await Promise.all(files.map(async (file) => (await stat(file).catch(() => undefined))?.size ?? 0))
  if (sizes.reduce((sum, size) => sum + size) > maxBytes) {
    throw new UserError(`${path} is larger than ${maxBytes / 1e6} MB.`, 'Split it into smaller parts.', {
      fault: 'too-large',
    })
  }
  if (!isFolder) return readOneFile(path, options)
  const [countRows, countCharacters] = [counter(path, MAX_ROWS, 'rows'), counter(path, maxBytes, 'characters')]
  const readInFolder = async (file: string): Promise<PairRow[]> => {
    const [name, rows] = [relative(path, file), await readOneFile(file, options)]
    countRows(rows.length)
    for (const { source, target } of rows) countCharacters(source.length + target.length)
    return rows.map((row) => ({ ...row, place: `${name}, ${row.place}` }))
  }
  return gather(files, readInFolder, onSkipped)
}
