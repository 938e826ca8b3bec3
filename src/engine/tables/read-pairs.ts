import type { LanguagePair } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import { headerColumns, type Columns } from './header.ts'
import type { Row } from './parse-table.ts'
import { readTable } from './read-table.ts'

export interface PairRow {
  line: number
  source: string
  /** Empty where the row is not translated yet. */
  target: string
}

interface Layout extends Columns {
  /** The index of the first row of data. */
  start: number
}

/** A title, a note and a date may stand above the header. */
const HEADER_DEPTH = 10

const filled = (row: Row): number => row.cells.filter(Boolean).length
const isComment = (row: Row): boolean => /^(?:#+|\/\/)(?: |$)/.test(row.cells[0] ?? '')
/** A row number, or a key such as `line_012`. */
const isKey = (cell: string): boolean => /^[\w.:#/-]*$/.test(cell) && /\d|^$/.test(cell)

function findLayout(rows: readonly Row[], path: string, pair?: LanguagePair): Layout {
  const firstPair = rows.findIndex((row) => filled(row) > 1)
  if (firstPair < 0) {
    const problem = rows[0] ? `${path}, line ${rows[0].line}: there is only one column.` : `${path} is empty.`
    throw new UserError(problem, 'Give the original and its translation on each line, parted by a comma or a tab.')
  }
  for (const [index, row] of rows.slice(0, HEADER_DEPTH).entries()) {
    const columns = headerColumns(row.cells, pair)
    if (columns) return { ...columns, start: index + 1 }
  }
  // Without a header, the first two columns that hold words: a margin and keys hold none.
  const data = rows.slice(firstPair)
  const holdsWords = (column: number): boolean =>
    data.filter(({ cells }) => !isKey(cells[column] ?? '')).length * 4 > data.length
  const [source = 0, target = source + 1] = (data[0]?.cells ?? []).map((_, column) => column).filter(holdsWords)
  // Kana or hangul in the second column alone means that the originals stand there.
  const isOriginal = (column: number): boolean =>
    /[ぁ-ヺ\p{sc=Hangul}]/u.test(data.map(({ cells }) => cells[column]).join(''))
  const isSwapped =
    ['ja', 'ko'].includes(pair?.from ?? '') &&
    !['ja', 'ko'].includes(pair?.to ?? '') &&
    isOriginal(target) &&
    !isOriginal(source)
  return { ...(isSwapped ? { source: target, target: source } : { source, target }), start: firstPair }
}

/** A row wider than those that set the table's shape has most likely been split at a comma of its text. */
function checkWidths(rows: readonly Row[], { target }: Layout, header: Row | undefined, path: string): void {
  const width = Math.max(
    target + 1,
    header?.cells.length ??
      rows.reduce((least, row) => (filled(row) > 1 ? Math.min(least, row.cells.length) : least), Infinity),
  )
  const wide = rows.find(({ cells }) => cells.slice(width).some(Boolean))
  if (!wide) return
  throw new UserError(
    `${path}, line ${wide.line}: there are ${wide.cells.length} cells where ${width} were expected.`,
    'Put quotes round text that holds the separator, or name every column in a header.',
  )
}

/** Reads originals and their translations from a CSV or TSV file. `pair` picks columns that are headed by a language. */
export async function readPairs(
  path: string,
  options: { pair?: LanguagePair; maxBytes?: number } = {},
): Promise<PairRow[]> {
  const { delimiter, rows: all } = await readTable(path, options.maxBytes)
  const rows = all.slice(
    Math.max(
      0,
      all.findIndex((row) => !isComment(row)),
    ),
  )
  const layout = findLayout(rows, path, options.pair)
  const above = rows[layout.start - 1]
  const header = above && filled(above) > 1 ? above : undefined
  // Tables that were pasted together repeat their header.
  const data = rows.slice(layout.start).filter((row) => row.cells.join() !== header?.cells.join())
  if (delimiter !== '\t')
    checkWidths(
      data.filter((row) => !isComment(row)),
      layout,
      header,
      path,
    )
  return data.map(({ line, cells }) => ({
    line,
    source: cells[layout.source] ?? '',
    target: cells[layout.target] ?? '',
  }))
}
