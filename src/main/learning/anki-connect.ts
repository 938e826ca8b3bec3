// AnkiConnect, the add-on through which Anki takes requests: one POST for each action, in version 6 of its API.
import { createHash } from 'node:crypto'
import { z } from 'zod'
import { noteFields, type Card } from '../../core/learning/anki-card.ts'
import { msg } from '../../core/msg.ts'
import type { AnkiSettings } from '../../core/settings/learning-settings.ts'
import { UserError } from '../../core/user-error.ts'

const API_VERSION = 6
/** Anki answers on the thread of its window, which a sync keeps busy. */
const TIMEOUT_MS = 15_000
const SETTINGS = msg`Settings › Learning`

const replySchema = z.object({ result: z.unknown(), error: z.string().nullable() })
const names = z.array(z.string())

const KNOWN_ERRORS: readonly (readonly [RegExp, problem: string, remedy: string])[] = [
  [/duplicate/, 'This word is already in Anki.', 'No second card was added.'],
  [/it is empty/, 'The first field of the note would be empty.', `Choose what goes in it in ${SETTINGS}.`],
  [/deck was not found/, 'Anki no longer has that deck.', `Choose another in ${SETTINGS}.`],
  [/model was not found/, 'Anki no longer has that note type.', `Choose another in ${SETTINGS}.`],
  // AnkiConnect has no words of its own for a cloze that is missing, and Anki refuses a note for nothing else.
  [
    /unknown reason/,
    'That is a Cloze note type, and Kasane’s cards have no gaps to fill in.',
    `Choose another, such as Basic, in ${SETTINGS}.`,
  ],
  [/api key/, 'AnkiConnect wants its key.', `Enter it in ${SETTINGS}.`],
  [/collection is not available/, 'Anki has no profile open.', 'Open one, then try again.'],
]

function refusal(error: string): UserError {
  const [, problem, remedy] = KNOWN_ERRORS.find(([pattern]) => pattern.test(error)) ?? []
  return new UserError(problem ?? `Anki refused: ${error.slice(0, 200)}.`, remedy ?? `Check ${SETTINGS}.`)
}

export class AnkiConnect {
  readonly #settings: AnkiSettings
  readonly #key?: string

  constructor(settings: AnkiSettings, key?: string) {
    this.#settings = settings
    this.#key = key
  }

  decks = (): Promise<string[]> => this.#call('deckNames', undefined, names)
  noteTypes = (): Promise<string[]> => this.#call('modelNames', undefined, names)
  fieldsOf = (modelName: string): Promise<string[]> => this.#call('modelFieldNames', { modelName }, names)

  /** `picture` is a JPEG file. */
  async add(card: Card, picture?: Uint8Array): Promise<void> {
    const { deck: deckName, noteType: modelName, fields } = this.#settings
    if (!deckName || !modelName)
      throw new UserError('Anki is not set up yet.', `Choose a deck and a note type in ${SETTINGS}.`)
    // AnkiConnect drops a field that it does not know, and says nothing.
    const present = await this.fieldsOf(modelName)
    const lost = fields.find(({ name, parts }) => parts.length > 0 && !present.includes(name))
    if (lost)
      throw new UserError(
        `The note type ${modelName} no longer has the field ${lost.name}.`,
        `Set it up again in ${SETTINGS}.`,
      )

    const pictureFields = fields.filter(({ parts }) => parts.includes('picture')).map(({ name }) => name)
    // Named by its content, so that the cards of one scene share a file.
    const pictures = (picture && pictureFields.length > 0 ? [picture] : []).map((bytes) => ({
      filename: `kasane-${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.jpg`,
      data: Buffer.from(bytes).toString('base64'),
      fields: pictureFields,
    }))
    const note = {
      deckName,
      modelName,
      fields: noteFields(card, fields),
      options: { allowDuplicate: false },
      tags: ['kasane'],
      ...(pictures.length > 0 && { picture: pictures }),
    }
    if ((await this.#call('addNote', { note }, z.number().nullable())) === null) throw refusal('it made no note')
  }

  async #call<Result>(action: string, params: object | undefined, result: z.ZodType<Result>): Promise<Result> {
    const { url } = this.#settings
    const response = await fetch(/^\w+:\/\//.test(url) ? url : `http://${url}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ action, version: API_VERSION, params, key: this.#key }),
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw cause instanceof Error && cause.name === 'TimeoutError'
        ? new UserError('Anki is busy.', 'Close any dialog that it shows, and try again.', { cause })
        : new UserError(`Anki does not answer at ${url}.`, 'Start Anki, with the AnkiConnect add-on installed.', {
            cause,
          })
    })
    const reply = replySchema.safeParse(await response.json().catch(() => undefined)).data
    if (reply?.error) throw refusal(reply.error)
    const parsed = result.safeParse(reply?.result)
    if (parsed.success) return parsed.data
    throw new UserError(`What answers at ${url} is not AnkiConnect.`, `Check the address in ${SETTINGS}.`)
  }
}
