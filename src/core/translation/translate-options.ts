import { z } from 'zod'

export const TRANSLATOR_IDS = [
  'nllb',
  'opus-mt',
  'dictionary',
  'openai',
  'libretranslate',
  'sugoi',
  'kasane',
  'google',
  'deepl',
  'none',
] as const

export type TranslatorId = (typeof TRANSLATOR_IDS)[number]

/** These are stored in plain settings, so they never hold a key. */
export const translateOptionsSchema = z.object({
  /** `auto` is the best model that is installed, else the dictionary. It never leaves the machine. */
  translator: z.enum(['auto', ...TRANSLATOR_IDS]).default('auto'),
  /** Empty for the translator's default. */
  url: z.string().trim().max(2000).default(''),
  /** Empty for the translator's default. */
  model: z.string().trim().max(200).default(''),
})

export type TranslateOptions = z.infer<typeof translateOptionsSchema>
