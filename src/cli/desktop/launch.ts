import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { needsXwaylandFlag, XWAYLAND_FLAG } from '../../core/desktop/wayland.ts'
import { UserError } from '../../core/user-error.ts'
import { packageFolder, type Environment } from '../../engine/paths.ts'
import { errorCode } from '../../engine/storage/write-failure.ts'
import { notify, type Terminal } from '../terminal.ts'
import { electronPackage, findElectron } from './find-electron.ts'

const NAMESPACE_RULE = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns'
const SETUID = 0o4000

export function hasDisplay(env: Environment): boolean {
  return process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY)
}

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export const sandboxFlags = (): string[] => (process.getuid?.() === 0 ? ['--no-sandbox'] : [])

async function electronFor(terminal: Terminal): Promise<string> {
  const found = findElectron(terminal.env)
  if (found) return found
  if (electronPackage()) notify(terminal, 'Downloading Electron for the first start…')
  const { installElectron } = await import('./install-electron.ts')
  return installElectron(terminal.stderr)
}

/** Ubuntu 24.04 denies Chromium's sandbox its user namespace, so the helper beside Electron must belong to root. */
function checkSandboxHelper(electron: string): void {
  const helper = join(dirname(electron), 'chrome-sandbox')
  const isRestricted = existsSync(NAMESPACE_RULE) && readFileSync(NAMESPACE_RULE, 'utf8').trim() === '1'
  if (!isRestricted || !existsSync(helper) || statSync(helper).mode & SETUID) return
  throw new UserError(
    "This system does not let Electron's sandbox start.",
    `Run once: sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`,
  )
}

export async function startDesktop(
  args: readonly string[],
  terminal: Terminal,
  stdio: StdioOptions,
): Promise<ChildProcess> {
  if (!hasDisplay(terminal.env)) {
    throw new UserError('There is no display to open the app on.', 'Use "kasane image FILE" to translate a picture.')
  }
  // Editors built on Electron set this in their terminals, and it would turn the app into plain Node.
  const env = { ...terminal.env, ELECTRON_RUN_AS_NODE: undefined }
  const electron = await electronFor(terminal)
  const flags = [
    ...sandboxFlags(),
    ...(process.platform === 'linux' && needsXwaylandFlag(env, args) ? [XWAYLAND_FLAG] : []),
    ...args,
  ]
  if (!flags.includes('--no-sandbox')) checkSandboxHelper(electron)
  const app = spawn(electron, [packageFolder, ...flags], { env, stdio })
  await once(app, 'spawn').catch((cause: unknown) => {
    throw new UserError(
      `${electron} could not be started (${errorCode(cause)}).`,
      'Check KASANE_ELECTRON, or install Kasane again.',
    )
  })
  return app
}

/** Runs the desktop app until it quits. */
export async function launchDesktop(args: readonly string[], terminal: Terminal): Promise<void> {
  const app = await startDesktop(args, terminal, 'inherit')
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal))
  await once(app, 'exit')
  terminal.exitCode = app.exitCode ?? 1
}
