import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { packageFolder, type Environment } from '../../engine/paths.ts'

/** Where a checkout's set-up keeps an Electron that it got some other way. */
export const FALLBACK_ELECTRON = join(packageFolder, '.cache', 'electron', 'electron')

// Importing the `electron` package would start its download, so only its files are looked at.
const officialFolder = (): string => dirname(createRequire(import.meta.url).resolve('electron/package.json'))

function officialBinary(): string | undefined {
  const pointer = join(officialFolder(), 'path.txt')
  return existsSync(pointer) ? join(officialFolder(), 'dist', readFileSync(pointer, 'utf8')) : undefined
}

/** An Electron binary that is already on this machine. */
export function findElectron(env: Environment): string | undefined {
  if (env.KASANE_ELECTRON) return env.KASANE_ELECTRON
  return [officialBinary(), FALLBACK_ELECTRON].find((path) => path && existsSync(path))
}

/** Runs the `electron` package's own download. Undefined when that fails. */
export function downloadElectron(): string | undefined {
  spawnSync(process.execPath, [join(officialFolder(), 'install.js')], { stdio: 'ignore' })
  return officialBinary()
}
