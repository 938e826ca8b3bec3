import { Observable } from '../../observable.ts'
import { findLanguage } from '../languages.ts'

/** Each but English has a file in resources/locales. */
export const INTERFACE_LANGUAGES: readonly string[] = ['en', 'es', 'pt-BR', 'ru', 'zh-Hans', 'ko']

/** Translations in ICU's message format, by their English text. */
export interface Catalogue {
  locale: string
  /** What a page or the tray writes itself, with `t`. */
  labels: Record<string, string>
  /** What reaches them in English, and goes through `localise`. */
  notices: Record<string, string>
}

export const ENGLISH: Catalogue = { locale: 'en', labels: {}, notices: {} }

/** The one in use in this process. Only pages and the app's main process ever change it. */
export const catalogue = new Observable(ENGLISH)

/** The first of these languages that Kasane speaks. */
export function interfaceLanguageFor(preferred: readonly string[]): string {
  const spoken = preferred.map((tag) => INTERFACE_LANGUAGES.find((each) => findLanguage(each) === findLanguage(tag)))
  return spoken.find(Boolean) ?? ENGLISH.locale
}
