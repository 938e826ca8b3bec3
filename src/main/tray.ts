import { app, Menu, Tray, type MenuItemConstructorOptions as Item } from 'electron'
import type { AppStatus } from '../core/ipc/app-status.ts'
import { catalogue } from '../core/language/interface/catalogue.ts'
import { languageLabel, t } from '../core/language/interface/labels.ts'
import { localise } from '../core/language/interface/localise.ts'
import { COMMON_LANGUAGES } from '../core/language/languages.ts'
import { ACTION_NAMES, keyNames, keysOf, type HotkeyAction } from '../core/settings/hotkeys.ts'
import { DISPLAY_MODE_NAMES, hasRegionsToRead } from '../core/settings/profile.ts'
import { sourceLabel } from '../core/settings/source-label.ts'
import { resourcePath } from '../engine/paths.ts'
import type { AppState } from './app-state.ts'
import { usesViewer } from './capture/route.ts'
import type { Actions } from './modes/actions.ts'
import { isMac, isWayland } from './platform.ts'
import type { MainWindow } from './windows/main-window.ts'

const tooltips = () => ({
  idle: 'Kasane',
  busy: t`Kasane: translating`,
  live: t`Kasane: live mode is on`,
  problem: t`Kasane needs attention`,
})

function trayState(status: AppStatus): keyof ReturnType<typeof tooltips> {
  const isEngineDown = [status.reader, status.translator].some((engine) => 'message' in engine)
  if (isEngineDown || status.live.kind === 'waiting' || Object.keys(status.hotkeyFaults).length > 0) return 'problem'
  if (status.live.kind === 'running') return 'live'
  return status.activity === 'idle' ? 'idle' : 'busy'
}

/** macOS recolours a picture whose name ends in Template to suit its menu bar. */
const icon = (state: string): string => resourcePath('icons', `tray-${state}${isMac ? 'Template' : ''}.png`)

/** A single & would mark a menu's access key, and vanish. */
const literal = (label: string): string => label.slice(0, 60).replaceAll('&', '&&')

function choice<Value extends string>(
  values: readonly Value[],
  chosen: Value,
  nameOf: (value: Value) => string,
  choose: (value: Value) => void,
): Item[] {
  return [...new Set([...values, chosen])].map((value) => ({
    type: 'radio',
    label: literal(nameOf(value)),
    checked: value === chosen,
    click: () => choose(value),
  }))
}

function menuItems(state: AppState, { perform, useWholeSource }: Actions, mainWindow: MainWindow): Item[] {
  const { profile } = state
  const settings = state.settings.get()
  const { profiles } = settings
  const { live, hotkeyFaults } = state.status.get()
  const action = (name: HotkeyAction): Item => {
    const namesOf = (key: string): string => keyNames(key, process.platform).join('+')
    const works = (key: string): boolean =>
      key !== '' && !isWayland && !hotkeyFaults[name]?.includes(key) && !hotkeyFaults[name]?.includes(namesOf(key))
    const key = keysOf(settings, name, process.platform).find(works)
    const click = (): void => perform(name)
    // GTK's tray menu cannot show a key in its own column.
    if (key && process.platform === 'linux')
      return { label: `${localise(ACTION_NAMES[name])} (${namesOf(key)})`, click }
    return { label: localise(ACTION_NAMES[name]), accelerator: key, registerAccelerator: false, click }
  }
  const isLimited = hasRegionsToRead(profile.regions) || (profile.source.kind === 'window' && !usesViewer(profile))
  const open = (label: string, section: 'home' | 'history' | 'settings'): Item => ({
    label,
    click: () => void mainWindow.open(section),
  })
  const separator: Item = { type: 'separator' }
  return [
    action('translate'),
    action('select'),
    action('selectOnce'),
    { ...action('live'), type: 'checkbox', checked: live.kind !== 'off' },
    action('hide'),
    action('peek'),
    action('lookUp'),
    action('backlog'),
    separator,
    { label: t`Use the whole screen`, enabled: isLimited, click: useWholeSource },
    {
      label: t`Source`,
      submenu: [
        { label: literal(sourceLabel(profile.source)), enabled: false },
        {
          label: t`The screen under the pointer`,
          click: () => state.changeProfile({ source: { kind: 'screen' }, regions: [] }),
        },
        open(t`Choose a window or capture card…`, 'home'),
      ],
    },
    {
      label: t`Profile`,
      submenu: choice(
        profiles.map(({ name }) => name),
        profile.name,
        (name) => name,
        (activeProfile) => state.changeSettings({ activeProfile }),
      ),
    },
    {
      label: t`Source language`,
      submenu: choice(['auto', ...COMMON_LANGUAGES], profile.from, languageLabel, (from) =>
        state.changeProfile({ from }),
      ),
    },
    {
      label: t`Target language`,
      submenu: choice(COMMON_LANGUAGES, profile.to, languageLabel, (to) => state.changeProfile({ to })),
    },
    {
      label: t`Display mode`,
      submenu: choice(
        ['in-place', 'panel', 'furigana'],
        profile.displayMode,
        (mode) => localise(DISPLAY_MODE_NAMES[mode]),
        (displayMode) => state.changeProfile({ displayMode }),
      ),
    },
    separator,
    open(t`Open Kasane`, 'home'),
    open(t`History`, 'history'),
    open(t`Settings`, 'settings'),
    { label: t`Quit`, click: () => app.quit() },
  ]
}

export function showTray(state: AppState, actions: Actions, mainWindow: MainWindow): void {
  const tray = new Tray(icon('idle'))
  // Linux shows a changed item only when the whole menu is set again.
  const rebuild = (): void => tray.setContextMenu(Menu.buildFromTemplate(menuItems(state, actions, mainWindow)))
  state.settings.subscribe(rebuild)
  state.status.watch(({ live, hotkeyFaults }) => [live.kind === 'off', hotkeyFaults], rebuild)
  const describe = (): void => tray.setToolTip(tooltips()[trayState(state.status.get())])
  state.status.watch(trayState, (name) => {
    tray.setImage(icon(name))
    describe()
  })
  catalogue.subscribe(describe)
  if (!isMac) tray.on('click', () => void mainWindow.open())
}
