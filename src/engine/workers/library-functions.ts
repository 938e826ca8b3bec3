// What the translator's process does besides translating: look-up, packs and corrections.
import type { DictionaryEntry, LookUpQuery } from '../../core/learning/dictionary-entry.ts'
import { ImportedDictionaries } from '../dictionary/imported/imported-dictionaries.ts'
import { entriesAt, lookUp } from '../dictionary/look-up.ts'
import { homeFolder } from '../paths.ts'
import type { LibraryFunctions } from '../translators/stores/library.ts'
import type { Replaceable } from './replaceable.ts'

export interface ProcessLibrary extends Omit<LibraryFunctions, 'importPack'> {
  lookUp: typeof lookUp
  entriesAt(query: LookUpQuery): Promise<DictionaryEntry[]>
  /** Takes in a pack or a dictionary that another process has imported. */
  reloadLibrary(): void
  listDictionaries: ImportedDictionaries['list']
  removeDictionary: ImportedDictionaries['remove']
}

export function libraryFunctions(
  service: Pick<Replaceable<LibraryFunctions & { dispose(): Promise<void> }>, 'run'>,
  onChanged: () => void,
  onNotice: (text: string) => void = console.error,
): ProcessLibrary {
  const dictionaries = new ImportedDictionaries(homeFolder(process.env), onNotice)
  return {
    lookUp,
    entriesAt: async (query) => entriesAt(query, await dictionaries.sources()),
    reloadLibrary() {
      dictionaries.reload()
      onChanged()
    },
    listDictionaries: () => dictionaries.list(),
    removeDictionary: (title) => dictionaries.remove(title),
    correct: (request, translation) => service.run((each) => each.correct(request, translation)).finally(onChanged),
    exportCorrections: (...call) => service.run((each) => each.exportCorrections(...call)),
    listPacks: () => service.run((each) => each.listPacks()),
    removePack: (name) => service.run((each) => each.removePack(name)).finally(onChanged),
  }
}
