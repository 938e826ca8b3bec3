import { expect, test } from 'vitest'
import { guessFields, type Card } from '../../../src/core/learning/anki-card.ts'
import type { AnkiSettings } from '../../../src/core/settings/learning-settings.ts'
import { AnkiConnect } from '../../../src/main/learning/anki-connect.ts'
import { startAnki } from '../../support/anki.ts'
import { freePort } from '../../support/free-port.ts'
import { startJsonService } from '../../support/translation.ts'

const CARD: Card = {
  entry: {
    headword: '住む',
    reading: 'すむ',
    otherSpellings: [],
    matched: '住んでいる',
    conjugation: ['ongoing'],
    isCommon: true,
    notes: [],
    definitions: [{ dictionary: 'EDICT', meanings: [{ labels: [], content: ['to live <here>'] }] }],
  },
  sentence: '竜が住んでいる。',
  start: 2,
  translation: '<img src=x> [sound:a.mp3]',
}

const settings = (url: string, changes: Partial<AnkiSettings> = {}): AnkiSettings => ({
  url,
  deck: 'Default',
  noteType: 'Basic',
  fields: guessFields(['Front', 'Back']),
  ...changes,
})

test('a card goes out as one addNote of version 6, with its text as text and its picture', async () => {
  const { url, received } = await startAnki('secret')
  await new AnkiConnect(settings(url), 'secret').add(CARD, Uint8Array.of(1, 2, 3))
  expect(received.at(-1)?.body).toEqual({
    action: 'addNote',
    version: 6,
    key: 'secret',
    params: {
      note: {
        deckName: 'Default',
        modelName: 'Basic',
        fields: {
          Front: '住む',
          Back:
            '<div>すむ</div><div><div style="text-align: left"><ol><li>to live &#60;here&#62;</li></ol></div></div>' +
            '<div>竜が<b>住んでいる</b>。</div><div>&#60;img src=x&#62; [\u2060sound:a.mp3]</div>',
        },
        options: { allowDuplicate: false },
        tags: ['kasane'],
        picture: [{ filename: expect.stringMatching(/^kasane-\w+\.jpg$/), data: 'AQID', fields: ['Back'] }],
      },
    },
  })
  // AnkiConnect lets in any request that names no web page.
  expect(received.at(-1)?.headers.origin).toBeUndefined()
})

test('each way that a card fails has its own message', async () => {
  const { url, notes } = await startAnki()
  const add = (changes: Partial<AnkiSettings>, key?: string) => new AnkiConnect(settings(url, changes), key).add(CARD)
  await add({})
  await expect(add({})).rejects.toThrow('This word is already in Anki.')
  await expect(add({ deck: '' })).rejects.toThrow('Anki is not set up yet.')
  await expect(add({ deck: 'Gone' })).rejects.toThrow('no longer has that deck')
  await expect(add({ noteType: 'Gone' })).rejects.toThrow('no longer has that note type')
  await expect(add({ noteType: 'Mining' })).rejects.toThrow('no longer has the field Front')
  await expect(add({ noteType: 'Cloze', fields: guessFields(['Text', 'Back Extra']) })).rejects.toThrow(
    'a Cloze note type',
  )
  await expect(add({ fields: [] })).rejects.toThrow('first field')
  await expect(add({}, 'wrong')).rejects.toThrow('wants its key')
  await expect(add({ url: `127.0.0.1:${await freePort()}` })).rejects.toThrow(/does not answer.*Start Anki/)
  const other = await startJsonService(() => ({ json: { hello: 1 } }))
  await expect(add({ url: other.url })).rejects.toThrow('is not AnkiConnect')
  expect(notes).toHaveLength(1)
})

test('the fields of a mining note type are guessed from their names', () => {
  const names = [
    'Expression',
    'ExpressionFurigana',
    'ExpressionReading',
    'MainDefinition',
    'Sentence',
    'SentenceAudio',
    'Picture',
    'Glossary',
    'Hint',
  ]
  expect(guessFields(names).map(({ parts }) => parts.join())).toEqual([
    'word',
    '',
    'reading',
    'meaning',
    'sentence',
    '',
    'picture',
    '',
    '',
  ])
})
