import { _electron } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { ensureElectron } from '../../../scripts/setup/electron.ts'
import { sandboxFlags } from '../../../src/cli/desktop/launch.ts'

/** Starts real Electron for the running test, and ends it with the test. */
export async function launchElectron(args: string[], env: NodeJS.ProcessEnv) {
  const app = await _electron.launch({
    executablePath: await ensureElectron(),
    args: [...args, ...sandboxFlags()],
    env: env as Record<string, string>,
    colorScheme: null,
    timeout: 120_000,
  })
  app.context().setDefaultTimeout(40_000)
  const child = app.process()
  const exited = new Promise((resolve) => child.once('exit', resolve))
  onTestFinished(async () => {
    const timer = setTimeout(() => child.kill('SIGKILL'), 10_000)
    child.kill()
    await exited
    clearTimeout(timer)
  })
  return { app, exited }
}
