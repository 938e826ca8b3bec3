import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { app } from 'electron'
import Store from 'electron-store'
import { firstSettings } from '../../core/settings/first-settings.ts'
import { parseSettings, type ParsedSettings } from '../../core/settings/parse-settings.ts'
import { type Settings } from '../../core/settings/settings.ts'
import { messageOf } from '../../core/user-error.ts'
import { AppState } from '../app-state.ts'
import { keepAside } from './keep-aside.ts'

const RETRY_MS = 3000

const NEWER =
  'Your settings come from a newer Kasane, so they are left as they are and changes are not saved. Update Kasane.'

function read(path: string): ParsedSettings {
  if (!existsSync(path)) return { kind: 'whole', settings: firstSettings(app.getPreferredSystemLanguages()) }
  return parseSettings(readFileSync(path))
}

function describeDamage(parsed: Extract<ParsedSettings, { kind: 'mended' | 'unreadable' }>, asideName: string): string {
  const outcome =
    parsed.kind === 'mended'
      ? `These settings were not valid, and were reset: ${parsed.reset.slice(0, 5).join(', ')}.`
      : `The settings file could not be read (${parsed.cause}), so Kasane starts with its defaults.`
  return `${outcome} The old file is kept as ${asideName} in Kasane's folder, if you want to fix it.`
}

/** Opens the home's settings, and saves each change from then on. electron-store writes them atomically. */
export function openSettings(home: string): AppState {
  const path = join(home, 'settings.json')
  const parsed = read(path)
  const state = new AppState(parsed.settings)
  if (parsed.kind === 'newer') {
    state.setProblem('opening settings', NEWER)
    return state
  }
  if (parsed.kind !== 'whole') state.setProblem('opening settings', describeDamage(parsed, keepAside(path)))

  let store: Store<Settings> | undefined
  let retry: NodeJS.Timeout | undefined
  const save = (): void => {
    clearTimeout(retry)
    retry = undefined
    try {
      // The file was read above, with more care. Reading it again at each save would only cost time.
      store ??= new Store({ cwd: home, name: 'settings', deserialize: state.settings.get })
      store.store = state.settings.get()
      state.setProblem('saving settings', undefined)
    } catch (error) {
      retry = setTimeout(save, RETRY_MS)
      state.setProblem(
        'saving settings',
        `Settings could not be saved (${messageOf(error)}). Free some disk space, and Kasane will save them.`,
      )
    }
  }
  if (!existsSync(path)) save()
  state.settings.subscribe(save)
  app.once('will-quit', () => retry && save())
  return state
}
