import { MessageChannelMain } from 'electron'
import { engineTrouble } from '../../core/ipc/app-status.ts'
import { CancellableWork } from '../../core/ipc/rpc.ts'
import { msg } from '../../core/msg.ts'
import { profileForLabel } from '../../core/settings/profiles.ts'
import { activeProfile, type Settings } from '../../core/settings/settings.ts'
import type { Translate } from '../../core/translation/translation.ts'
import type { AppServerParent, AppServerProcess } from '../../server/engine/app-server-process.ts'
import type { PublishedLine } from '../../server/listeners/line-feed.ts'
import type { AppState } from '../app-state.ts'
import type { ReaderHandle } from './reader.ts'
import { SupervisedProcess } from './supervised-process.ts'

/** Decoding and painting the largest picture blocks it for a few seconds. */
const HUNG_AFTER_MS = 60_000

function defaultsOf(settings: Settings): Parameters<AppServerProcess['setDefaults']>[0] {
  const { from, to } = activeProfile(settings)
  return { from, to, translator: settings.translation.translator }
}

/** Runs the server for RetroArch, OBS and text readers while its switch is on. */
export class AppServer {
  readonly #state: AppState
  readonly #process: SupervisedProcess<AppServerProcess>

  constructor(state: AppState, reader: ReaderHandle, translate: Translate) {
    const { settings, status } = (this.#state = state)
    let url: string | undefined
    const work = new CancellableWork()
    const functions: AppServerParent = {
      notice: state.complain,
      connectReader: async () => {
        const { port1, port2 } = new MessageChannelMain()
        await reader.handOver(port1)
        await this.#process.handOver(port2)
      },
      translate: (id, request) => work.run(id, (signal) => translate(request, signal)),
      cancel: (id) => work.cancel(id),
      trouble: () => engineTrouble(status.get()),
      profileFor: (label) => profileForLabel(settings.get(), label),
    }
    this.#process = new SupervisedProcess({
      name: msg`server`,
      hungAfterMs: HUNG_AFTER_MS,
      functions,
      async configure(remote) {
        const { port, allowedOrigins } = settings.get().server
        await remote.setDefaults(defaultsOf(settings.get()))
        url = await remote.listen(port, allowedOrigins)
      },
      onState(engine) {
        if (engine.kind === 'ready' && url) status.update({ server: { kind: 'listening', url } })
        else if ('message' in engine) {
          status.update({ server: { kind: 'failed', message: engine.message } })
        } else if (engine.kind !== 'ready') status.update({ server: { kind: engine.kind } })
      },
    })
    settings.watch(
      ({ server }) => server,
      ({ enabled }) => (enabled ? this.#process.reconfigure() : this.stop()),
    )
    settings.watch(defaultsOf, (defaults) => this.#tell((remote) => remote.setDefaults(defaults)))
  }

  publish(line: PublishedLine): void {
    this.#tell((remote) => remote.publish(line))
  }

  stop(): void {
    this.#process.stop()
  }

  #tell(message: Parameters<SupervisedProcess<AppServerProcess>['call']>[0]): void {
    // Its supervisor reports a server that has died.
    if (this.#state.settings.get().server.enabled) this.#process.call(message).catch(() => undefined)
  }
}
