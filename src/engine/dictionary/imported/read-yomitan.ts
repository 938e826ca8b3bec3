import { basename } from 'node:path'
import { text } from 'node:stream/consumers'
import { ZodError } from 'zod'
import type { DictionaryInfo } from '../../../core/learning/dictionary-entry.ts'
import { messageOf, UserError } from '../../../core/user-error.ts'
import { withArchive, type ArchivedFile } from '../../storage/archive.ts'
import type { Listing } from '../term-source.ts'
import { readJsonList } from './json-list.ts'
import { indexSchema, readKanji, readMeta, readTag, readTerm, type BankContext } from './yomitan-banks.ts'

/** The largest dictionaries in common use unpack to about a third of this. Pictures and sounds are never unpacked. */
export const LIMITS = { bytes: 2_000_000_000, bytesOfIndex: 16_000_000, entries: 3_000_000 }
const NEWEST_FORMAT = 3

/** Tags come first, as the terms refer to them. */
const BANKS = { tag: readTag, term: readTerm, kanji: readKanji, term_meta: readMeta }

const DOWNLOAD_AGAIN = 'Download it again, and choose the .zip file without unpacking it.'

export const tooLarge = (name: string, limit: string): UserError =>
  new UserError(`${name} is too large: the limit is ${limit}.`, 'Choose a smaller dictionary.', { fault: 'too-large' })

/** Says where an archive is damaged. */
async function within<Result>(name: string, place: () => string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    const why = cause instanceof ZodError ? 'it is not in Yomitan’s format' : messageOf(cause).slice(0, 120)
    throw new UserError(`${name} is damaged${place()} (${why}).`, DOWNLOAD_AGAIN, { cause })
  }
}

async function readBanks(
  name: string,
  files: readonly ArchivedFile[],
  onListings: (listings: Listing[]) => Promise<void>,
): Promise<DictionaryInfo> {
  // A dictionary that was unpacked and zipped again lies in a folder.
  const indexFile = files.find((file) => /^(?:[^/]+\/)?index\.json$/.test(file.name))
  if (!indexFile) throw new UserError(`${name} is not a Yomitan dictionary: it has no index.json.`, DOWNLOAD_AGAIN)
  const folder = indexFile.name.replace('index.json', '')
  const banks = Object.entries(BANKS).flatMap(([kind, read]) =>
    files
      .filter(
        (file) =>
          file.name.startsWith(folder) && new RegExp(`^${kind}_bank_\\d+\\.json$`).test(file.name.slice(folder.length)),
      )
      .sort((a, b) => a.name.length - b.name.length || a.name.localeCompare(b.name))
      .map((file) => ({ file, read })),
  )
  if (indexFile.size > LIMITS.bytesOfIndex) throw tooLarge(name, `${LIMITS.bytesOfIndex / 1e6} MB for its index.json`)
  if (banks.reduce((sum, { file }) => sum + file.size, 0) > LIMITS.bytes)
    throw tooLarge(name, `${LIMITS.bytes / 1e9} GB of text`)

  const index = await within(
    name,
    () => ' in index.json',
    async () => indexSchema.parse(JSON.parse(await text(indexFile.read()))),
  )
  const context: BankContext = {
    title: index.title,
    format: index.format ?? index.version ?? NEWEST_FORMAT,
    tags: new Map(),
  }
  if (context.format > NEWEST_FORMAT) {
    throw new UserError(`${name} is in Yomitan’s format ${context.format}, which Kasane cannot read.`, 'Update Kasane.')
  }
  let [entries, rowsInAll] = [0, 0]
  for (const { file, read } of banks) {
    let row = 0
    await within(
      name,
      () => ` in ${file.name}${row > 0 ? `, entry ${row}` : ''}`,
      async () => {
        let rowsBefore = 0
        for await (const rows of readJsonList(file.read())) {
          if ((rowsInAll += rows.length) > LIMITS.entries)
            throw tooLarge(name, `${LIMITS.entries / 1e6} million entries`)
          const listings = rows.flatMap((each, index) => {
            row = rowsBefore + index + 1
            return read(each, context)
          })
          rowsBefore += rows.length
          // Broken JSON is found before its entries are counted.
          row = 0
          entries += listings.length
          await onListings(listings)
        }
      },
    )
  }
  if (entries === 0)
    throw new UserError(`${name} has no entries that Kasane can show.`, 'Choose a dictionary of terms.')
  return {
    title: index.title,
    revision: index.revision.slice(0, 100),
    entries,
    attribution: index.attribution?.slice(0, 2000) ?? '',
  }
}

/** Reads a dictionary as a stream. Like Yomitan, it ignores the zip's checksums, which some dictionaries have wrong. */
export function readYomitan(path: string, onListings: (listings: Listing[]) => Promise<void>): Promise<DictionaryInfo> {
  const name = basename(path)
  return within(
    name,
    () => ', or is not a zip file',
    () => withArchive(path, { verifyChecksums: false }, (files) => readBanks(name, files, onListings)),
  )
}
