import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { readProfileFile, writeProfileFile } from '../../core/settings/profile-file.ts'
import { profileSchema } from '../../core/settings/profile.ts'
import { withoutActiveProfile, withProfileAdded } from '../../core/settings/profiles.ts'
import type { ScriptLine } from '../../core/translation/script-codes.ts'
import { UserError } from '../../core/user-error.ts'
import { writeAtomically } from '../../engine/storage/stored-file.ts'
import { formatTable, tableFormatOf } from '../../engine/tables/write-table.ts'
import { readGlossary } from '../../engine/translators/read-glossary.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import type { Services } from '../services.ts'
import { chooseDestination, chooseFile, chooseTranslations } from './file-dialogs.ts'

/** One with the largest glossary is smaller. */
const MAX_PROFILE_BYTES = 64_000_000
const TERMS_SHOWN = 3

export function profileHandlers({ state }: Services): HandlersOf<'profile' | 'glossary'> {
  const { settings } = state
  return {
    'profile:change': (changes) => state.changeProfile(changes),
    'profile:add'(name) {
      const { from, to, look } = state.profile
      state.changeSettings(withProfileAdded(settings.get(), profileSchema.parse({ name, from, to, look })))
    },
    async 'profile:choose-recogniser'(_, page) {
      const recogniser = await chooseFile(page, { name: 'ONNX model', extensions: ['onnx'] })
      if (recogniser) state.changeProfile({ recogniser })
    },
    'profile:remove': () => state.changeSettings(withoutActiveProfile(settings.get())),
    async 'profile:export'(_, page) {
      const { profile } = state
      const path = await chooseDestination(page, `${profile.name}.kasane.json`)
      if (!path) return undefined
      await writeAtomically(path, writeProfileFile(profile), 'the profile')
      return `Saved ${basename(path)}.`
    },
    async 'profile:import'(_, page) {
      const path = await chooseFile(page, { name: 'Kasane profile', extensions: ['json'] })
      if (!path) return undefined
      if ((await stat(path)).size > MAX_PROFILE_BYTES) {
        throw new UserError(`${basename(path)} is too large to be a profile.`, 'Choose one that was saved with Export.')
      }
      const profile = readProfileFile(await readFile(path))
      state.changeSettings(withProfileAdded(settings.get(), profile))
      return `Imported ${state.profile.name}.`
    },
    async 'glossary:import'(kind, page) {
      const path = await chooseTranslations(page, kind)
      if (!path) return undefined
      const { from, to, glossary } = state.profile
      const skipped: string[] = []
      const imported = await readGlossary(path, { from, to }, (problem) => skipped.push(problem))
      const sources = new Set(imported.map(({ source }) => source))
      state.changeProfile({ glossary: [...imported, ...glossary.filter(({ source }) => !sources.has(source))] })
      const first = imported.slice(0, TERMS_SHOWN).map(({ source, target }): ScriptLine => [source, target])
      return { summary: `Terms imported: ${imported.length.toLocaleString()}.`, first, skipped }
    },
    async 'glossary:export'(_, page) {
      const { name, glossary } = state.profile
      const path = await chooseDestination(page, `${name} glossary.csv`)
      if (!path) return undefined
      const rows = [['source', 'target'], ...glossary.map(({ source, target }) => [source, target])]
      await writeAtomically(path, formatTable(rows, tableFormatOf(path)), 'the glossary')
      return `Saved ${basename(path)}.`
    },
  }
}
