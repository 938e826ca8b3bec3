import { startJsonService, type Received } from './translation.ts'

const NOTE_TYPES: Record<string, string[]> = {
  Basic: ['Front', 'Back'],
  Cloze: ['Text', 'Back Extra'],
  Mining: ['Expression', 'Reading', 'Glossary', 'Sentence', 'SentenceAudio', 'Translation', 'Picture'],
}

/** Stands in for Anki with AnkiConnect, with the actions, replies and error texts of that add-on's manual and source. */
export async function startAnki(key?: string) {
  const decks = ['Default', 'Japanese::Games']
  const notes: Received['body'][] = []
  const fail = (error: string) => {
    throw new Error(error)
  }
  const fieldsOf = (modelName: string) => NOTE_TYPES[modelName] ?? fail(`model was not found: ${modelName}`)
  const actions: Record<string, (params: Received['body']) => unknown> = {
    deckNames: () => decks,
    modelNames: () => Object.keys(NOTE_TYPES),
    modelFieldNames: ({ modelName }) => fieldsOf(modelName),
    addNote({ note }) {
      const first = fieldsOf(note.modelName)[0]!
      if (!decks.includes(note.deckName)) fail(`deck was not found: ${note.deckName}`)
      if (!note.fields[first]) fail('cannot create note because it is empty')
      if (note.modelName === 'Cloze' && !/\{\{c\d+::/.test(note.fields[first]))
        fail('cannot create note for unknown reason')
      const isDuplicate = notes.some(({ fields }) => fields[first] === note.fields[first])
      if (isDuplicate && !note.options?.allowDuplicate) fail('cannot create note because it is a duplicate')
      return notes.push(note)
    },
  }
  const { url, received } = await startJsonService(({ body }) => {
    try {
      if (body.key !== key) fail('valid api key must be provided')
      const result = (actions[body.action] ?? fail('unsupported action'))(body.params)
      // Before version 5, a result came bare.
      return { json: body.version > 4 ? { result, error: null } : result }
    } catch (error) {
      return { json: { result: null, error: (error as Error).message } }
    }
  })
  return { url, notes, received }
}
