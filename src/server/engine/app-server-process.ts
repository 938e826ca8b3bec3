// The desktop app's server, in a utility process of its own. It reads and translates with the app's engines.
import { remoteReader } from '../../core/ipc/remote-reader.ts'
import { callCancellable } from '../../core/ipc/rpc.ts'
import type { Translate, Translation } from '../../core/translation/translation.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { portWire, serveParent, type NodePort, type ParentFunctions } from '../../engine/workers/parent-port.ts'
import { decodeWithCanvas } from '../pictures/decode-with-canvas.ts'
import type { GameProfile, ServerEngine } from './server-engine.ts'
import type { PublishedLine } from '../listeners/line-feed.ts'
import { startServer, type RunningServer } from '../start-server.ts'

type Defaults = ReturnType<ServerEngine['defaults']>

export interface AppServerProcess {
  /** Gives the server's address. */
  listen(port: number, allowedOrigins: string[]): Promise<string>
  setDefaults(defaults: Defaults): void
  publish(line: PublishedLine): void
}

export interface AppServerParent extends ParentFunctions {
  /** Hands this process a port to the reader. */
  connectReader(): Promise<void>
  translate(id: string, request: Parameters<Translate>[0]): Promise<Translation>
  cancel(id: string): void
  trouble(): string | undefined
  profileFor(label: string): GameProfile | undefined
}

let defaults: Defaults = { from: 'ja', to: 'en', translator: 'auto' }
let server: RunningServer | undefined
let onReaderPort: ((port: NodePort) => void) | undefined

const engine: ServerEngine = {
  ...remoteReader(async () => {
    const arrival = new Promise<NodePort>((resolve) => (onReaderPort = resolve))
    await parent.connectReader()
    return portWire(await arrival)
  }),
  decode: decodeWithCanvas,
  async translate({ translator, ...request }, signal) {
    if (translator === 'none') return { text: '', translator }
    if (translator) {
      throw new UserError(
        `The app does not translate with ${translator}.`,
        'Choose it in its settings, or use "kasane serve".',
      )
    }
    return callCancellable(
      signal,
      (id) => parent.translate(id, request),
      (id) => parent.cancel(id),
    )
  },
  defaults: () => defaults,
  trouble: () => parent.trouble(),
  profileFor: (label) => parent.profileFor(label),
}

const functions: AppServerProcess = {
  async listen(port, allowedOrigins) {
    await server?.close()
    server = undefined
    server = await startServer({
      port,
      allowedOrigins,
      engine,
      onError: (error) => void parent.notice(messageOf(error)),
    })
    return server.url
  },
  setDefaults: (latest) => void (defaults = latest),
  publish: (line) => server?.publish(line),
}

const parent = serveParent<AppServerParent>(functions, (port) => onReaderPort?.(port))
