import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolder } from '../../src/engine/paths.ts'
import { tempFolder } from './temp-folder.ts'

/** An install of the built Kasane that lacks these packages or parts of `resources/data`. Gives its folder. */
export function partialInstall(...lacking: string[]) {
  const folder = tempFolder()
  for (const path of [
    'package.json',
    'bin',
    'out',
    'resources/icons',
    'resources/language',
    'resources/locales',
    'resources/models',
    'resources/sample-scene.png',
  ]) {
    cpSync(join(packageFolder, path), join(folder, path), { recursive: true })
  }
  for (const parent of ['node_modules', 'resources/data']) {
    mkdirSync(join(folder, parent))
    for (const entry of readdirSync(join(packageFolder, parent), { withFileTypes: true })) {
      if (entry.isDirectory() && !lacking.includes(entry.name)) {
        symlinkSync(join(packageFolder, parent, entry.name), join(folder, parent, entry.name), 'junction')
      }
    }
  }
  return folder
}
