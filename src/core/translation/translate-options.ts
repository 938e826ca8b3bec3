import { z } from 'zod'

export const TRANSLATOR_IDS = [
  'hy-mt',
  'hy-mt-7b',
  'nllb',
  'opus-mt',
  'gguf',
  'dictionary',
  'ollama',
  'lm-studio',
  'openai',
  'libretranslate',
  'sugoi',
  'kasane',
  'openai-api',
  'gemini',
  'openrouter',
  'google',
  'deepl',
  'none',
] as const

export type TranslatorId = (typeof TRANSLATOR_IDS)[number]

/** Both are empty for the translator's default. */
const addressSchema = z.object({
  url: z.string().trim().max(2000).default(''),
  /** A name on a server, or the path of a GGUF file. */
  model: z.string().trim().max(4096).default(''),
})

/** These are stored in plain settings, so they never hold a key. */
export const translateOptionsSchema = z.object({
  /** `auto` is the best model that is installed, else the dictionary. It never leaves the machine. */
  translator: z.enum(['auto', ...TRANSLATOR_IDS]).default('auto'),
  ...addressSchema.shape,
  /** Of the translators that were chosen before, by id. "Try again" offers them. */
  otherAddresses: z.record(z.string(), addressSchema).default({}),
  /** For GGUF models. */
  useGraphicsCard: z.boolean().default(true),
  /** Shows Hy-MT the lines before. A general chat model always gets them. */
  useContext: z.boolean().default(false),
})

export type TranslateOptions = z.infer<typeof translateOptionsSchema>

/** A chat model that can see, on one of the chat servers or services. It has that one's address and key. */
export const visionSchema = z.object({ service: z.enum(TRANSLATOR_IDS), model: addressSchema.shape.model })

/** Each translator keeps its own address, so one server never gets another's key. */
export function withTranslator(
  options: TranslateOptions,
  translator: TranslateOptions['translator'],
): TranslateOptions {
  const { url, model } = options
  const all = {
    ...options.otherAddresses,
    ...(options.translator !== 'auto' && { [options.translator]: { url, model } }),
  }
  const { [translator]: address = { url: '', model: '' }, ...otherAddresses } = all
  return { ...options, translator, ...address, otherAddresses }
}
