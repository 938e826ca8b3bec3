import { readdir, stat } from 'node:fs/promises'
import { join, parse, resolve } from 'node:path'
import { z } from 'zod'
import { msg } from '../../../core/msg.ts'
import { scriptMatcher, type MatchScript } from '../../../core/translation/match-script.ts'
import { shownLine, type ScriptLine } from '../../../core/translation/script-codes.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { UserError } from '../../../core/user-error.ts'
import { removePatiently } from '../../storage/patiently.ts'
import { readStored, writeAtomically } from '../../storage/stored-file.ts'
import { readPairs } from '../../tables/read-pairs.ts'
import { digest } from './digest.ts'

export const MAX_PACK_LINES = 300_000
const LINES_SHOWN = 3

const packSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  from: z.string(),
  to: z.string(),
  lines: z.array(z.tuple([z.string(), z.string()])),
})

export interface PackInfo extends LanguagePair {
  name: string
  lines: number
}

export interface ImportedPack extends PackInfo {
  /** Its first lines, for the user to see that the file was understood. */
  first: ScriptLine[]
  /** Why each file or sheet that was left out could not be used. */
  skipped: string[]
}

interface OpenPack {
  info: PackInfo
  match: MatchScript
}

/** Where every Ren'Py game, and every gettext game, keeps its script. The game's own folder has to tell them apart. */
const USUAL_FOLDER = /([^\\/]+)[\\/](?:game[\\/]tl|locales?)(?:[\\/][^\\/.]+)?(?:[\\/]LC_MESSAGES)?$/

function nameOf(path: string): string {
  const whole = resolve(path)
  const game = USUAL_FOLDER.exec(whole)?.[1]
  return game ? `${game} ${parse(whole).name}` : parse(whole).name
}

/** Games' scripts with their translations, a file each. What another process adds or removes is noticed. */
export class Packs {
  readonly #folder: string
  readonly #onNotice: (text: string) => void
  /** By path and time of change. */
  #open = new Map<string, Promise<OpenPack | undefined>>()

  constructor(home: string, onNotice: (text: string) => void) {
    this.#folder = join(home, 'packs')
    this.#onNotice = onNotice
  }

  /** The pack is named after its file unless `name` is given, and replaces one of the same name. */
  async import(path: string, { from, to }: LanguagePair, name: string = nameOf(path)): Promise<ImportedPack> {
    const skipped: string[] = []
    const all = await readPairs(path, { pair: { from, to }, onSkipped: (problem) => skipped.push(problem) })
    const rows = all.filter((row) => row.source && row.target)
    if (rows.length === 0) throw new UserError(`${path} has no translated lines.`, 'Fill in its second column.')
    if (rows.length > MAX_PACK_LINES) {
      const problem = `${path} has ${rows.length} lines, and the limit is ${MAX_PACK_LINES}.`
      throw new UserError(problem, 'Split it into several packs.', { fault: 'too-large' })
    }
    const lines = rows.map(({ source, target }): ScriptLine => [source, target])
    await writeAtomically(this.#pathOf(name), JSON.stringify({ version: 1, name, from, to, lines }), msg`the pack`)
    return { name, from, to, lines: lines.length, first: lines.slice(0, LINES_SHOWN).map(shownLine), skipped }
  }

  /** Newest first, which is also the order in which they are asked. */
  async list(): Promise<PackInfo[]> {
    return (await this.#refresh()).map((pack) => pack.info)
  }

  async remove(name: string): Promise<void> {
    if ((await this.list()).some((pack) => pack.name === name)) return removePatiently(this.#pathOf(name))
    throw new UserError(`There is no pack called "${name}".`, '"kasane packs list" shows their names.')
  }

  async matcher({ from, to }: LanguagePair): Promise<MatchScript> {
    const packs = (await this.#refresh()).filter(({ info }) => info.from === from && info.to === to)
    return (...query) => packs.reduce<string | undefined>((found, pack) => found ?? pack.match(...query), undefined)
  }

  #pathOf(name: string): string {
    return join(this.#folder, `${digest(name)}.json`)
  }

  async #refresh(): Promise<OpenPack[]> {
    const names = (await readdir(this.#folder).catch(() => [])).filter((name) => name.endsWith('.json'))
    const files = await Promise.all(
      names.map(async (name) => {
        const path = join(this.#folder, name)
        const time = (await stat(path).catch(() => undefined))?.mtimeMs ?? 0
        return { path, time, key: `${path} ${time}` }
      }),
    )
    files.sort((a, b) => b.time - a.time)
    this.#open = new Map(files.map(({ path, key }) => [key, this.#open.get(key) ?? this.#read(path)]))
    return (await Promise.all(this.#open.values())).filter((pack) => pack !== undefined)
  }

  async #read(path: string): Promise<OpenPack | undefined> {
    const pack = await readStored(path, packSchema, this.#onNotice)
    if (!pack) return undefined
    const { name, from, to, lines } = pack
    let match: MatchScript | undefined
    return {
      info: { name, from, to, lines: lines.length },
      match: (...query) => (match ??= scriptMatcher(lines))(...query),
    }
  }
}
