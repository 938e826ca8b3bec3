import { readFile } from 'node:fs/promises'
import { BYTES_PER_PIXEL, type Frame } from '../../core/picture/frame.ts'
import type { Lattice } from '../../core/ocr/recognising/ctc.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { parseDictionary } from './dictionary.ts'
import { MODEL_FILES } from './model-files.ts'
import { MINUS_ONE_TO_ONE, openNetwork, type NetworkOptions } from './network.ts'
import { TOP_OUTPUTS, withTopClasses } from './top-classes.ts'

/** A PP-OCR recogniser: the bundled one, or the user's own. */
export interface RecognitionModel {
  /** What each of its classes stands for: a blank, then its dictionary, then a space. */
  characters: readonly string[]
  /** Of the pictures that it takes. */
  height: number
  run(line: Frame): Promise<Lattice>
  dispose(): Promise<void>
}

interface Layout {
  height: number
  output: string
}

const BUNDLED: Layout = { height: 48, output: 'fetch_name_0' }

async function readDictionary(path: string): Promise<string[]> {
  try {
    return await parseDictionary(await readFile(path, 'utf8'))
  } catch (cause) {
    throw new UserError(
      `The character list ${path} could not be read (${messageOf(cause).split('\n')[0]}).`,
      'Check the path, or run "npm run setup" for the bundled one.',
      { cause },
    )
  }
}

/** Tries a user's model once. With a dictionary that is not its own it would read nonsense, so that is refused. */
async function inspect(path: string, characters: number, runtime: NetworkOptions): Promise<Layout> {
  const network = await openNetwork({ path }, MINUS_ONE_TO_ONE, { ...runtime, accelerate: false })
  const [, , fixedHeight] = network.inputShape
  const height = typeof fixedHeight === 'number' && fixedHeight > 0 ? fixedHeight : BUNDLED.height
  const blank = { width: height, height, data: new Uint8ClampedArray(height * height * BYTES_PER_PIXEL) }
  const [scores] = await network.run(blank, [network.output]).catch(() => [])
  await network.dispose()

  const classes = scores?.dims.length === 3 ? scores.dims[2] : undefined
  if (classes === undefined)
    throw new UserError(`${path} is not a PP-OCR recognition model.`, 'Give a "rec" model in ONNX format.')
  if (classes === characters + 1 || classes === characters + 2) return { height, output: network.output }
  throw new UserError(
    `${path} knows ${classes - 2} characters, but the dictionary lists ${characters}.`,
    'Give the dictionary that came with the model.',
  )
}

export async function openRecognitionModel(
  { customModel, customDictionary }: ReadOptions,
  runtime: NetworkOptions,
): Promise<RecognitionModel> {
  const dictionary = await readDictionary((customModel && customDictionary) || MODEL_FILES.dictionary)
  const { height, output } = customModel ? await inspect(customModel, dictionary.length, runtime) : BUNDLED
  const source = {
    path: customModel || MODEL_FILES.recogniser,
    amend: (bytes: Uint8Array) => withTopClasses(bytes, output),
  }
  const network = await openNetwork(source, MINUS_ONE_TO_ONE, runtime)
  return {
    characters: ['', ...dictionary, ' '],
    height,
    async run(line) {
      const [chances, classes] = await network.run(line, [TOP_OUTPUTS.chances, TOP_OUTPUTS.classes]) // [1, steps, kept]
      if (!(chances?.data instanceof Float32Array && classes?.data instanceof BigInt64Array)) {
        throw new Error('The recogniser gave an answer of the wrong type.')
      }
      return { chances: chances.data, classes: Int32Array.from(classes.data, Number), steps: chances.dims[1] ?? 0 }
    },
    dispose: () => network.dispose(),
  }
}
