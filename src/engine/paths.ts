import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export type Environment = Readonly<Record<string, string | undefined>>

/** Where settings, history, models and logs live. The app and the command line share it. */
export function homeFolder(env: Environment): string {
  if (env.KASANE_HOME) return resolve(env.KASANE_HOME)
  if (process.platform === 'win32') return join(env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'Kasane')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Kasane')
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'kasane')
}

function findPackageFolder(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder
  if (dirname(folder) === folder) throw new Error("Kasane's package.json is missing. Install Kasane again.")
  return findPackageFolder(dirname(folder))
}

/** The checkout, the installed package or the app archive, whichever this code runs from. */
export const packageFolder = findPackageFolder(dirname(fileURLToPath(import.meta.url)))

/** Native code cannot open a file inside an app archive, so installers keep such files beside it. */
export const outsideArchive = (path: string): string => path.replace(/app\.asar(?=$|[\\/])/, 'app.asar.unpacked')

export const resourcePath = (...parts: string[]): string => outsideArchive(join(packageFolder, 'resources', ...parts))

/** A file that `npm run setup` fetched: OCR models, the dictionary, fonts. */
export const dataPath = (...parts: string[]): string => resourcePath('data', ...parts)
