import { app } from 'electron'
import { catalogue, ENGLISH, interfaceLanguageFor } from '../core/language/interface/catalogue.ts'
import { messageOf } from '../core/user-error.ts'
import { readCatalogue } from '../engine/read-catalogue.ts'
import type { AppState } from './app-state.ts'
import { Page } from './ipc/page.ts'
import { log } from './log.ts'

/** Keeps the main process and every page in the language of the setting, or else of the system. */
export function followInterfaceLanguage({ settings }: AppState): void {
  const system = app.getPreferredSystemLanguages()
  catalogue.subscribe((next) => Page.broadcast(['main-window', 'viewer', 'overlay', 'picker'], 'catalogue', next))
  settings.watch(
    ({ interfaceLanguage }) => interfaceLanguageFor(interfaceLanguage ? [interfaceLanguage, ...system] : system),
    (locale) => {
      try {
        catalogue.set(readCatalogue(locale))
      } catch (error) {
        log('error', `The catalogue for ${locale} cannot be read: ${messageOf(error)}`)
        catalogue.set(ENGLISH)
      }
    },
  )
}
