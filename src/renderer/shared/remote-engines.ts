// The reader and the translator, as a page reaches them.
import { READER_PORT_CHANNEL } from '../../core/ipc/bridge.ts'
import { remoteReader } from '../../core/ipc/remote-reader.ts'
import { callCancellable } from '../../core/ipc/rpc.ts'
import type { Translate } from '../../core/translation/translation.ts'
import { hear, request } from './bridge.ts'
import { openWire } from './ports.ts'

export const reader = remoteReader(() => openWire(READER_PORT_CHANNEL, () => request('reader:connect')))

export const translate: Translate = ({ text, from, to, role, speaker }, signal, onPartial) =>
  callCancellable(
    signal,
    (id) => {
      const stopHearing = hear('translated-so-far', (soFar) => {
        if (soFar.id === id) onPartial?.(soFar.translation)
      })
      return request('text:translate', { id, request: { text, from, to, role, speaker } }).finally(stopHearing)
    },
    (id) => request('text:cancel', id),
  )
