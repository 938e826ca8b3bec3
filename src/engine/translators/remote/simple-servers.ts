// Servers that take one text a call. Their forks disagree on batches, so none is sent.
import { z } from 'zod'
import type { Draft } from '../../../core/translation/check-draft.ts'
import { oneAtATime, type Job, type Translator } from '../translator.ts'
import { bearer, callService, type Call, type Connection } from './http.ts'
import { withMixedCase, withOwnStop } from './libre-formatting.ts'

function calling(
  connection: Connection,
  callFor: (sentence: string, job: Job) => Call<Draft>,
): Translator['translate'] {
  return oneAtATime((sentence, job) => callService(connection, { ...callFor(sentence, job), signal: job.signal }))
}

/** People paste the whole endpoint as often as the server's address. */
const without = (ending: RegExp, connection: Connection): Connection => ({
  ...connection,
  url: connection.url.replace(ending, ''),
})

/** Every version of LibreTranslate takes these older codes. */
const LIBRE_CODES: Record<string, string> = { 'zh-Hans': 'zh', 'zh-Hant': 'zt' }

export const libreTranslate = (connection: Connection): Translator => ({
  id: 'libretranslate',
  translate: calling(without(/(?<!\/)\/translate$/, connection), (sentence, { from, to }) => {
    const { q, restore } = withMixedCase(sentence)
    return {
      path: '/translate',
      body: {
        q,
        source: LIBRE_CODES[from] ?? from,
        target: LIBRE_CODES[to] ?? to,
        format: 'text',
        api_key: connection.key,
      },
      reply: z
        .object({ translatedText: z.string() })
        .transform(({ translatedText }) => ({ text: withOwnStop(restore(translatedText), to) })),
    }
  }),
})

export const sugoi = (connection: Connection): Translator => ({
  id: 'sugoi',
  translate: calling(connection, (content) => ({
    path: '/',
    body: { message: 'translate sentences', content },
    reply: z.string().transform((text) => ({ text: text.replaceAll('<unk>', ' ') })),
  })),
})

const kasaneReply = z.object({
  translation: z.string().nullish(),
  translator: z.string().nullish(),
  warning: z.string().nullish(),
})

export const kasane = (connection: Connection): Translator => ({
  id: 'kasane',
  translate: calling(without(/\/v1(?:\/text)?$/, connection), (text, { from, to }) => ({
    path: '/v1/text',
    headers: bearer(connection.key),
    body: { text, from, to },
    reply: kasaneReply.transform(({ translation, translator, warning }) => ({
      text: translation ?? '',
      isWordByWord: translator === 'dictionary',
      warning: warning ?? undefined,
    })),
  })),
})
