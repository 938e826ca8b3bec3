import { strToU8, zipSync } from 'fflate'

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

export function rowsXml(rows: (string | number)[][]) {
  const cell = (value: string | number, column: number, row: number) => {
    const at = `${String.fromCharCode(65 + column)}${row + 1}`
    if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`
    return value && `<c r="${at}" t="inlineStr"><is><t>${escape(value)}</t></is></c>`
  }
  const body = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`,
  )
  return body.join('')
}

/** The bytes of an .xlsx file. A sheet is its rows or their XML, and `parts` are such as `sharedStrings`, in XML. */
export function workbook(sheets: Record<string, (string | number)[][] | string>, parts: Record<string, string> = {}) {
  const names = Object.keys(sheets)
  const listed = names.map((name, id) => `<sheet name="${name}" sheetId="${id + 1}" r:id="r${id}"/>`)
  const linked = [
    ...names.map(
      (_, id) => `<Relationship Id="r${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
    ),
    ...Object.keys(parts).map(
      (kind) => `<Relationship Id="${kind}" Type="${RELATIONS}/${kind}" Target="/xl/${kind}.xml"/>`,
    ),
  ]
  const files = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${linked.join('')}</Relationships>`,
    ...Object.fromEntries(Object.entries(parts).map(([kind, xml]) => [`xl/${kind}.xml`, xml])),
    ...Object.fromEntries(
      Object.values(sheets).map((rows, id) => [
        `xl/worksheets/sheet${id}.xml`,
        `<worksheet xmlns="${MAIN}"><sheetData>${typeof rows === 'string' ? rows : rowsXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
  }
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 }),
  )
}
