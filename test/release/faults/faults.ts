// What can go wrong under live mode. Each fault is aimed at a process, a server or a disk that the test itself started.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Desktop } from '../../e2e/support/desktop.ts'
import { throwOnceWhileSampling } from '../../e2e/support/faults.ts'
import type { Kasane } from '../../e2e/support/kasane.ts'

export interface Fault {
  name: string
  /** What the status must say, if the next line is not translated. */
  cause: RegExp
  /** Gives the function that ends it, if it does not end by itself. */
  begin(): Promise<(() => unknown) | void>
}

export type ServerState = 'well' | 'silent' | 'failing' | 'hanging up'

interface Scene {
  kasane: Kasane
  desktop: Desktop
  gameId: string
  server: { state: ServerState }
  disk: { fill(): void; free(): void }
}

/** A starved process runs for a twentieth of the time. */
const STARVED = { runMs: 25, stopMs: 475 }

/** False once the app has replaced the process. */
function signal(pid: number, name: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, name)
  } catch {
    return false
  }
}

function freeze(pid: number) {
  signal(pid, 'SIGSTOP')
  // By then the app has replaced any but the graphics process, which is Chromium's own.
  return () => signal(pid, 'SIGCONT')
}

function starve(pid: number) {
  const done = new AbortController()
  const starving = (async () => {
    while (!done.signal.aborted && signal(pid, 'SIGSTOP')) {
      await sleep(STARVED.stopMs)
      signal(pid, 'SIGCONT')
      await sleep(STARVED.runMs)
    }
  })()
  return () => (done.abort(), starving)
}

function processFaults({ kasane }: Scene): Fault[] {
  const pageId = async (kind: 'capture' | 'overlay') => (await kasane.windows(kind))[0]?.pid
  const gpuId = () => kasane.app.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid)
  const parts = [
    { part: 'reader', cause: /reader|reading/i, id: () => kasane.processId('reader') },
    { part: 'translator', cause: /translator/, id: () => kasane.processId('translator') },
    { part: 'windows process', cause: /windows|captured/, id: () => kasane.processId('windows') },
    { part: 'capture page', cause: /capture window/, id: () => pageId('capture') },
    { part: 'overlay', cause: /overlay/, id: () => pageId('overlay') },
    { part: 'graphics process', cause: /graphics driver/, id: gpuId },
  ]
  const harms = {
    kill: (pid: number) => void signal(pid, 'SIGKILL'),
    freeze,
    starve,
  }
  return parts.flatMap(({ part, cause, id }) =>
    Object.entries(harms).map(([harm, apply]) => ({
      name: `${harm} the ${part}`,
      cause,
      async begin() {
        const pid = await id()
        if (!pid) throw new Error(`The ${part} is not running.`)
        return apply(pid)
      },
    })),
  )
}

export function faultsOf(scene: Scene): Fault[] {
  const { kasane, desktop, gameId, server, disk } = scene
  const ofServer = (['silent', 'failing', 'hanging up'] as const).map((state) => ({
    name: `a server that is ${state}`,
    cause: /LibreTranslate/,
    async begin() {
      server.state = state
      return () => (server.state = 'well')
    },
  }))
  return [
    ...processFaults(scene),
    ...ofServer,
    {
      name: 'throw in the sampling loop',
      cause: /had an error/,
      begin: async () => throwOnceWhileSampling(await kasane.page('capture')),
    },
    {
      name: 'fill the disk',
      cause: /disk space/,
      async begin() {
        disk.fill()
        return () => disk.free()
      },
    },
    {
      name: 'minimise the game',
      cause: /minimised/,
      async begin() {
        await desktop.xdotool('windowminimize', '--sync', gameId)
        return () => desktop.xdotool('windowactivate', '--sync', gameId)
      },
    },
  ]
}
