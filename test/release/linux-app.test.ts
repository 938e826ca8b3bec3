import { cpSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from 'vitest'
import { ensureElectron } from '../../scripts/setup/electron.ts'
import { sandboxFlags } from '../../src/cli/desktop/launch.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { sharedDesktop } from '../e2e/support/desktop.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { expectAppWorks, run } from './support.ts'

const desktop = sharedDesktop()

const FUSE_OFF = '0'.charCodeAt(0)

test('the unpacked Linux app holds only its own binaries, has its fuses set, and translates on the hotkey', async () => {
  // Built on whichever Electron the tests run on, so it stays in a scratch folder and is never a release.
  const [electronDist, output] = [tempFolder(), tempFolder()]
  cpSync(dirname(await ensureElectron()), electronDist, {
    recursive: true,
    filter: (path) => !path.endsWith('/resources/app'),
  })
  const overrides = [`-c.electronDist=${electronDist}`, `-c.directories.output=${output}`]
  await run('npx', ['electron-builder', '--linux', 'dir', '--config', 'electron-builder.config.ts', ...overrides], {
    cwd: packageFolder,
  })
  const folder = join(output, 'linux-unpacked')
  const program = join(folder, 'kasane')
  console.log(`Unpacked size: ${(await run('du', ['-sm', folder])).stdout.split('\t')[0]} MiB`)

  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  expect(files.filter((path) => /win32|darwin|arm64|musl|libvips/.test(path))).toEqual([])
  expect(files).toEqual(
    expect.arrayContaining([
      'resources/NOTICE.md',
      'resources/app.asar.unpacked/resources/data/dictionary/LICENCE.txt',
    ]),
  )
  expect(await getCurrentFuseWire(program)).toMatchObject({
    [FuseV1Options.RunAsNode]: FUSE_OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: FUSE_OFF,
  })
  await expectAppWorks(desktop, program, sandboxFlags())
  await expect(
    run(program, [...sandboxFlags(), 'ctl', 'status'], { env: { ...desktop.env(), KASANE_HOME: tempFolder() } }),
  ).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Kasane is not running.'),
  })
})
