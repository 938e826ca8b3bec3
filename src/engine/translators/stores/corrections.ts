import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { msg } from '../../../core/msg.ts'
import { findCorrection, type GameCorrection } from '../../../core/translation/game-corrections.ts'
import { normalise } from '../../../core/translation/normalise.ts'
import { checkTextLength } from '../../../core/translation/text-limit.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { removePatiently } from '../../storage/patiently.ts'
import { readStored, writeAtomically } from '../../storage/stored-file.ts'
import { formatTable, tableFormatOf } from '../../tables/write-table.ts'
import { digest } from './digest.ts'

const correctionSchema = z.object({
  version: z.literal(1),
  from: z.string(),
  to: z.string(),
  text: z.string(),
  translation: z.string(),
  time: z.string(),
})

export type Correction = z.infer<typeof correctionSchema>
type Request = LanguagePair & { text: string }

/** The user's own translations. Each is a file of its own, so processes need no lock and see each other's at once. */
export class Corrections {
  readonly #folder: string
  readonly #onNotice: (text: string) => void

  constructor(home: string, onNotice: (text: string) => void) {
    this.#folder = join(home, 'corrections')
    this.#onNotice = onNotice
  }

  async find(request: Request): Promise<string | undefined> {
    return (await this.#read(this.#pathOf(request)))?.translation
  }

  /** An empty translation takes the correction back. */
  async save(request: Request, typed: string): Promise<void> {
    const [{ text, from, to }, translation, path] = [request, typed.trim(), this.#pathOf(request)]
    for (const each of [text, translation]) checkTextLength(each)
    if (!translation) return removePatiently(path)
    const correction: Correction = { version: 1, from, to, text, translation, time: new Date().toISOString() }
    await writeAtomically(path, `${JSON.stringify(correction)}\n`, msg`the correction`)
  }

  /** Oldest first. */
  async list({ from, to }: LanguagePair): Promise<Correction[]> {
    const corrections: Correction[] = []
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const correction = name.endsWith('.json') ? await this.#read(join(this.#folder, name)) : undefined
      if (correction?.from === from && correction.to === to) corrections.push(correction)
    }
    return corrections.sort((a, b) => a.time.localeCompare(b.time))
  }

  /** Writes them as a pack, with those of one game, and gives their number. */
  async export(path: string, pair: LanguagePair, ofGame: readonly GameCorrection[] = []): Promise<number> {
    const shared = (await this.list(pair)).filter((each) => findCorrection(ofGame, each) === undefined)
    const own = ofGame.filter(({ from, to }) => from === pair.from && to === pair.to)
    const rows = [...shared, ...own].map(({ text, translation }) => [text, translation])
    await writeAtomically(
      path,
      formatTable([['source', 'translation'], ...rows], tableFormatOf(path)),
      msg`the corrections`,
    )
    return rows.length
  }

  #pathOf({ text, from, to }: Request): string {
    return join(this.#folder, `${digest(from, to, normalise(text.normalize('NFKC')).replaceAll(' ', ''))}.json`)
  }

  #read(path: string): Promise<Correction | undefined> {
    return readStored(path, correctionSchema, this.#onNotice)
  }
}
