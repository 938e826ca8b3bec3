import { letterOf } from '../../../core/language/scripts.ts'
import { unwrap } from '../../../core/translation/script-codes.ts'
import type { TranslateOptions, TranslatorId } from '../../../core/translation/translate-options.ts'
import { UserError } from '../../../core/user-error.ts'
import { systemFetch } from '../../network/system-fetch.ts'
import { translatorInfo, type TranslatorInfo } from '../registry.ts'
import type { Translator } from '../translator.ts'
import { deepl } from './deepl.ts'
import { google } from './google.ts'
import type { Connection } from './http.ts'
import { openAi } from './openai.ts'
import { kasane, libreTranslate, sugoi } from './simple-servers.ts'

const CLIENTS: Partial<Record<TranslatorId, (connection: Connection) => Translator>> = {
  libretranslate: libreTranslate,
  sugoi,
  kasane,
  google,
  deepl,
}

/** A server at home may first have to load its model, and a chat model may think. */
const TIMEOUTS_MS = { local: 0, server: 60_000, cloud: 10_000 }

export interface RemoteContext {
  apiKey?: string
  fetch?: typeof fetch
  /** For each request. */
  timeoutMs?: number
}

const wrongCall = (problem: string, remedy: string): UserError => new UserError(problem, remedy, { fault: 'call' })

function checkedUrl(typed: string, { name }: TranslatorInfo): string {
  const text = typed.includes('://') ? typed : `http://${typed}`
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw wrongCall(`The address for ${name} is not a web address.`, 'Write it like http://192.168.1.20:5000.')
  }
  if (url.username || url.password || url.search) {
    throw wrongCall(
      `The address for ${name} holds a password or a query.`,
      'Give the plain address, and the key as the key.',
    )
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

export function openRemote(info: TranslatorInfo, options: TranslateOptions, context: RemoteContext): Translator {
  const { id, name, needs } = info
  const [typed, key] = [options.url || info.defaultUrl, context.apiKey?.trim() || undefined]
  if (needs.url === 'required' && !typed)
    throw wrongCall(`${name} needs an address.`, 'Give it in Settings, or with --translator-url.')
  if (needs.key === 'required' && !key)
    throw wrongCall(`${name} needs an API key.`, 'Give it in Settings, or in KASANE_API_KEY.')
  if (needs.model === 'required' && !options.model) {
    const remedy = 'Choose one in Settings, or with --translator-model. "kasane translators models" lists them.'
    throw wrongCall(`${name} needs a model.`, remedy)
  }
  if (key && /[^ -~]/.test(key))
    throw wrongCall(`The key for ${name} holds characters that no key has.`, 'Paste it again.')
  const client = info.isChat ? (connection: Connection) => openAi(connection, id) : CLIENTS[id]
  if (!client) throw new Error(`${name} has no client.`)
  const timeoutMs = context.timeoutMs ?? TIMEOUTS_MS[info.isChat ? 'server' : info.place]
  return client({
    name,
    url: typed ? checkedUrl(typed, info) : '',
    model: options.model,
    key,
    fetch: context.fetch ?? systemFetch,
    timeoutMs,
  })
}

function chatServiceOf({ translator }: TranslateOptions): TranslatorInfo {
  const info = translator === 'auto' ? undefined : translatorInfo(translator)
  if (info?.isChat && !info.runtime) return info
  throw wrongCall('This translator is no chat server or service.', 'Choose one, such as ollama or openrouter.')
}

/** The chat models that the chosen server or service offers, by name. */
export async function listModels(
  options: TranslateOptions,
  context: RemoteContext,
  signal?: AbortSignal,
): Promise<string[]> {
  const info = chatServiceOf(options)
  const opened = openRemote({ ...info, needs: { ...info.needs, model: 'optional' } }, options, context)
  return ((await opened.listModels?.(signal)) ?? []).sort()
}

/** Has a chat model that can see write out the text in a PNG picture. */
export async function readPicture(
  png: Uint8Array,
  language: string,
  options: TranslateOptions,
  context: RemoteContext,
): Promise<string> {
  const opened = openRemote(chatServiceOf(options), options, context)
  const answer = (await opened.readPicture?.(png, language)) ?? ''
  // A row in another script, or a heading such as "The text says:", is the model's own.
  const rows = answer.replace(/^[^]*<\/think>|```\w*|\*\*/g, '').split('\n')
  const letter = language === 'auto' ? /\p{L}/u : letterOf(language)
  const text = unwrap(rows.filter((row) => letter.test(row) && !/^[\w\s',]+:\s*$/.test(row)).join('\n'))
  if (text) return text
  throw new UserError('The model found no text there.', 'Check that it can see pictures, or try another.')
}
