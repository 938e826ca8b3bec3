// The report of `kasane doctor` and of "Copy diagnostics". It holds no key, address, window title or screen text.
import { cpus, homedir, release, totalmem } from 'node:os'
import { dependencies, version } from '../../../package.json'
import type { DesktopDisplay } from '../../core/desktop/desktop.ts'
import { messageOf } from '../../core/user-error.ts'
import { hasDictionary } from '../dictionary/open-dictionary.ts'
import { MODELS, modelStatus, type ModelContext } from '../models/index.ts'
import { explainLoadFailure, VC_RUNTIME } from './load-failure.ts'
import type { Check } from './self-test.ts'

/** What only the running app can know. */
export interface DesktopFacts {
  electron: string
  displays: DesktopDisplay[]
  permissions: Record<string, string>
  /** What works in this Wayland session. */
  wayland?: string | undefined
}

export interface Diagnosis extends DesktopFactsOrReasons {
  checks: Record<string, () => Promise<Check>>
}

type DesktopFactsOrReasons = { [Name in keyof DesktopFacts]: DesktopFacts[Name] | string }

const describeDisplay = ({ bounds: { x, y, width, height }, scaleFactor }: DesktopDisplay): string =>
  `${width}x${height} at ${x},${y}, ${Math.round(scaleFactor * 100)}%`

function describeSystem({ env }: ModelContext): string {
  const session = process.platform === 'linux' ? `, session ${env.XDG_SESSION_TYPE ?? 'unknown'}` : ''
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return `${process.platform} ${release()} ${process.arch}${session}, ${cpus().length} x ${cpus()[0]?.model.trim()}, ${memory}`
}

export async function diagnose(context: ModelContext, diagnosis: Diagnosis): Promise<{ ok: boolean; text: string }> {
  const { electron, displays, permissions, wayland, checks } = diagnosis
  const rows: [string, string][] = [
    ['Kasane', version],
    ['Node', process.versions.node],
    ['Electron', electron],
    ['ONNX Runtime', dependencies['onnxruntime-node']],
    ['System', describeSystem(context)],
    ['Home', context.home],
    ['Displays', typeof displays === 'string' ? displays : displays.map(describeDisplay).join('; ')],
    [
      'Permissions',
      typeof permissions === 'string'
        ? permissions
        : Object.entries(permissions)
            .map((pair) => pair.join(' '))
            .join(', '),
    ],
    ['Dictionary', hasDictionary() ? 'installed' : 'missing'],
  ]
  if (wayland) rows.push(['Wayland', wayland])
  for (const { id } of MODELS) rows.push([`Model ${id}`, (await modelStatus(id, context)).state])

  let ok = true
  for (const [name, run] of Object.entries(checks)) {
    const check = await run().catch((error: unknown): Check => ({
      ok: false,
      message: messageOf(explainLoadFailure(error) ?? error),
    }))
    ok &&= check.ok
    rows.push([name, `${check.ok ? 'ok' : 'FAILED'}. ${check.message}`])
  }
  const width = Math.max(...rows.map(([name]) => name.length))
  const text = rows.map(([name, value]) => `${name.padEnd(width)}  ${value}`).join('\n')
  // People paste this in public, so the user's name and any server's address come out.
  const anonymous = homedir().length > 1 ? text.replaceAll(homedir(), '~') : text
  return { ok, text: anonymous.replace(/https?:\/\/[^\s,]+/g, (url) => (url === VC_RUNTIME ? url : '<address>')) }
}
