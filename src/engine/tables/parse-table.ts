import { parse } from 'csv-parse/sync'
import { UserError } from '../../core/user-error.ts'
import { counter, MAX_CELLS, MAX_ROWS } from './limits.ts'
import { unescapeFormula } from './write-table.ts'

export interface Row {
  /** Where it starts in the file, such as "line 3". */
  place: string
  cells: string[]
}

export interface Table {
  delimiter: string
  /** Those that are not blank, with their cells trimmed. */
  rows: Row[]
}

const DELIMITERS = ['\t', ';', ',', '|']
const SAMPLE_LINES = 200
export const QUOTED_CELL = /(?<=^|[\t;,|]) *"(?:[^"]|"")*"/gm

/** The one that splits the most lines. Prose is full of commas and has no tabs, so the rarer mark wins a near tie. */
function findDelimiter(text: string): string {
  const lines = text.split('\n', SAMPLE_LINES).join('\n').replace(QUOTED_CELL, '').split('\n')
  const counts = DELIMITERS.map(
    (delimiter) => lines.filter((line) => !line.startsWith('#') && line.includes(delimiter)).length,
  )
  const most = Math.max(...counts)
  return DELIMITERS.find((_, index) => most > 0 && (counts[index] ?? 0) >= 0.6 * most) ?? ','
}

type OnRow = (line: number, cells: string[]) => void

function parseQuoted(text: string, delimiter: string, name: string, onRow: OnRow): void {
  let line = 1
  try {
    parse(text, {
      delimiter,
      ltrim: delimiter !== '\t',
      relax_quotes: true,
      relax_column_count: true,
      on_record(cells: string[], { lines }) {
        onRow(line, cells)
        line = lines + 1
        return null
      },
    })
  } catch (error) {
    if (error instanceof UserError) throw error
    throw new UserError(`${name}, line ${line}: a quotation mark is never closed.`, 'Close it, or remove it.')
  }
}

/** Scripts write TSV without quoting, spreadsheets with it. Only a spreadsheet's quotes always wrap a whole cell. */
const isUnquotedTsv = (text: string): boolean =>
  /(?:^|\t)"/m.test(text.replace(/(?<=^|\t)"(?:[^"]|"")*"(?=\t|$)/gm, ''))

/** `name` is for messages. */
export function parseTable(source: string, name: string): Table {
  // Excel reads, and some exports write, a first line such as "sep=;".
  const [hint = '', declared] = /^"?sep=(.)"?(?=[\r\n])/i.exec(source) ?? []
  const text = source.slice(hint.length).replace(/\r\r?\n|\r/g, '\n')
  const delimiter = declared ?? findDelimiter(text)
  const rows: Row[] = []
  const [countRow, countCells] = [counter(name, MAX_ROWS, 'rows'), counter(name, MAX_CELLS, 'cells')]
  const onRow: OnRow = (line, cells) => {
    if (!cells.some((cell) => cell.trim())) return
    countRow()
    countCells(cells.length)
    rows.push({ place: `line ${line}`, cells: cells.map((cell) => unescapeFormula(cell.trim())) })
  }
  if (delimiter === '\t' && isUnquotedTsv(text)) {
    for (const [index, line] of text.split('\n').entries()) onRow(index + 1, line.split('\t'))
  } else parseQuoted(text, delimiter, name, onRow)
  return { delimiter, rows }
}
