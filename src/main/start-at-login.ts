import { mkdir, rm, writeFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import { packageFolder } from '../engine/paths.ts'
import { isMac } from './platform.ts'

/** One argument of a desktop entry's Exec line, which is unescaped twice: as a value, then as a command. */
const quoted = (argument: string): string =>
  `"${argument
    .replace(/["`$\\]/g, '\\$&')
    .replaceAll('\\', '\\\\')
    .replaceAll('%', '%%')}"`

/** Electron has login items on Windows and macOS only. */
async function setLinuxAutostart(isOn: boolean, command: string[]): Promise<void> {
  const entry = join(
    process.env.XDG_CONFIG_HOME || join(homedir(), '.config'),
    'autostart',
    'app.kasane.Kasane.desktop',
  )
  if (!isOn) return rm(entry, { force: true })
  await mkdir(dirname(entry), { recursive: true })
  await writeFile(entry, `[Desktop Entry]\nType=Application\nName=Kasane\nExec=${command.map(quoted).join(' ')}\n`)
}

export const startsHidden = (): boolean =>
  process.argv.includes('--hidden') || (isMac && app.getLoginItemSettings().wasOpenedAtLogin)

export async function setStartAtLogin(isOn: boolean): Promise<void> {
  const args = [...(process.defaultApp ? [packageFolder] : []), '--hidden']
  if (process.platform === 'linux') return setLinuxAutostart(isOn, [process.env.APPIMAGE ?? process.execPath, ...args])
  // Windows joins the arguments as they are. macOS passes none: see `startsHidden`.
  app.setLoginItemSettings({ openAtLogin: isOn, args: args.map((argument) => `"${argument}"`) })
}
