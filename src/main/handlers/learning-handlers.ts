import { msg } from '../../core/msg.ts'
import { UserError } from '../../core/user-error.ts'
import { importFile } from '../engines/import-file.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import { AnkiConnect } from '../learning/anki-connect.ts'
import type { Services } from '../services.ts'
import { chooseFile } from './file-dialogs.ts'

const ANKI_KEY = 'anki'

export function learningHandlers(services: Services): HandlersOf<'dictionary' | 'anki' | 'hooker' | 'speech'> {
  const { state, translator, keys, learning } = services
  const engine = translator.process
  const anki = async (): Promise<AnkiConnect> => new AnkiConnect(state.settings.get().anki, await keys.get(ANKI_KEY))
  const wantsStill = (): boolean => state.settings.get().anki.fields.some(({ parts }) => parts.includes('picture'))
  let lastSpeechFault: string | undefined

  return {
    'dictionary:look-up': (text) => engine.call((remote) => remote.lookUp(text)),
    'dictionary:entries': (query) => engine.call((remote) => remote.entriesAt(query)),
    'dictionary:list': () => engine.call((remote) => remote.listDictionaries()),
    async 'dictionary:import'(_, page) {
      const path = await chooseFile(page, { name: msg`Yomitan dictionary`, extensions: ['zip'] })
      if (!path) return undefined
      const { title } = await importFile(path, (importer) => importer.importDictionary(path))
      await engine.call((remote) => remote.reloadLibrary())
      return `Imported ${title}.`
    },
    'dictionary:remove': (title) => engine.call((remote) => remote.removeDictionary(title)),
    async 'anki:choices'() {
      const client = await anki()
      return { decks: await client.decks(), noteTypes: await client.noteTypes() }
    },
    'anki:fields': async (noteType) => (await anki()).fieldsOf(noteType),
    'anki:set-key': (key) => keys.set(ANKI_KEY, key),
    async 'anki:add'({ text, start, headword, reading, translation }, page) {
      const entries = await engine.call((remote) => remote.entriesAt({ text, start }))
      const entry = entries.find((each) => each.headword === headword && each.reading === reading)
      if (!entry) throw new UserError('That entry is no longer in your dictionaries.', 'Look the word up again.')
      // The history keeps no pictures.
      const still = page.kind === 'main-window' ? undefined : learning.still
      await (await anki()).add({ entry, sentence: text, start, translation }, still)
      const { deck } = state.settings.get().anki
      return wantsStill() && !still ? `Added to ${deck}, without a picture.` : `Added to ${deck}.`
    },
    // "Read again" cuts its picture from the same still.
    'anki:wants-still': () => wantsStill() || state.settings.get().vision !== undefined,
    'anki:still': (jpeg) => void (learning.still = jpeg),
    'hooker:state': () => learning.sources.hookerState,
    'speech:fault'(message) {
      // Every line would bring the same one.
      if (message !== lastSpeechFault) state.complain((lastSpeechFault = message))
    },
  }
}
