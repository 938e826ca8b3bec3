// Each is a folder: about.json, a listing a line in listings.jsonl, and index.tsv, which says where a key's lines lie.
import { randomUUID } from 'node:crypto'
import { appendFile, mkdir, open, readdir, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { z } from 'zod'
import { inTurn } from '../../../core/in-turn.ts'
import type { DictionaryInfo } from '../../../core/learning/dictionary-entry.ts'
import { UserError } from '../../../core/user-error.ts'
import { removePatiently, renamePatiently } from '../../storage/patiently.ts'
import { parseJson, readStored } from '../../storage/stored-file.ts'
import { explainWriteFailure } from '../../storage/write-failure.ts'
import { searchLines } from '../sorted-lines.ts'
import type { Listing, TermSource } from '../term-source.ts'
import { KeyIndex } from './key-index.ts'
import { readYomitan } from './read-yomitan.ts'

const aboutSchema = z.object({
  version: z.literal(1),
  title: z.string(),
  revision: z.string(),
  entries: z.int(),
  attribution: z.string(),
  time: z.string(),
})

interface Stored extends z.infer<typeof aboutSchema> {
  folder: string
  index?: Promise<Buffer>
}

const UNFINISHED = '.unfinished'
/** The commonest reading in a dictionary of names has a few hundred. */
const MOST_LISTINGS_OF_A_KEY = 2000

const keysOf = (listing: Listing): string[] =>
  [...new Set([listing.headword, 'codes' in listing ? listing.reading : ''])].filter((key) => /^[^\t\n]+$/.test(key))

async function find(stored: Stored, key: string): Promise<Listing[]> {
  const index = await (stored.index ??= readFile(join(stored.folder, 'index.tsv')))
  if (index.at(-1) !== 0x0a) throw new Error('The index is cut short.')
  const places = searchLines(index, key)
    .slice(0, MOST_LISTINGS_OF_A_KEY)
    .map((line) => line.split('\t').slice(1).map(Number))
  if (places.length === 0) return []
  const file = await open(join(stored.folder, 'listings.jsonl'))
  try {
    const reads = places.map(([position = 0, length = 0]) => file.read(Buffer.alloc(length), 0, length, position))
    return (await Promise.all(reads)).flatMap(
      ({ buffer }) => (parseJson(buffer.toString()) as Listing | undefined) ?? [],
    )
  } finally {
    await file.close()
  }
}

/** The Yomitan dictionaries that the user has imported. They are searched on disk. */
export class ImportedDictionaries {
  readonly #folder: string
  readonly #onNotice: (text: string) => void
  #stored?: Promise<Stored[]>
  readonly #inTurn = inTurn()

  constructor(home: string, onNotice: (text: string) => void) {
    this.#folder = join(home, 'dictionaries')
    this.#onNotice = onNotice
  }

  /** It replaces one of the same title, but only once all of it has been read. */
  import(path: string): Promise<DictionaryInfo> {
    return this.#inTurn(() => this.#import(path))
  }

  /** Newest first, which is also the order in which they are shown. */
  async list(): Promise<DictionaryInfo[]> {
    return (await this.#load()).map(({ title, revision, entries, attribution }) => ({
      title,
      revision,
      entries,
      attribution,
    }))
  }

  async remove(title: string): Promise<void> {
    const folders = (await this.#load()).filter((each) => each.title === title).map(({ folder }) => folder)
    await this.#removeFolders(folders)
  }

  /** Takes in what another process has imported. */
  reload(): void {
    this.#stored = undefined
  }

  /** One that cannot be read is reported, and the others still answer. */
  async sources(): Promise<TermSource[]> {
    return (await this.#load()).map((stored) => {
      let isReported = false
      const report = (): Listing[] => {
        if (!isReported) this.#onNotice(`The dictionary ${stored.title} cannot be read. Import it again.`)
        isReported = true
        return []
      }
      return { title: stored.title, find: (key) => find(stored, key).catch(report) }
    })
  }

  async #import(path: string): Promise<DictionaryInfo> {
    const draft = join(this.#folder, UNFINISHED)
    const writing = (work: Promise<unknown>): Promise<unknown> =>
      work.catch((error: unknown) => Promise.reject(explainWriteFailure(error, 'the dictionary', this.#folder)))
    const index = new KeyIndex(basename(path))
    let position = 0
    const store = async (listings: Listing[]): Promise<void> => {
      const lines = listings.map((listing) => {
        const line = Buffer.from(`${JSON.stringify(listing)}\n`)
        for (const key of keysOf(listing)) index.add(key, position, line.length)
        position += line.length
        return line
      })
      await writing(appendFile(join(draft, 'listings.jsonl'), Buffer.concat(lines)))
    }
    try {
      await writing(removePatiently(draft).then(() => mkdir(draft, { recursive: true })))
      const info = await readYomitan(path, store)
      const replaced = (await this.#load()).filter(({ title }) => title === info.title).map(({ folder }) => folder)
      const about = { version: 1, ...info, time: new Date().toISOString() }
      await writing(writeFile(join(draft, 'index.tsv'), index.sorted()))
      await writing(writeFile(join(draft, 'about.json'), JSON.stringify(about)))
      await writing(renamePatiently(draft, join(this.#folder, randomUUID())))
      await this.#removeFolders(replaced)
      return info
    } finally {
      await removePatiently(draft).catch(() => undefined)
    }
  }

  async #removeFolders(folders: readonly string[]): Promise<void> {
    try {
      for (const folder of folders) await removePatiently(folder)
    } catch (cause) {
      throw new UserError('A dictionary could not be deleted.', `Delete its folder in ${this.#folder}.`, { cause })
    } finally {
      this.#stored = undefined
    }
  }

  #load(): Promise<Stored[]> {
    return (this.#stored ??= this.#read())
  }

  async #read(): Promise<Stored[]> {
    const stored: Stored[] = []
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const folder = join(this.#folder, name)
      const about = name !== UNFINISHED && (await readStored(join(folder, 'about.json'), aboutSchema, this.#onNotice))
      if (about) stored.push({ ...about, folder })
    }
    return stored.sort((a, b) => b.time.localeCompare(a.time))
  }
}
