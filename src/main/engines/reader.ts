import { MessageChannelMain } from 'electron'
import { READER_PORT_CHANNEL } from '../../core/ipc/bridge.ts'
import { activeReadOptions } from '../../core/settings/settings.ts'
import { HUNG_AFTER_MS } from '../../engine/workers/heartbeat.ts'
import type { ReaderParent, ReaderProcess } from '../../engine/workers/reader-process.ts'
import type { AppState } from '../app-state.ts'
import type { Page } from '../ipc/page.ts'
import { SupervisedProcess } from './supervised-process.ts'

export type ReaderHandle = SupervisedProcess<ReaderProcess>

/** Starts at once, so that the first press does not wait for the models. */
export function startReader(state: AppState): ReaderHandle {
  const { settings, status } = state
  const functions: ReaderParent = {
    notice: state.inform,
    timed: (read) => status.update({ timings: { ...status.get().timings, read } }),
  }
  const reader: ReaderHandle = new SupervisedProcess({
    name: 'reader',
    hungAfterMs: HUNG_AFTER_MS.reader,
    functions,
    configure: (remote) => remote.configure(activeReadOptions(settings.get()), settings.get().lowPower),
    onState(engine) {
      status.update({ reader: engine })
      if ('message' in engine) state.complain(engine.message)
    },
  })
  settings.watch(
    (current) => [activeReadOptions(current), current.lowPower],
    () => reader.reconfigure(),
  )
  return reader
}

/** Gives a page its own line to the reader. */
export async function connectToReader(page: Page, reader: ReaderHandle): Promise<void> {
  const { port1, port2 } = new MessageChannelMain()
  await reader.handOver(port1)
  page.window.webContents.postMessage(READER_PORT_CHANNEL, undefined, [port2])
}
