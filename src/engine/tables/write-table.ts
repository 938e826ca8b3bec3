import { stringify } from 'csv-stringify/sync'

/** What a spreadsheet would run, also behind spaces or in full width. Apostrophes count, so that escaping can be undone. */
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/

export const isFormula = (cell: string): boolean => FORMULA.test(cell)

const escapeFormula = (cell: string): string => (isFormula(cell) ? `'${cell}` : cell)

export const unescapeFormula = (cell: string): string =>
  cell.startsWith("'") && isFormula(cell) ? cell.slice(1) : cell

/** The text of a table in which no cell can run as a formula. Its byte-order mark tells Excel that it is UTF-8. */
export function formatTable(rows: readonly (readonly string[])[], format: 'csv' | 'tsv' = 'csv'): string {
  return stringify(
    rows.map((row) => row.map(escapeFormula)),
    // Every cell is quoted, since a spreadsheet set to another delimiter would start a new cell inside a bare one.
    { bom: true, quoted: true, delimiter: format === 'csv' ? ',' : '\t', record_delimiter: 'windows' },
  )
}

export const tableFormatOf = (path: string): 'csv' | 'tsv' => (/\.(?:tsv|tab|txt)$/i.test(path) ? 'tsv' : 'csv')
