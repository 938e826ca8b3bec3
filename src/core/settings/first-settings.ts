import { findLanguage } from '../language/languages.ts'
import { settingsSchema, type Settings } from './settings.ts'

/** For a new home: games are translated into the system's language. One who reads Japanese starts from English. */
export function firstSettings(systemLanguages: readonly string[]): Settings {
  const to = systemLanguages.map(findLanguage).find(Boolean)
  return settingsSchema.parse({ profiles: [{ to, from: to === 'ja' ? 'en' : undefined }] })
}
