import { Command } from 'commander'
import { describeWayland, isWaylandSession } from '../../core/desktop/wayland.ts'
import { readOptionsSchema } from '../../core/ocr/read-options.ts'
import { translateOptionsSchema } from '../../core/translation/translate-options.ts'
import { sendControl } from '../../engine/control-socket.ts'
import { diagnose, type DesktopFacts, type Diagnosis } from '../../engine/diagnostics/report.ts'
import { testReader } from '../../engine/diagnostics/self-test.ts'
import { homeFolder, type Environment } from '../../engine/paths.ts'
import { askScreenTest } from '../desktop/ask-screen-test.ts'
import { electronPackage, findElectron } from '../desktop/find-electron.ts'
import { hasDisplay } from '../desktop/launch.ts'
import { notify, print, type Terminal } from '../terminal.ts'

async function listDisplays(): Promise<DesktopFacts['displays']> {
  const { Monitor } = await import('node-screenshots')
  return Monitor.all().map((monitor) => ({
    id: monitor.id(),
    bounds: { x: monitor.x(), y: monitor.y(), width: monitor.width(), height: monitor.height() },
    scaleFactor: monitor.scaleFactor(),
  }))
}

function describeElectron(env: Environment): string {
  if (findElectron(env)) return 'installed, not running'
  return electronPackage()
    ? 'not downloaded yet; "kasane" fetches it'
    : 'not installed; only the desktop app needs it: "npm install electron"'
}

/** The running app knows best. Permissions are the app's own, so only it can tell them. */
async function desktopFacts(status: unknown, env: Environment): Promise<Omit<Diagnosis, 'checks'>> {
  if (status) return status as DesktopFacts
  return {
    electron: describeElectron(env),
    displays: hasDisplay(env) ? await listDisplays().catch(() => 'could not be listed') : 'none',
    permissions: 'unknown until the app runs',
    wayland: isWaylandSession(env) ? describeWayland(Boolean(env.DISPLAY)) : undefined,
  }
}

export function doctorCommand(terminal: Terminal): Command {
  return new Command('doctor')
    .description('report versions, displays, permissions and models, and test the offline engines')
    .option('--screen', 'also show a known picture, capture and read it, and check that the overlay lands on it')
    .action(async (flags: { screen?: true }) => {
      const { env } = terminal
      const context = { home: homeFolder(env), env, onNotice: () => undefined }
      const { status, steps } = flags.screen
        ? await askScreenTest(terminal)
        : { status: await sendControl(context.home, 'status').catch(() => undefined), steps: [] }
      const { ok, text } = await diagnose(context, {
        ...(await desktopFacts(status, env)),
        checks: {
          async Reader() {
            const { createReader } = await import('../../engine/ocr/create-reader.ts')
            const reader = await createReader(readOptionsSchema.parse({}), context)
            return testReader(reader).finally(() => reader.dispose())
          },
          async Translator() {
            const { createTranslationService } = await import('../../engine/translators/translation-service.ts')
            const service = await createTranslationService(translateOptionsSchema.parse({}), context)
            return service.test({ from: 'ja', to: 'en' }).finally(() => service.dispose())
          },
          ...Object.fromEntries(steps.map((step) => [step.name, () => Promise.resolve(step)])),
        },
      })
      print(terminal, text)
      if (!flags.screen && hasDisplay(env)) notify(terminal, 'To test capture and the overlay too, add --screen.')
      if (!ok) terminal.exitCode = 1
    })
}
