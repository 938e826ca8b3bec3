import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { createProgram } from '../../src/cli/program.ts'
import { packageFolder, resourcePath } from '../../src/engine/paths.ts'
import { installFixtureModel } from '../support/model-hub.ts'
import { runCli } from '../support/run-cli.ts'
import { tempFolder } from '../support/temp-folder.ts'

const kasane = (...args: string[]) => runCli(createProgram, args, { KASANE_HOME: tempFolder() })

test.each([
  [['imagine'], 2, 'There is no command "imagine".'],
  [['ctl', 'dance'], 2, 'Allowed choices are translate'],
  [['ctl', 'status'], 1, 'Kasane is not running.'],
  [['--hidden'], 1, 'There is no display'],
])('kasane %j exits with %i and says why', async (args, code, cause) => {
  expect(await kasane(...args)).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) })
})

test("doctor tests both engines, and its report holds no key or user's name", async () => {
  const env = { KASANE_HOME: join(homedir(), 'no such folder'), KASANE_API_KEY: 'sesame' }
  const { code, stdout } = await runCli(createProgram, ['doctor'], env)
  expect(stdout).toMatch(
    /Home +~.no such folder\nDisplays +none[^]*Model nllb +missing[^]*Reader +ok[^]*Translator +ok/,
  )
  expect(stdout).not.toContain('sesame')
  expect(code).toBe(0)
})

test('the built command reads, translates with a model and paints', async () => {
  const home = tempFolder()
  installFixtureModel(home)
  const out = join(home, 'out.png')
  const args = [join(packageFolder, 'bin', 'kasane.js'), 'image', resourcePath('sample-scene.png'), '--out', out]
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, KASANE_HOME: home } })
  expect(stdout).toContain('A dragon lives in the northern cave.')
  expect(existsSync(out)).toBe(true)
})
