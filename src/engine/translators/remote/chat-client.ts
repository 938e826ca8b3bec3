// OpenAI's chat protocol, as the many servers that speak it really take it.
import { z } from 'zod'
import { bearer, callService, QUOTA_USED_UP, RemoteError, type Connection } from './http.ts'

/** Added to the limit once a model has shown that it thinks before it answers. */
const THINKING_TOKENS = 2048
/** OpenAI refuses a smaller limit than 16, also through OpenRouter. This leaves room for a preamble too. */
const SPARE_TOKENS = 32
/** From the least thinking to the most. Each model takes only some, and many servers none. */
const EFFORTS = ['none', 'minimal', 'low']
const NOT_FOR_CHAT =
  /embed|rerank|whisper|tts|dall-e|moderation|transcribe|realtime|audio|imagen?\b|\bveo|sora|davinci|babbage|\baqa/i

const modelsReply = z.object({ data: z.array(z.object({ id: z.string() })).nullable() })
const content = z.union([
  z.string(),
  z.array(z.object({ text: z.string().optional() })).transform((parts) => parts.map(({ text }) => text ?? '').join('')),
])
const choice = z.object({
  // Gemini leaves out the message of a line that it has filtered.
  message: z.object({ content: content.nullish(), refusal: z.string().nullish() }).nullish(),
  finish_reason: z.string().nullish(),
})
const chatReply = z.object({ choices: z.tuple([choice], choice) })

export interface Message {
  role: 'system' | 'user' | 'assistant'
  content: string | object[]
}

export interface Chat {
  messages: Message[]
  /** For the answer alone. */
  tokens: number
  temperature: number
}

export interface ChatReply {
  text: string
  stopped?: 'runaway' | 'refused'
}

/** Gemini answers 400 for a wrong key, OpenAI 429 for an empty account, and OpenRouter 403 for one moderated line. */
function statusOf(status: number, message: string): number {
  if (status === 400 && /api key/i.test(message)) return 401
  if (status === 402 || (status === 429 && /insufficient_quota/.test(message))) return QUOTA_USED_UP
  return status === 403 && /moderat|flagged|content.?(?:policy|filter)/i.test(message) ? 422 : status
}

/** Learns from a server's refusals which fields its model takes. */
export class ChatClient {
  readonly #connection: Connection
  #model: string
  #efforts = EFFORTS
  #takesTemperature = true
  #limitField: string
  #thinkingTokens = 0

  constructor(given: Connection, limitField = 'max_tokens') {
    // Addresses come with or without /v1, and some services have a path of their own in its place.
    const base = given.url.replace(/\/chat\/completions$/, '')
    this.#connection = { ...given, url: /\/v\d/.test(new URL(base).pathname) ? base : `${base}/v1` }
    this.#model = given.model
    this.#limitField = limitField
  }

  /** In the server's order. */
  async listModels(signal?: AbortSignal): Promise<string[]> {
    const call = { path: '/models', headers: bearer(this.#connection.key), reply: modelsReply, statusOf, signal }
    const { data } = await callService(this.#connection, call)
    // Gemini lists "models/NAME".
    return (data ?? []).map(({ id }) => id.replace(/^models\/(?=ge)/, '')).filter((id) => !NOT_FOR_CHAT.test(id))
  }

  async findModel(signal?: AbortSignal): Promise<string> {
    this.#model ||= (await this.listModels(signal))[0] ?? ''
    if (this.#model) return this.#model
    throw new RemoteError(`${this.#connection.name} has no model.`, 'Load one there, or give its name.')
  }

  async ask(chat: Chat, signal?: AbortSignal): Promise<ChatReply> {
    const mayThink = this.#thinkingTokens > 0
    const [{ message, finish_reason: finish }] = (await this.#send(chat, signal)).choices
    const text = message?.content ?? ''
    if (message?.refusal || finish?.startsWith('content_filter')) return { text, stopped: 'refused' }
    if (finish !== 'length') return { text }
    if (mayThink) return { text, stopped: 'runaway' }
    // Some models count thoughts that they do not show, and so stop within a short answer.
    const isAllThought = text.replace(/<think>[^]*/, '').length < chat.tokens / 2
    if (!isAllThought) return { text, stopped: 'runaway' }
    this.#thinkingTokens = THINKING_TOKENS
    return this.ask(chat, signal)
  }

  async #send(chat: Chat, signal?: AbortSignal): Promise<z.infer<typeof chatReply>> {
    const body = {
      model: await this.findModel(signal),
      messages: chat.messages,
      temperature: this.#takesTemperature ? chat.temperature : undefined,
      [this.#limitField]: chat.tokens + SPARE_TOKENS + this.#thinkingTokens,
      reasoning_effort: this.#efforts[0],
      stream: false,
    }
    const call = {
      path: '/chat/completions',
      headers: bearer(this.#connection.key),
      reply: chatReply,
      statusOf,
      signal,
    }
    try {
      return await callService(this.#connection, { ...call, body })
    } catch (error) {
      if (!(error instanceof RemoteError && error.isAboutRequest) || /moderat|flagged/i.test(error.reason)) throw error
      if (this.#learnFrom(error.reason, body)) return this.#send(chat, signal)
      if (body.reasoning_effort === undefined) throw error
      // Some servers do not say which field they do not know.
      const reply = await callService(this.#connection, { ...call, body: { ...body, reasoning_effort: undefined } })
      this.#efforts = []
      return reply
    }
  }

  /** Whether the next request will differ from the one that was refused. Another may have taught the same meanwhile. */
  #learnFrom(reason: string, sent: { temperature?: number; reasoning_effort?: string }): boolean {
    if ('max_tokens' in sent && reason.includes('max_completion_tokens')) this.#limitField = 'max_completion_tokens'
    else if (sent.temperature !== undefined && reason.includes('temperature')) this.#takesTemperature = false
    else if (sent.reasoning_effort && /reasoning|think/i.test(reason)) {
      const knowsField = !/unknown|unrecogni|unsupported parameter|not permitted|not support think/i.test(reason)
      this.#efforts = knowsField ? EFFORTS.slice(EFFORTS.indexOf(sent.reasoning_effort) + 1) : []
      if (knowsField) this.#thinkingTokens = THINKING_TOKENS
    } else if (this.#thinkingTokens === 0 && /output limit|higher max_tokens/.test(reason))
      this.#thinkingTokens = THINKING_TOKENS
    else return false
    return true
  }
}
