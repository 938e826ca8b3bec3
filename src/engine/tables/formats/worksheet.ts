// The parts of an .xlsx file that hold its cells. Only cells with text cost memory, wherever in a sheet they lie.
import type { ArchivedFile } from '../../storage/archive.ts'
import type { Row } from '../parse-table.ts'
import { visitXml } from './xml.ts'

/** Of those that hold something. A table that is formatted to the sheet's edge names all 16,384. */
const MOST_COLUMNS = 100
/** Excel's built-in formats for dates and times, the East Asian ones included. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)

export interface Book {
  strings: readonly string[]
  /** For each style, whether it shows a number as a date. */
  isDate: readonly boolean[]
  countRow(): void
  countText(text: string): void
}

/** The furigana that Japanese Excel notes while one types lie in `rPh`, and are no part of the text. */
const isShownText = (parents: readonly string[]): boolean => parents.at(-1) === 't' && parents.at(-2) !== 'rPh'

const unescape = (text: string): string =>
  text
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .trim()

/** V8 keeps a whole piece of the file alive for as long as a part that was cut from it. */
const detached = (text: string): string => Buffer.from(text).toString()

export async function readSharedStrings(file: ArchivedFile, count: (text: string) => void): Promise<string[]> {
  const strings: string[] = []
  let text = ''
  await visitXml(file, {
    text(piece, parents) {
      if (!isShownText(parents)) return
      count(piece)
      text += piece
    },
    close(name) {
      if (name !== 'si') return
      if (!text) count('')
      strings.push(detached(unescape(text)))
      text = ''
    },
  })
  return strings
}

export async function readDateStyles(file: ArchivedFile): Promise<boolean[]> {
  const [ownDates, isDate] = [new Set<number>(), [] as boolean[]]
  await visitXml(file, {
    open(name, { numFmtId, formatCode = '' }, parents) {
      const id = Number(numFmtId)
      if (name === 'numFmt' && /[ymdh]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))) ownDates.add(id)
      if (name === 'xf' && parents.at(-1) === 'cellXfs') isDate.push(ownDates.has(id) || isBuiltInDate(id))
    },
  })
  return isDate
}

/** "C7" is in column 3. */
const columnOf = (reference: string): number =>
  Array.from(reference.replace(/\d+$/, '')).reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0)

/** Dates, truth values and errors count as empty: none of them is a line of a game. */
function valueOf(raw: string, type: string | undefined, style: number, book: Book): string {
  if (type === 's') return book.strings[Number(raw)] ?? ''
  if (type === 'str' || type === 'inlineStr') return detached(unescape(raw))
  return (type ?? 'n') === 'n' && raw.trim() && !book.isDate[style] ? String(Number(raw)) : ''
}

interface SparseRow {
  number: number
  columns: number[]
  texts: string[]
}

/** Leaves out the columns that are empty in every row. */
function packColumns(rows: readonly SparseRow[], sheetName: string): Row[] {
  const used = new Set<number>()
  for (const { columns } of rows) for (const column of columns) used.add(column)
  const kept = [...used].sort((a, b) => a - b).slice(0, MOST_COLUMNS)
  const places = new Map(kept.map((column, place) => [column, place]))
  return rows.flatMap(({ number, columns, texts }) => {
    const cells: string[] = []
    for (const [index, column] of columns.entries()) {
      const place = places.get(column)
      if (place !== undefined) cells[place] = texts[index] ?? ''
    }
    return cells.length > 0
      ? { place: `${sheetName}, row ${number}`, cells: Array.from(cells, (cell) => cell ?? '') }
      : []
  })
}

export async function readWorksheet(file: ArchivedFile, sheetName: string, book: Book): Promise<Row[]> {
  const rows: SparseRow[] = []
  let [rowNumber, column, raw] = [0, 0, '']
  let cell: Record<string, string | undefined> = {}

  function keep(text: string): void {
    book.countText(text)
    const last = rows.at(-1)
    if (last?.number === rowNumber) {
      last.columns.push(column)
      last.texts.push(text)
    } else {
      book.countRow()
      rows.push({ number: rowNumber, columns: [column], texts: [text] })
    }
  }

  // A row or a cell that does not say where it is follows the one before.
  await visitXml(file, {
    open(name, attributes) {
      if (name === 'row') [rowNumber, column] = [Number(attributes.r ?? rowNumber + 1), 0]
      if (name === 'c') [cell, raw, column] = [attributes, '', attributes.r ? columnOf(attributes.r) : column + 1]
    },
    text(piece, parents) {
      if (cell.t === 'inlineStr' ? isShownText(parents) : parents.at(-1) === 'v') raw += piece
    },
    close(name) {
      const text = name === 'c' && raw && valueOf(raw, cell.t, Number(cell.s ?? 0), book)
      if (text) keep(text)
    },
  })
  return packColumns(rows, sheetName)
}
