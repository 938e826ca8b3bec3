import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { InferenceSession, Tensor } from 'onnxruntime-node'
import { BYTES_PER_PIXEL, type Frame } from '../../core/frame.ts'
import { clamp } from '../../core/geometry.ts'
import { messageOf, UserError } from '../../core/user-error.ts'

export interface NetworkOptions {
  threads?: number | undefined
  accelerate: boolean
  onNotice(text: string): void
}

export interface Output {
  values: Float32Array
  shape: readonly number[]
}

/** A PP-OCR model: one picture in, one tensor out. */
export interface Network {
  /** [batch, 3, height, width], with a name in place of each free size. */
  inputShape: readonly (number | string)[]
  run(picture: Frame): Promise<Output>
  dispose(): Promise<void>
}

/** The value of a channel's byte is (byte / 255 - mean) / deviation. Blue, green, red. */
export interface Normalisation {
  mean: readonly [number, number, number]
  deviation: readonly [number, number, number]
}

const ACCELERATORS: Partial<Record<NodeJS.Platform, string>> = { win32: 'dml', darwin: 'coreml' }

/** These small models gain little from more, and the game needs the other cores. */
const defaultThreads = (): number =>
  clamp(Math.floor(availableParallelism() / 2), Math.min(2, availableParallelism()), 4)

function openSession(path: string, provider: string, threads: number): Promise<InferenceSession> {
  return InferenceSession.create(path, {
    executionProviders: [provider],
    intraOpNumThreads: threads,
    // A growing arena asks for blocks so large that Electron's allocator ends the process.
    enableCpuMemArena: false,
    // Input sizes differ from call to call, so a plan of the last call's memory is no use.
    enableMemPattern: false,
    logSeverityLevel: 4,
    extra: { session: { intra_op: { allow_spinning: '0' } } },
  })
}

function toTensor({ data, width, height }: Frame, { mean, deviation }: Normalisation): Tensor {
  const pixels = width * height
  const planes = new Float32Array(3 * pixels)
  for (const plane of [0, 1, 2] as const) {
    const [gain, offset] = [1 / 255 / deviation[plane], mean[plane] / deviation[plane]]
    for (let to = plane * pixels, from = 2 - plane; from < data.length; from += BYTES_PER_PIXEL) {
      planes[to++] = data[from]! * gain - offset
    }
  }
  return new Tensor('float32', planes, [1, 3, height, width])
}

async function runSession(session: InferenceSession, input: Tensor): Promise<Output> {
  const [output] = Object.values(await session.run({ [session.inputNames[0] ?? 'x']: input }))
  if (output?.data instanceof Float32Array) return { values: output.data, shape: output.dims }
  throw new Error('its output is not a tensor of 32-bit floats')
}

export async function openNetwork(path: string, scaling: Normalisation, options: NetworkOptions): Promise<Network> {
  const threads = options.threads ?? defaultThreads()
  const openOnCpu = (): Promise<InferenceSession> =>
    openSession(path, 'cpu', threads).catch((cause: unknown) => {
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
  let session = await (accelerator ? openSession(path, accelerator, threads).catch(fallBack) : openOnCpu())

  const [input] = session.inputMetadata
  return {
    inputShape: input?.isTensor ? input.shape : [],
    async run(picture) {
      const tensor = toTensor(picture, scaling)
      try {
        return await runSession(session, tensor)
      } catch (error) {
        if (!accelerator) throw error
        await session.release()
        session = await fallBack(error)
        return runSession(session, tensor)
      }
    },
    dispose: () => session.release(),
  }
}
