import { mkdir, rm, writeFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import { DESKTOP_FILE, desktopEntry } from '../core/desktop/desktop-entry.ts'
import { packageFolder } from '../engine/paths.ts'
import { quotesLoginArguments } from './electron-versions.ts'
import { ownCommand } from './own-command.ts'
import { isMac } from './platform.ts'

/** Electron has login items on Windows and macOS only. */
async function setLinuxAutostart(isOn: boolean): Promise<void> {
  const entry = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'autostart', DESKTOP_FILE)
  if (!isOn) return rm(entry, { force: true })
  await mkdir(dirname(entry), { recursive: true })
  await writeFile(entry, desktopEntry([...ownCommand(), '--hidden']))
}

export const startsHidden = (): boolean =>
  process.argv.includes('--hidden') || (isMac && app.getLoginItemSettings().wasOpenedAtLogin)

const ARGUMENTS = [...(process.defaultApp ? [packageFolder] : []), '--hidden']
const quoted = (argument: string): string => `"${argument}"`

export async function setStartAtLogin(isOn: boolean): Promise<void> {
  if (process.platform === 'linux') return setLinuxAutostart(isOn)
  // macOS passes no arguments: see `startsHidden`.
  app.setLoginItemSettings({ openAtLogin: isOn, args: quotesLoginArguments ? ARGUMENTS : ARGUMENTS.map(quoted) })
}

/** The first release quoted the arguments twice. An item that the user turned off in Task Manager stays off. */
export function repairLoginItem(): void {
  if (process.platform !== 'win32' || !quotesLoginArguments) return
  const { openAtLogin, executableWillLaunchAtLogin } = app.getLoginItemSettings({ args: ARGUMENTS.map(quoted) })
  if (openAtLogin) app.setLoginItemSettings({ openAtLogin, args: ARGUMENTS, enabled: executableWillLaunchAtLogin })
}
