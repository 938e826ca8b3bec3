import type { Hyphenate } from './wrap-text.ts'

/** The languages whose patterns we take from the `hyphen` package. Each is loaded when it is first needed. */
export const HYPHENATED = [
  'da',
  'de',
  'el',
  'en',
  'es',
  'fi',
  'fr',
  'it',
  'nl',
  'pl',
  'pt',
  'ru',
  'sv',
  'tr',
  'uk',
] as const
export type HyphenatedLanguage = (typeof HYPHENATED)[number]

export interface HyphenModule {
  hyphenateSync(text: string): string
}

export const hyphenatedAs = (language: string): HyphenatedLanguage | undefined =>
  HYPHENATED.find((code) => code === language.split('-')[0])

export const hyphenator =
  (module: HyphenModule): Hyphenate =>
  (word) =>
    module.hyphenateSync(word).split('\u00ad')
