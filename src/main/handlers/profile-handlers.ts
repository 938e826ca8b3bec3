import { basename } from 'node:path'
import { msg } from '../../core/msg.ts'
import { writeProfileFile } from '../../core/settings/profile-file.ts'
import { profileSchema } from '../../core/settings/profile.ts'
import { withoutActiveProfile, withProfileAdded } from '../../core/settings/profiles.ts'
import type { ScriptLine } from '../../core/translation/script-codes.ts'
import { writeAtomically } from '../../engine/storage/stored-file.ts'
import { formatTable, tableFormatOf } from '../../engine/tables/write-table.ts'
import { importFile } from '../engines/import-file.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import type { Services } from '../services.ts'
import { chooseDestination, chooseFile, chooseTranslations } from './file-dialogs.ts'

const TERMS_SHOWN = 3

export function profileHandlers({ profileOffer, actions, state }: Services): HandlersOf<'profile' | 'glossary'> {
  const { settings } = state
  return {
    'profile:change': (changes) => state.changeProfile(changes),
    'profile:add'(name) {
      const { from, to, look } = state.profile
      state.changeSettings(withProfileAdded(settings.get(), profileSchema.parse({ name, from, to, look })))
    },
    'profile:accept-offer'() {
      // Another profile takes down a hotkey's translation.
      const wasPainted = !actions.live.isOn && state.status.get().painted > 0
      profileOffer.accept()
      if (wasPainted) actions.perform('translate')
    },
    async 'profile:choose-recogniser'(_, page) {
      const recogniser = await chooseFile(page, { name: msg`ONNX model`, extensions: ['onnx'] })
      if (recogniser) state.changeProfile({ recogniser })
    },
    'profile:remove': () => state.changeSettings(withoutActiveProfile(settings.get())),
    async 'profile:export'(_, page) {
      const { profile } = state
      const path = await chooseDestination(page, `${profile.name}.kasane.json`)
      if (!path) return undefined
      await writeAtomically(path, writeProfileFile(profile), msg`the profile`)
      return `Saved ${basename(path)}.`
    },
    async 'profile:import'(_, page) {
      const path = await chooseFile(page, { name: msg`Kasane profile`, extensions: ['json'] })
      if (!path) return undefined
      const profile = await importFile(path, (importer) => importer.readProfile(path))
      state.changeSettings(withProfileAdded(settings.get(), profile))
      return `Imported ${state.profile.name}.`
    },
    async 'glossary:import'(kind, page) {
      const path = await chooseTranslations(page, kind)
      if (!path) return undefined
      const { from, to } = state.profile
      const { terms: imported, skipped } = await importFile(path, (importer) =>
        importer.readGlossary(path, { from, to }),
      )
      const { glossary } = state.profile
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
      await writeAtomically(path, formatTable(rows, tableFormatOf(path)), msg`the glossary`)
      return `Saved ${basename(path)}.`
    },
  }
}
