import { findLanguage } from '../../core/languages.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import type { Row } from './parse-table.ts'
import { readTable } from './read-table.ts'

export interface PairRow {
  line: number
  source: string
  /** Empty where the row is not translated yet. */
  target: string
}

interface Layout {
  source: number
  target: number
  /** The index of the first row of data. */
  start: number
}

const SOURCE_NAMES =
  /^(?:source|src|original|term|text|from|word|name|原文|原語|用語|単語|名前|원문)(?:text|term|language)?$/
const TARGET_NAMES =
  /^(?:target|tgt|dst|translation|translated|to|replacement|meaning|訳|訳文|訳語|翻訳|译文|譯文|번역)(?:text|term|name|language)?$/
const OWN_LANGUAGE_NAMES = new Map(
  Object.entries({ 日本語: 'ja', 英語: 'en', 英訳: 'en', 中文: 'zh-Hans', 한국어: 'ko' }),
)
/** A title, a note and a date may stand above the header. */
const HEADER_DEPTH = 10

const filled = (row: Row): number => row.cells.filter(Boolean).length
const isComment = (row: Row): boolean =>
  /^(?:#|\/\/)/.test(row.cells[0] ?? '') && (filled(row) === 1 || /^\S+ /.test(row.cells[0] ?? ''))

function headerColumns({ cells }: Row, pair?: LanguagePair): Omit<Layout, 'start'> | undefined {
  const names = cells.map((cell) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\(.*\)|[^\p{L}]/gu, ''),
  )
  // "id" is far more often a row's number than Indonesian.
  const languages = cells.map((cell, index) =>
    /^(?:id|no)$/.test(names[index] ?? '') ? undefined : (OWN_LANGUAGE_NAMES.get(cell) ?? findLanguage(cell)),
  )
  const find = (language: string | undefined, pattern: RegExp, taken: number): number | undefined =>
    [language ? languages.indexOf(language) : -1, names.findIndex((name) => pattern.test(name))].find(
      (index) => index >= 0 && index !== taken,
    )
  const otherLanguage = (taken?: number): number =>
    languages.findIndex((language, index) => language && index !== taken)
  const named = find(pair?.to ?? 'en', TARGET_NAMES, pair ? -1 : languages.indexOf('en') === 0 ? 0 : -1)
  const source = find(pair?.from, SOURCE_NAMES, named ?? -1) ?? otherLanguage(named)
  const target = named ?? otherLanguage(source)
  return source >= 0 && target >= 0 ? { source, target } : undefined
}

function findLayout(rows: readonly Row[], path: string, pair?: LanguagePair): Layout {
  const firstPair = rows.findIndex((row) => filled(row) > 1)
  if (firstPair < 0) {
    const problem = rows[0] ? `${path}, line ${rows[0].line}: there is only one column.` : `${path} is empty.`
    throw new UserError(problem, 'Give the original and its translation on each line, parted by a comma or a tab.')
  }
  for (const [index, row] of rows.slice(0, HEADER_DEPTH).entries()) {
    const columns = headerColumns(row, pair)
    if (columns) return { ...columns, start: index + 1 }
  }
  // Without a header, the first two columns that hold words: a margin and row numbers hold none.
  const data = rows.slice(firstPair)
  const holdsWords = (column: number): boolean =>
    data.filter(({ cells }) => /\p{L}/u.test(cells[column] ?? '')).length * 4 > data.length
  const [source = 0, target = source + 1] = (data[0]?.cells ?? []).map((_, column) => column).filter(holdsWords)
  return { source, target, start: firstPair }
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
  const rows = (await readTable(path, options.maxBytes)).filter((row) => !isComment(row))
  const layout = findLayout(rows, path, options.pair)
  const above = rows[layout.start - 1]
  const header = above && filled(above) > 1 ? above : undefined
  // Tables that were pasted together repeat their header.
  const data = rows.slice(layout.start).filter((row) => row.cells.join() !== header?.cells.join())
  checkWidths(data, layout, header, path)
  return data.map(({ line, cells }) => ({
    line,
    source: cells[layout.source] ?? '',
    target: cells[layout.target] ?? '',
  }))
}
