import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { freePort } from './free-port.ts'
import { tempFolder } from './temp-folder.ts'

/** A program that goes with the running test, once its output matches `ready`. */
async function start(program: string, args: string[], env: object, ready: RegExp) {
  const child = spawn(program, args, { env: { ...process.env, ...env } })
  const exited = once(child, 'exit').then(([code]) => code)
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  await expect.poll(() => ready.test(output) || child.exitCode !== null, { timeout: 120_000 }).toBe(true)
  expect(output).toMatch(ready)
  return { child, exited, url: ready.exec(output)![1]!, output: () => output }
}

/** `kasane serve` or `kasane worker`, from the source. */
export function startKasane(args: string[], home = tempFolder(), env = {}) {
  const command = ['--import', 'tsx', 'src/cli/index.ts', ...args, '--threads', '1']
  return start(process.execPath, command, { KASANE_HOME: home, ...env }, /Listening on (\S+)\n|Waiting for jobs/)
}

export async function startRedis() {
  const port = await freePort()
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--dir', tempFolder()]
  return { ...(await start('redis-server', args, {}, /Ready to accept/)), url: `redis://127.0.0.1:${port}` }
}
