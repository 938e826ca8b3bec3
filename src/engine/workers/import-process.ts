// The utility process that reads one file of the user's. Whatever that file holds, it can stop nothing but this process.
import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { readProfileFile } from '../../core/settings/profile-file.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import { ImportedDictionaries } from '../dictionary/imported/imported-dictionaries.ts'
import { homeFolder } from '../paths.ts'
import { readGlossary } from '../translators/read-glossary.ts'
import { Packs } from '../translators/stores/packs.ts'
import { serveParent } from './parent-port.ts'

/** One with the largest glossary is smaller. */
const MAX_PROFILE_BYTES = 64_000_000

const home = homeFolder(process.env)
// The translator's process reads the same folders, and reports what is damaged in them.
const ignore = (): void => undefined

const functions = {
  async readGlossary(path: string, pair: LanguagePair) {
    const skipped: string[] = []
    return { terms: await readGlossary(path, pair, (problem) => skipped.push(problem)), skipped }
  },
  async readProfile(path: string) {
    if ((await stat(path)).size <= MAX_PROFILE_BYTES) return readProfileFile(await readFile(path))
    throw new UserError(`${basename(path)} is too large to be a profile.`, 'Choose one that was saved with Export.')
  },
  importPack: (path: string, pair: LanguagePair, name?: string) => new Packs(home, ignore).import(path, pair, name),
  importDictionary: (path: string) => new ImportedDictionaries(home, ignore).import(path),
}

export type ImportProcess = typeof functions

serveParent(functions)
