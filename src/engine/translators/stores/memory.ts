import { appendFile, mkdir, readFile, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { msg } from '../../../core/msg.ts'
import { patiently } from '../../storage/patiently.ts'
import { parseJson, writeAtomically } from '../../storage/stored-file.ts'

/** The format's version is in the name, so that a newer Kasane's memory is never touched. */
const FILE_NAME = 'translation-memory-1.jsonl'
/** About 40,000 sentences. The file grows to twice this before it is rewritten. */
const MAX_MEMORY_BYTES = 4_000_000

const lineSchema = z.tuple([z.string(), z.string().min(1)])
/** A line starts with its break, so that it cannot be spoiled by one that a crash left unfinished. */
const formatLine = (key: string, text: string): string => `\n${JSON.stringify([key, text])}`

export const eraseMemory = (home: string): Promise<void> => rm(join(home, FILE_NAME), { force: true })

/**
 * Translations that passed the checks, by key, in a file that several processes may append to.
 * It is only a cache: a line that is lost, or a disk that is full, costs a second translation and no more.
 */
export class TranslationMemory {
  readonly #path?: string
  readonly #entries: LRUCache<string, string>
  #fileBytes = 0
  #loading?: Promise<void>
  #writing = Promise.resolve()

  /** With no home, it lasts only as long as the process. */
  constructor(home: string | undefined, maxSize: number = MAX_MEMORY_BYTES) {
    this.#path = home && join(home, FILE_NAME)
    this.#entries = new LRUCache({ maxSize, sizeCalculation: (text, key) => Buffer.byteLength(formatLine(key, text)) })
  }

  async get(key: string): Promise<string | undefined> {
    await (this.#loading ??= this.#load())
    return this.#entries.get(key)
  }

  /** Call it after `get` has missed. */
  set(key: string, text: string): void {
    this.#entries.set(key, text)
    this.#writing = this.#writing.then(() => this.#write(formatLine(key, text))).catch(() => {})
  }

  flush(): Promise<void> {
    return this.#writing
  }

  async #load(): Promise<void> {
    if (!this.#path) return
    const text = await readFile(this.#path, 'utf8').catch(() => '')
    this.#fileBytes = Buffer.byteLength(text)
    for (const line of text.split('\n')) {
      const { data } = lineSchema.safeParse(parseJson(line))
      if (data) this.#entries.set(...data)
    }
  }

  async #write(line: string): Promise<void> {
    const path = this.#path
    if (!path) return
    this.#fileBytes += Buffer.byteLength(line)
    if (this.#fileBytes <= 2 * this.#entries.maxSize) {
      await mkdir(dirname(path), { recursive: true })
      return patiently(() => appendFile(path, line))
    }
    const oldestFirst = [...this.#entries.entries()].reverse().map(([key, text]) => formatLine(key, text))
    this.#fileBytes = this.#entries.calculatedSize
    await writeAtomically(path, oldestFirst.join(''), msg`the translation memory`)
  }
}
