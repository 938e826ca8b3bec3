import { connectRpc, type Remote, type Wire } from './rpc.ts'
import type { FrameReader } from '../ocr/reader.ts'

export interface ClosingWire extends Wire {
  onClose(listener: () => void): void
}

/** A reader in another process. When that process dies, calls under way fail, and the next one connects again. */
export function remoteReader(openWire: () => Promise<ClosingWire>): FrameReader {
  let connection: Promise<Remote<FrameReader>> | undefined

  async function connect(): Promise<Remote<FrameReader>> {
    const wire = await openWire().catch((error: unknown) => {
      connection = undefined
      throw error
    })
    const remote = connectRpc<FrameReader>(wire)
    wire.onClose(() => {
      connection = undefined
      remote.$close(new Error("Kasane's reader stopped in mid-work, and is being restarted. Try again."))
    })
    return remote
  }

  const remote = (): Promise<Remote<FrameReader>> => (connection ??= connect())
  return {
    read: async (frame, from) => (await remote()).read(frame, from),
    detect: async (frame) => (await remote()).detect(frame),
    recognise: async (frame, boxes, from) => (await remote()).recognise(frame, boxes, from),
  }
}
