import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ensureSystemPackages } from '../../../scripts/setup/system-packages.ts'
import { stopProcess } from '../../../scripts/setup/virtual-display.ts'
import { RESULTS } from '../../e2e/support/desktop.ts'
import { DIALOG_NAME, startPortalDialog } from './portal-dialog.ts'

const PACKAGES = [
  'mutter',
  'xwayland',
  'libgl1-mesa-dri',
  'libegl-mesa0',
  'dbus',
  'pipewire',
  'wireplumber',
  'xdg-desktop-portal',
]

/** With no folder of services, the bus starts nothing by itself. */
const busConfig = (socket: string) => `<busconfig><type>session</type><listen>unix:path=${socket}</listen>
<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`

export type WaylandSession = Awaited<ReturnType<typeof startWaylandSession>>

/** The programs of one desktop session, on a bus of its own. */
export async function openSession() {
  mkdirSync(RESULTS, { recursive: true })
  const log = openSync(join(RESULTS, 'wayland.log'), 'w')
  const folder = mkdtempSync(join(tmpdir(), 'kasane-wayland-'))
  const address = `unix:path=${join(folder, 'bus')}`
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    DISPLAY: undefined,
    HOME: folder,
    XDG_SESSION_TYPE: 'wayland',
    XDG_CURRENT_DESKTOP: 'test',
    XDG_RUNTIME_DIR: folder,
    XDG_DATA_HOME: join(folder, 'data'),
    XDG_DESKTOP_PORTAL_DIR: folder,
    DBUS_SESSION_BUS_ADDRESS: address,
    DBUS_SYSTEM_BUS_ADDRESS: address,
    GSETTINGS_BACKEND: 'memory',
    LP_NUM_THREADS: '1',
  }
  const children: ChildProcess[] = []
  /** Resolves once the program has made the file `sign` in the session's folder. */
  async function start(program: string, args: string[], sign?: string) {
    const child = spawn(program, args, { env, stdio: ['ignore', log, log] })
    children.unshift(child)
    await once(child, 'spawn')
    while (sign && !existsSync(join(folder, sign))) {
      if (child.exitCode !== null) throw new Error(`${program} stopped. See test-results/wayland.log.`)
      await sleep(100)
    }
    return child
  }
  writeFileSync(join(folder, 'bus.conf'), busConfig(join(folder, 'bus')))
  await start('dbus-daemon', [`--config-file=${join(folder, 'bus.conf')}`], 'bus')

  return {
    folder,
    address,
    env,
    start,
    /** A compositor tells only the programs that it starts where its servers are. It is given this shell command. */
    tellEnvironment: `env > ${folder}/env.part && mv ${folder}/env.part ${folder}/env`,
    takeEnvironment() {
      const told = readFileSync(join(folder, 'env'), 'utf8').matchAll(
        /^(DISPLAY|XAUTHORITY|WAYLAND_DISPLAY|SWAYSOCK)=(.*)$/gm,
      )
      for (const [, name, value] of told) env[name!] = value
    },
    async stop() {
      for (const child of children) {
        // One of them may hang on its way out.
        const timer = setTimeout(() => child.kill('SIGKILL'), 10_000)
        await stopProcess(child).finally(() => clearTimeout(timer))
      }
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

/** GNOME's compositor with no screen, with PipeWire and the portal that apps share screens through. */
export async function startWaylandSession({ hasXwayland = false, size = { width: 1280, height: 800 } } = {}) {
  ensureSystemPackages(PACKAGES)
  const session = await openSession()
  const { folder, env } = session
  writeFileSync(
    join(folder, 'test.portal'),
    `[portal]\nDBusName=${DIALOG_NAME}\nInterfaces=org.freedesktop.impl.portal.ScreenCast;\nUseIn=test\n`,
  )
  const dialog = await startPortalDialog(session.address)
  await session.start('/usr/libexec/xdg-permission-store', [])
  await session.start('pipewire', [], 'pipewire-0')
  await session.start('wireplumber', [])
  const flags = [
    '--headless',
    '--wayland',
    `--virtual-monitor=${size.width}x${size.height}`,
    ...(hasXwayland ? [] : ['--no-x11']),
  ]
  // It ends when its program does, and that one ends with it.
  await session.start(
    'mutter',
    [...flags, '--', 'sh', '-c', `${session.tellEnvironment}; exec tail --pid=$PPID -f /dev/null`],
    'env',
  )
  session.takeEnvironment()
  await dialog.waitFor('org.gnome.Mutter.ScreenCast')

  return {
    env,
    dialog,
    /** Gives the function that stops it. */
    async startPortal() {
      const portal = await session.start('/usr/libexec/xdg-desktop-portal', [])
      await dialog.waitFor('org.freedesktop.portal.Desktop')
      return () => stopProcess(portal)
    },
    async stop() {
      dialog.stop()
      await session.stop()
    },
  }
}
