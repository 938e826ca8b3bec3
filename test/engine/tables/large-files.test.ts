import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { readPairs } from '../../../src/engine/tables/read-pairs.ts'
import { tempFolder } from '../../support/temp-folder.ts'
import { rowsXml, workbook } from '../../support/workbook.ts'

const TERMS = [
  ['勇者', 'Hero'],
  ['魔王', 'Demon King'],
]

function saved(bytes: Buffer | string, name = 'terms.xlsx') {
  const path = join(tempFolder(), name)
  writeFileSync(path, bytes)
  return path
}

const countOf = async (path: string) => (await readPairs(path)).length
const pairsOf = async (path: string) => (await readPairs(path)).map(({ source, target }) => [source, target])

test('a stray last cell and a million formatted rows load in a heap of 100 MB', async () => {
  const formatted = Array.from(
    { length: 1_000_000 },
    (_, row) => `<row r="${row + 3}"><c r="A${row + 3}" s="1"/></row>`,
  )
  const stray = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row>'
  const path = saved(workbook({ Terms: rowsXml(TERMS) + formatted.join('') + stray }))
  const reader = new URL('../../../src/engine/translators/read-glossary.ts', import.meta.url).href
  const script = `import('${reader}').then(async (m) => console.log(JSON.stringify(await m.readGlossary(process.argv[1]))))`
  const flags = ['--max-old-space-size=100', '--import', 'tsx', '--eval', script, path]
  const { stdout } = await promisify(execFile)(process.execPath, flags)
  expect(JSON.parse(stdout)).toEqual(TERMS.map(([source, target]) => ({ source, target })))
})

test('a cell is read as Excel shows it: without furigana, in one piece, and with no date as a number', async () => {
  const sharedStrings = `<sst><si><t>勇者</t><rPh sb="0" eb="2"><t>ユウシャ</t></rPh></si><si/>
    <si><r><t xml:space="preserve">The </t></r><r><rPr><b/></rPr><t>H&#233;ro &amp; &#134071;_x000D_</t></r></si></sst>`
  const styles = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'
  const rows = `<row><c t="s"><v>0</v></c><c t="s"><v>2</v></c></row>
    <x:row><x:c t="str"><x:f>A9</x:f><x:v>半分</x:v></x:c><x:c s="1"><x:v>45293</x:v></x:c></x:row>`
  expect(await pairsOf(saved(workbook({ Terms: rows }, { sharedStrings, styles })))).toEqual([
    ['勇者', 'The Héro & 𠮷'],
    ['半分', ''],
  ])
})

test('a small workbook that repeats one long text is refused for what it unpacks to', async () => {
  const sharedStrings = `<sst><si><t>${'あ'.repeat(30_000)}</t></si></sst>`
  const path = saved(workbook({ Terms: '<row><c t="s"><v>0</v></c></row>'.repeat(3000) }, { sharedStrings }))
  await expect(readPairs(path)).rejects.toThrow('holds more than 64,000,000 characters')
})

test('a table’s empty rows do not count, and its other rows are refused past the limit', async () => {
  const table = TERMS.map((row) => `${row.join()}\n`).join('')
  expect(await pairsOf(saved(table + ',\n'.repeat(1_048_574), 'terms.csv'))).toEqual(TERMS)
  await expect(countOf(saved('a,b\n'.repeat(1_000_001), 'terms.csv'))).rejects.toThrow('more than 1,000,000 rows')
  await expect(countOf(saved('a=b\n'.repeat(3_000_002), 'terms.txt'))).rejects.toThrow('more than 3,000,000 lines')
})
