import { basename, parse } from 'node:path'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { importFile } from '../engines/import-file.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import type { Services } from '../services.ts'
import { chooseDestination, chooseTranslations } from './file-dialogs.ts'
import { learningHandlers } from './learning-handlers.ts'

type Groups = 'packs' | 'dictionary' | 'anki' | 'hooker' | 'speech'

export function libraryHandlers(services: Services): HandlersOf<Groups> {
  const { state, translator } = services
  const engine = translator.process
  const pair = (): LanguagePair => ({ from: state.profile.from, to: state.profile.to })

  return {
    ...learningHandlers(services),
    'packs:list': () => engine.call((remote) => remote.listPacks()),
    async 'packs:import'(kind = 'file', page) {
      const path = await chooseTranslations(page, kind)
      if (!path) return undefined
      // Tools give every game's file the same name, and a pack replaces one of its name.
      const game = state.settings.get().profiles.length > 1 ? state.profile.name : undefined
      const name = game && `${game}: ${parse(path).name}`
      const pack = await importFile(path, (importer) => importer.importPack(path, pair(), name))
      await engine.call((remote) => remote.reloadLibrary())
      return {
        summary: `Loaded ${pack.name}. Lines: ${pack.lines.toLocaleString()}.`,
        first: pack.first,
        skipped: pack.skipped,
      }
    },
    async 'packs:remove'(name) {
      await engine.call((remote) => remote.removePack(name))
    },
    async 'packs:export-corrections'(_, page) {
      const path = await chooseDestination(page, 'Kasane corrections.csv')
      if (!path) return undefined
      const count = await engine.call((remote) => remote.exportCorrections(path, pair(), state.profile.corrections))
      return `Saved ${basename(path)}. Corrections: ${count}.`
    },
  }
}
