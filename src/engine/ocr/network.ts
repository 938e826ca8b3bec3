import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { InferenceSession, Tensor } from 'onnxruntime-node'
import type { Frame } from '../../core/picture/frame.ts'
import { clamp } from '../../core/maths/geometry.ts'
import { messageOf, UserError } from '../../core/user-error.ts'

export interface NetworkOptions {
  threads?: number | undefined
  accelerate: boolean
  onNotice(text: string): void
}

export interface ModelSource {
  path: string
  /** Changes the file's bytes before they are loaded. */
  amend?(bytes: Uint8Array): Uint8Array
}

/** A text model: one picture in, and one call at a time. */
export interface Network {
  /** [batch, 3, height, width], with a name in place of each free size. */
  inputShape: readonly (number | string)[]
  /** The name of the model's own output. */
  output: string
  run(picture: Frame, outputs: readonly string[]): Promise<(Tensor | undefined)[]>
  dispose(): Promise<void>
}

/** The value of a channel's byte is (byte / 255 - mean) / deviation. Blue, green, red. */
export interface Normalisation {
  mean: readonly [number, number, number]
  deviation: readonly [number, number, number]
}

export const MINUS_ONE_TO_ONE: Normalisation = { mean: [0.5, 0.5, 0.5], deviation: [0.5, 0.5, 0.5] }

export function floatsOf(tensor: Tensor | undefined): Float32Array {
  if (tensor?.data instanceof Float32Array) return tensor.data
  throw new Error('A text model gave an answer of the wrong type.')
}

const ACCELERATORS: Partial<Record<NodeJS.Platform, string>> = { win32: 'dml', darwin: 'coreml' }

/** These small models gain little from more, and the game needs the other cores. */
const defaultThreads = (): number =>
  clamp(Math.floor(availableParallelism() / 2), Math.min(2, availableParallelism()), 4)

async function openSession(source: ModelSource, provider: string, threads: number): Promise<InferenceSession> {
  const bytes = await readFile(source.path)
  return InferenceSession.create(source.amend?.(bytes) ?? bytes, {
    executionProviders: [provider],
    intraOpNumThreads: threads,
    // Without it, Electron's allocator maps every tensor afresh, and reading takes twice as long. Our inputs are
    // capped, so the arena stays far below the 2 GB block that would end the process.
    enableCpuMemArena: true,
    // Input sizes differ from call to call, so a plan of the last call's memory is no use.
    enableMemPattern: false,
    logSeverityLevel: 4,
    extra: { session: { intra_op: { allow_spinning: '0' } } },
  })
}

/** Gives a function that lays a picture out as [1, 3, height, width]. Each tensor reuses the memory of the last. */
function tensorMaker({ mean, deviation }: Normalisation): (picture: Frame) => Tensor {
  const table = (plane: 0 | 1 | 2): Float32Array =>
    new Float32Array(256).map((_, byte) => (byte / 255 - mean[plane]) / deviation[plane])
  const [blue, green, red] = [table(0), table(1), table(2)]
  let memory = new Float32Array(0)
  return ({ data, width, height }) => {
    const pixels = width * height
    if (memory.length < 3 * pixels) memory = new Float32Array(3 * pixels)
    const planes = memory.subarray(0, 3 * pixels)
    const words = new Int32Array(data.buffer, data.byteOffset, pixels)
    for (let i = 0; i < pixels; i++) {
      const word = words[i]!
      planes[i] = blue[(word >> 16) & 255]!
      planes[pixels + i] = green[(word >> 8) & 255]!
      planes[2 * pixels + i] = red[word & 255]!
    }
    return new Tensor('float32', planes, [1, 3, height, width])
  }
}

async function runSession(
  session: InferenceSession,
  input: Tensor,
  outputs: readonly string[],
): Promise<(Tensor | undefined)[]> {
  const results = await session.run({ [session.inputNames[0] ?? 'x']: input }, outputs)
  return outputs.map((name) => results[name])
}

export async function openNetwork(
  source: ModelSource,
  scaling: Normalisation,
  options: NetworkOptions,
): Promise<Network> {
  const { path } = source
  const threads = options.threads ?? defaultThreads()
  const openOnCpu = (): Promise<InferenceSession> =>
    openSession(source, 'cpu', threads).catch((cause: unknown) => {
      const problem = existsSync(path) ? `is not an ONNX model that can be run (${messageOf(cause)})` : 'is missing'
      throw new UserError(`${path} ${problem}.`, 'Check the path, or run "npm run setup" for a bundled model.', {
        cause,
      })
    })

  let accelerator = options.accelerate ? ACCELERATORS[process.platform] : undefined
  const fallBack = (reason: unknown): Promise<InferenceSession> => {
    options.onNotice(`Reading on the CPU, because acceleration failed: ${messageOf(reason)}`)
    accelerator = undefined
    return openOnCpu()
  }
  if (options.accelerate && !accelerator) options.onNotice('Reading on the CPU: acceleration needs Windows or macOS.')
  let session = await (accelerator ? openSession(source, accelerator, threads).catch(fallBack) : openOnCpu())

  const toTensor = tensorMaker(scaling)
  const [input] = session.inputMetadata
  return {
    inputShape: input?.isTensor ? input.shape : [],
    output: session.outputNames[0] ?? '',
    async run(picture, outputs) {
      const tensor = toTensor(picture)
      try {
        return await runSession(session, tensor, outputs)
      } catch (error) {
        if (!accelerator) throw error
        await session.release()
        session = await fallBack(error)
        return runSession(session, tensor, outputs)
      }
    },
    dispose: () => session.release(),
  }
}
