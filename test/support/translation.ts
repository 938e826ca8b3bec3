import type { IncomingHttpHeaders } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { translateOptionsSchema, type TranslateOptions } from '../../src/core/translation/translate-options.ts'
import { createTranslationService, type TranslationContext } from '../../src/engine/translators/translation-service.ts'
import { serveOnLoopback } from './loopback.ts'
import { tempFolder } from './temp-folder.ts'

export const JA_EN = { from: 'ja', to: 'en' }

/** A service that goes with the running test, in a home of its own unless `context` names one. */
export async function openService(options: Partial<TranslateOptions> = {}, context: Partial<TranslationContext> = {}) {
  const home = context.home ?? tempFolder()
  const notices: string[] = []
  const onNotice = (text: string) => void notices.push(text)
  const service = await createTranslationService(translateOptionsSchema.parse(options), {
    home,
    env: {},
    onNotice,
    ...context,
  })
  onTestFinished(service.dispose)
  const translate = (text: string, to = 'en') => service.translate({ text, from: 'ja', to })
  return { service, home, notices, translate }
}

export interface Received {
  path: string
  headers: IncomingHttpHeaders
  body: ReturnType<typeof JSON.parse>
}

export interface Reply {
  status?: number
  headers?: Record<string, string>
  json?: unknown
}

/** Stands in for an outside service that speaks JSON, and keeps what it was sent. */
export async function startJsonService(answer: (request: Received, count: number) => Reply | Promise<Reply>) {
  const received: Received[] = []
  const url = await serveOnLoopback((incoming, response) => {
    void readText(incoming).then(async (text) => {
      const request = { path: incoming.url ?? '', headers: incoming.headers, body: JSON.parse(text || 'null') }
      const { status = 200, headers, json } = await answer(request, received.push(request))
      response.writeHead(status, headers).end(JSON.stringify(json))
    })
  })
  return { url, received }
}

/** A service whose translator is a LibreTranslate stand-in that answers as `translate` says. */
export async function openWithServer(
  translate: (text: string) => string | Promise<string>,
  context: Partial<TranslationContext> = {},
) {
  const { url, received } = await startJsonService(async ({ body }) => ({
    json: { translatedText: await translate(body.q) },
  }))
  const sent = () => received.map(({ body }) => body.q)
  return { ...(await openService({ translator: 'libretranslate', url }, context)), url, sent }
}

export const chatReply = (content: string | null, finish_reason = 'stop'): Reply => ({
  json: { choices: [{ message: { content }, finish_reason }] },
})

/** A service whose translator is a chat model that says these things in turn, and then the last again. */
export async function openWithChatModel(...answers: string[]) {
  const { url, received } = await startJsonService((_, count) => chatReply(answers[count - 1] ?? answers.at(-1) ?? ''))
  return { ...(await openService({ translator: 'openai', url, model: 'chatty' })), received }
}
