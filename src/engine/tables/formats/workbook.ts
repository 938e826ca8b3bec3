import { posix } from 'node:path'
import { UserError } from '../../../core/user-error.ts'
import { withArchive, type ArchivedFile } from '../../storage/archive.ts'
import { counter, MAX_CELLS, MAX_ROWS, MAX_TABLE_BYTES } from '../limits.ts'
import type { Sheet } from '../sheet.ts'
import { readDateStyles, readSharedStrings, readWorksheet } from './worksheet.ts'
import { visitXml } from './xml.ts'

/** It limits time, not memory. A sheet that is formatted down to its last row has hundreds of megabytes of empty cells. */
const MAX_UNPACKED_BYTES = 1_000_000_000

export const looksLikeArchive = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === '504b0304'

/** The attributes of every element of one name. */
async function elementsOf(file: ArchivedFile, wanted: string): Promise<Record<string, string | undefined>[]> {
  const found: Record<string, string | undefined>[] = []
  await visitXml(file, { open: (name, attributes) => name === wanted && found.push(attributes) })
  return found
}

function textCounter(path: string): (text: string) => void {
  const [countCell, countCharacters] = [counter(path, MAX_CELLS, 'cells'), counter(path, MAX_TABLE_BYTES, 'characters')]
  return (text) => {
    countCell()
    countCharacters(text.length)
  }
}

async function readWorkbook(path: string, files: readonly ArchivedFile[]): Promise<Sheet[]> {
  const countBytes = counter(path, MAX_UNPACKED_BYTES, 'bytes of XML')
  const part = (name = ''): ArchivedFile => {
    const wanted = posix.resolve('/xl', name).slice(1).toLowerCase()
    const file = files.find((each) => each.name.toLowerCase() === wanted)
    if (!file) throw new Error(`it has no ${wanted}`)
    countBytes(file.size)
    return file
  }
  const links = await elementsOf(part('_rels/workbook.xml.rels'), 'Relationship')
  const linksTo = (kind: string): typeof links => links.filter(({ Type }) => Type?.endsWith(`/${kind}`))
  const [[strings], [styles]] = [linksTo('sharedStrings'), linksTo('styles')]
  const book = {
    strings: strings ? await readSharedStrings(part(strings.Target), textCounter(path)) : [],
    isDate: styles ? await readDateStyles(part(styles.Target)) : [],
    countRow: counter(path, MAX_ROWS, 'rows'),
    countText: textCounter(path),
  }
  const sheets: Sheet[] = []
  for (const { name = '', ...attributes } of await elementsOf(part('workbook.xml'), 'sheet')) {
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? []
    // A chart can have a tab of its own.
    const link = linksTo('worksheet').find(({ Id }) => Id === id)
    if (link) sheets.push({ rows: await readWorksheet(part(link.Target), name, book) })
  }
  return sheets
}

/** Every sheet of an .xlsx file. */
export async function readSheets(path: string): Promise<Sheet[]> {
  try {
    return await withArchive(path, { verifyChecksums: true }, (files) => readWorkbook(path, files))
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    throw new UserError(
      `${path} is a damaged workbook, or an archive of another kind.`,
      'Save a workbook again as .xlsx. Unpack an archive, and load its folder.',
      { cause },
    )
  }
}
