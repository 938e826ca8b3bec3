import { LANGUAGES } from '../../core/language/languages.ts'
import { msg } from '../../core/msg.ts'
import { TRANSLATOR_IDS, type TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { HY_MT_LANGUAGES } from './gguf/hy-mt-languages.ts'

type Need = 'required' | 'optional' | 'no'

/** Plain data, so that it can be sent to a window or over HTTP. */
export interface TranslatorInfo {
  id: TranslatorId
  name: string
  description: string
  /** Where the text goes: nowhere, to a server that the user names, or to a company. */
  place: 'local' | 'server' | 'cloud'
  /** For a model that runs on this machine. */
  runtime?: 'llama.cpp' | 'onnx'
  /** A general chat model, which is told the story and may answer in its own voice. */
  isChat?: boolean
  needs: { url: Need; model: Need; key: Need }
  defaultUrl?: string
  /** The entry of `MODELS` that must be installed. */
  download?: string
  /** `any`: the server decides, and says so when it lacks one. */
  languages: { from: readonly string[]; to: readonly string[] } | 'any'
}

const NOTHING = { url: 'no', model: 'no', key: 'no' } as const
const JAPANESE_TO_ENGLISH = { from: ['ja'], to: ['en'] }

const CHAT_AT_HOME = {
  place: 'server',
  isChat: true,
  needs: { url: 'optional', model: 'optional', key: 'optional' },
  languages: 'any',
} as const
/** Their first model could be any, at any price. */
const CHAT_IN_CLOUD = {
  place: 'cloud',
  isChat: true,
  needs: { url: 'no', model: 'required', key: 'required' },
  languages: 'any',
} as const

const REGISTRY: Record<TranslatorId, Omit<TranslatorInfo, 'id'>> = {
  'hy-mt': {
    name: 'Hy-MT3',
    description: 'Offline, and made for translating, in 100 languages. A 1.3 GB download.',
    place: 'local',
    runtime: 'llama.cpp',
    needs: NOTHING,
    download: 'hy-mt',
    languages: { from: HY_MT_LANGUAGES, to: HY_MT_LANGUAGES },
  },
  'hy-mt-7b': {
    name: 'Hy-MT3 7B',
    description: 'The larger Hy-MT3, for a graphics card with 6 GB to spare. A 5.1 GB download.',
    place: 'local',
    runtime: 'llama.cpp',
    needs: NOTHING,
    download: 'hy-mt-7b',
    languages: { from: HY_MT_LANGUAGES, to: HY_MT_LANGUAGES },
  },
  gguf: {
    name: msg`GGUF model`,
    description: 'Any language model in a GGUF file, run offline inside Kasane.',
    place: 'local',
    runtime: 'llama.cpp',
    isChat: true,
    needs: { url: 'no', model: 'required', key: 'no' },
    languages: 'any',
  },
  nllb: {
    name: 'NLLB-200',
    description: 'Offline, between 200 languages. A 912 MB download, for non-commercial use.',
    place: 'local',
    runtime: 'onnx',
    needs: NOTHING,
    download: 'nllb',
    languages: { from: LANGUAGES, to: LANGUAGES },
  },
  'opus-mt': {
    name: 'OPUS-MT',
    description: 'Offline and light, Japanese to English. A 115 MB download, for any use.',
    place: 'local',
    runtime: 'onnx',
    needs: NOTHING,
    download: 'opus-mt',
    languages: JAPANESE_TO_ENGLISH,
  },
  dictionary: {
    name: msg`Dictionary`,
    description: 'Built in. Japanese to English, word by word: the gist without the grammar.',
    place: 'local',
    needs: NOTHING,
    languages: JAPANESE_TO_ENGLISH,
  },
  ollama: {
    ...CHAT_AT_HOME,
    name: 'Ollama',
    description: 'A chat model in Ollama. It is told the speaker, the cast, your notes and the last lines.',
    defaultUrl: 'http://127.0.0.1:11434',
  },
  'lm-studio': {
    ...CHAT_AT_HOME,
    name: 'LM Studio',
    description: 'A chat model in LM Studio. Start its server first, in its Developer tab.',
    defaultUrl: 'http://127.0.0.1:1234',
  },
  openai: {
    ...CHAT_AT_HOME,
    name: msg`OpenAI-compatible server`,
    description: 'A chat model on any other server that speaks OpenAI’s protocol, such as llama.cpp or vLLM.',
    defaultUrl: 'http://127.0.0.1:11434',
  },
  'openai-api': {
    ...CHAT_IN_CLOUD,
    name: 'OpenAI',
    description: 'Sends the text, the cast and your notes to OpenAI, with your API key.',
    defaultUrl: 'https://api.openai.com/v1',
  },
  gemini: {
    ...CHAT_IN_CLOUD,
    name: 'Gemini',
    description: 'Sends the text, the cast and your notes to Google, with your Gemini API key.',
    defaultUrl: 'https://generativelanguage.googleapis.com/v1beta/openai',
  },
  openrouter: {
    ...CHAT_IN_CLOUD,
    name: 'OpenRouter',
    description: 'Sends the text, the cast and your notes to OpenRouter and the model’s provider, with your API key.',
    defaultUrl: 'https://openrouter.ai/api/v1',
  },
  libretranslate: {
    name: 'LibreTranslate',
    description: 'A LibreTranslate server, with the languages that it has installed.',
    place: 'server',
    needs: { url: 'optional', model: 'no', key: 'optional' },
    defaultUrl: 'http://127.0.0.1:5000',
    languages: 'any',
  },
  sugoi: {
    name: 'Sugoi',
    description: "Sugoi's offline server, Japanese to English.",
    place: 'server',
    needs: { url: 'optional', model: 'no', key: 'no' },
    defaultUrl: 'http://127.0.0.1:14366',
    languages: JAPANESE_TO_ENGLISH,
  },
  kasane: {
    name: 'Another Kasane',
    description: 'A stronger machine that runs "kasane serve". Its token is the key.',
    place: 'server',
    needs: { url: 'required', model: 'no', key: 'optional' },
    languages: 'any',
  },
  google: {
    name: 'Google Cloud Translation',
    description: 'Sends the text to Google, with your API key.',
    place: 'cloud',
    needs: { url: 'no', model: 'no', key: 'required' },
    languages: 'any',
  },
  deepl: {
    name: 'DeepL',
    description: 'Sends the text to DeepL, with your Free or Pro API key.',
    place: 'cloud',
    needs: { url: 'no', model: 'no', key: 'required' },
    languages: 'any',
  },
  none: {
    name: msg`None`,
    description: 'Reads the text and does not translate it.',
    place: 'local',
    needs: NOTHING,
    languages: 'any',
  },
}

export const translatorInfo = (id: TranslatorId): TranslatorInfo => ({ id, ...REGISTRY[id] })

export const TRANSLATORS: readonly TranslatorInfo[] = TRANSLATOR_IDS.map(translatorInfo)

export function supportsPair({ languages }: TranslatorInfo, { from, to }: LanguagePair): boolean {
  return languages === 'any' || (languages.from.includes(from) && languages.to.includes(to))
}

/** It is prompted, so it takes terms, a speech whole, and what is known of the story. */
export const isLanguageModel = (id: TranslatorId): boolean =>
  REGISTRY[id].isChat ?? REGISTRY[id].runtime === 'llama.cpp'

/** A small sentence model, or the dictionary, makes nonsense of a cry or a name. Lists and rules take those. */
export const takesCries = (id: TranslatorId): boolean => isLanguageModel(id) || REGISTRY[id].place !== 'local'
