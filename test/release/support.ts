import { execFile, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { stopProcess } from '../../scripts/setup/virtual-display.ts'
import { sendControl } from '../../src/engine/control-socket.ts'
import type { Desktop } from '../e2e/support/desktop.ts'
import { DIALOGUE, startGame } from '../e2e/support/game.ts'
import { HOTKEYS } from '../e2e/support/kasane.ts'
import { freePort } from '../support/free-port.ts'
import { installFixtureModel } from '../support/model-hub.ts'
import { tempFolder } from '../support/temp-folder.ts'

export const run = (program: string, args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) =>
  promisify(execFile)(program, args, { ...options, maxBuffer: Infinity })

/** Starts a built app as a user would, with no debugger, and has each of its processes do its job. */
export async function expectAppWorks(desktop: Desktop, program: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const game = await startGame(desktop)
  const dialogue = await game.where(DIALOGUE)
  for (const ocr of ['paddle', 'tesseract']) {
    const home = tempFolder()
    writeFileSync(
      join(home, 'settings.json'),
      JSON.stringify({ reading: { engine: ocr }, server: { enabled: true, port: await freePort() } }),
    )
    const app = spawn(program, [...args, '--hidden'], {
      env: { ...desktop.env(), ...env, KASANE_HOME: home },
      stdio: 'ignore',
    })
    onTestFinished(() => stopProcess(app))
    const status = () => sendControl(home, 'status')
    await expect.poll(status).toMatchObject({ reader: { kind: 'ready' }, server: { kind: 'listening' } })

    await desktop.press(HOTKEYS.translate)
    await expect.poll(() => desktop.textIn(dialogue)).toMatch(/village/)
    if (ocr === 'paddle') {
      installFixtureModel(home)
      await desktop.press(HOTKEYS.live)
      await expect.poll(() => desktop.textIn(dialogue)).toContain('adragonlivesinthenortherncave')
      await expect.poll(status).toMatchObject({ live: { capturing: 'window' } })
    }
    await sendControl(home, 'quit')
    await expect.poll(() => app.exitCode).toBe(0)
  }
}
