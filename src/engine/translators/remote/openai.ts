import { languageName } from '../../../core/language/languages.ts'
import { heaviestTranslation } from '../../../core/translation/check-draft.ts'
import type { TranslatorId } from '../../../core/translation/translate-options.ts'
import { UserError } from '../../../core/user-error.ts'
import { chatInstructions } from '../chat-instructions.ts'
import { linesBefore, oneAtATime, termsOf, type Job, type Translator } from '../translator.ts'
import { ChatClient, type Message } from './chat-client.ts'
import { RemoteError, type Connection } from './http.ts'

/** A retry must be free to leave the path that failed. */
const RETRY_TEMPERATURE = 0.4
const FRESH_TEMPERATURE = 0.8
/** More than a text box holds. */
const PICTURE_TOKENS = 600

function messagesFor(text: string, job: Job): Message[] {
  const before = linesBefore(text, job)
  const instructions = chatInstructions({ ...job, text, terms: termsOf(text, job) })
  // A name in front of a message would come back in the answer.
  if (before.some(({ speaker }) => speaker))
    instructions.push(
      `The earlier lines were said, in order, by: ${before.map(({ speaker }) => speaker ?? '(nobody)').join(', ')}`,
    )
  const turns = before.flatMap(({ source, translation }): Message[] => [
    { role: 'user', content: source },
    { role: 'assistant', content: translation },
  ])
  return [{ role: 'system', content: instructions.join('\n') }, ...turns, { role: 'user', content: text }]
}

function pictureMessage(png: Uint8Array, language: string): Message {
  const named = language === 'auto' ? '' : `${languageName(language)} `
  const text = `Write out the ${named}text in this picture from a video game, exactly as it stands. Do not translate it, and add nothing.`
  const url = `data:image/png;base64,${Buffer.from(png).toString('base64')}`
  return {
    role: 'user',
    content: [
      { type: 'text', text },
      { type: 'image_url', image_url: { url } },
    ],
  }
}

/** Any chat model behind OpenAI's protocol. */
export function openAi(connection: Connection, id: TranslatorId): Translator {
  const client = new ChatClient(connection, id === 'openai-api' ? 'max_completion_tokens' : 'max_tokens')
  return {
    id,
    findModel: (signal) => client.findModel(signal),
    listModels: (signal) => client.listModels(signal),
    translate: oneAtATime((text, job) => {
      const tokens = Math.ceil(heaviestTranslation(text) / 2)
      const temperature = job.isFresh ? FRESH_TEMPERATURE : job.isRetry ? RETRY_TEMPERATURE : 0
      return client.ask({ messages: messagesFor(text, job), tokens, temperature }, job.signal)
    }),
    async readPicture(png, language, signal) {
      const chat = { messages: [pictureMessage(png, language)], tokens: PICTURE_TOKENS, temperature: 0 }
      const { text, stopped } = await client.ask(chat, signal).catch((error: unknown) => {
        if (!(error instanceof RemoteError && /image|vision|multimodal/i.test(error.reason))) throw error
        throw new UserError(error.problem, 'Choose a model that can see pictures, in Settings.')
      })
      return stopped ? '' : text
    },
  }
}
