import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ensureElectron } from '../../scripts/setup/electron.ts'
import { packageFolder, resourcePath } from '../../src/engine/paths.ts'
import { sharedDesktop } from '../e2e/support/desktop.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { expectAppWorks, run } from './support.ts'

const desktop = sharedDesktop()

async function pack() {
  const folder = tempFolder()
  await run('npm', ['pack', '--pack-destination', folder], { cwd: packageFolder })
  return join(folder, readdirSync(folder)[0]!)
}

test.each([
  ['a packed file', pack],
  ['the git repository', async () => `git+${pathToFileURL(packageFolder).href}`],
])('installed from %s in an empty folder, Kasane translates a picture and runs as an app', async (_, source) => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'package.json'), '{}')
  await run('npm', ['install', await source()], { cwd, env: { ...process.env, ONNXRUNTIME_NODE_INSTALL: 'skip' } })
  const kasane = join(cwd, 'node_modules', '.bin', 'kasane')

  const image = await run(kasane, ['image', resourcePath('sample-scene.png'), '--out', 'out.png'], {
    cwd,
    env: { ...process.env, KASANE_HOME: tempFolder() },
  })
  expect(image.stdout).toContain('dragon')
  expect(readdirSync(cwd)).toContain('out.png')
  await expectAppWorks(desktop, kasane, [], { KASANE_ELECTRON: await ensureElectron() })
})
