import { MessageChannelMain } from 'electron'
import { INITIAL_STATUS } from '../../core/ipc/app-status.ts'
import { READER_PORT_CHANNEL } from '../../core/ipc/bridge.ts'
import { msg } from '../../core/msg.ts'
import { activeReadOptions } from '../../core/settings/settings.ts'
import { HUNG_AFTER_MS } from '../../engine/workers/heartbeat.ts'
import type { ReaderParent, ReaderProcess } from '../../engine/workers/reader-process.ts'
import type { AppState } from '../app-state.ts'
import type { Page } from '../ipc/page.ts'
import { SupervisedProcess } from './supervised-process.ts'

export type ReaderHandle = SupervisedProcess<ReaderProcess>

const SLOW = 'Reading is slow just now. Close other programs, or select a smaller region.'

/** Starts at once, so that the first press does not wait for the models. */
export function startReader(state: AppState): ReaderHandle {
  const { settings, status } = state
  let [ofProcess, isSlow] = [INITIAL_STATUS.reader, false]
  const report = (): void =>
    status.update({ reader: ofProcess.kind === 'ready' && isSlow ? { kind: 'stalled', message: SLOW } : ofProcess })
  const functions: ReaderParent = {
    notice: state.inform,
    timed: (read) => status.update({ timings: { ...status.get().timings, read } }),
    onSlow(isNowSlow) {
      isSlow = isNowSlow
      report()
    },
  }
  const reader: ReaderHandle = new SupervisedProcess({
    name: msg`reader`,
    hungAfterMs: HUNG_AFTER_MS.reader,
    functions,
    configure: (remote) => remote.configure(activeReadOptions(settings.get()), settings.get().lowPower),
    onState(engine) {
      ofProcess = engine
      if (engine.kind === 'restarting' || engine.kind === 'off') isSlow = false
      report()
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
