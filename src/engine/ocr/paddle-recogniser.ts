import { readFile } from 'node:fs/promises'
import type { Frame } from '../../core/frame.ts'
import type { Box } from '../../core/geometry.ts'
import { spellingOf } from '../../core/ocr/alphabet.ts'
import { decodeLattice, type Alphabet } from '../../core/ocr/ctc.ts'
import { isLetter, textOf, type Glyph } from '../../core/ocr/glyph.ts'
import { lengthInLines, partOfLine } from '../../core/ocr/flow.ts'
import { linePicture, type Framing } from '../../core/ocr/line-picture.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { doubtfulStretch, splice, vote } from '../../core/ocr/vote.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { parseDictionary } from './dictionary.ts'
import { MODEL_FILES } from './model-files.ts'
import { openNetwork, type Network, type NetworkOptions } from './network.ts'
import type { Recogniser } from './recogniser.ts'

const MINUS_ONE_TO_ONE = { mean: [0.5, 0.5, 0.5], deviation: [0.5, 0.5, 0.5] } as const
const USUAL_HEIGHT = 48
/** A slight blur reads pixel fonts better, and smooth ones as well. Narrowing saves time. */
const FIRST_FRAMING: Framing = { ends: 0.25, sides: 0, stretch: 0.85, blur: 4, crisp: true }
const OTHER_FRAMINGS: readonly Framing[] = [
  { ends: 0.25, sides: 0.12, stretch: 1.05, blur: 9, crisp: false },
  { ends: 0.4, sides: -0.08, stretch: 0.9, blur: 1, crisp: true },
]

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

/** A model and a list that do not belong together would read nonsense, so they are refused at once. */
async function checkFit(network: Network, height: number, characters: number, model: string): Promise<void> {
  const blank = { width: height, height, data: new Uint8ClampedArray(height * height * 4) }
  const shape = await network.run(blank).then(
    (output) => output.shape,
    () => [],
  )
  const classes = shape.length === 3 ? shape[2] : undefined
  if (classes === characters + 1 || classes === characters + 2) return
  await network.dispose()
  throw classes === undefined
    ? new UserError(`${model} is not a PP-OCR recognition model.`, 'Give a "rec" model in ONNX format.')
    : new UserError(
        `${model} knows ${classes - 2} characters, but its dictionary lists ${characters}.`,
        'Give the dictionary that came with the model.',
      )
}

export async function openPaddleRecogniser(options: ReadOptions, runtime: NetworkOptions): Promise<Recogniser> {
  const model = options.customModel || MODEL_FILES.recogniser
  const dictionary = await readDictionary((options.customModel && options.customDictionary) || MODEL_FILES.dictionary)
  const network = await openNetwork(model, MINUS_ONE_TO_ONE, runtime)
  const [, , fixedHeight] = network.inputShape
  const height = typeof fixedHeight === 'number' && fixedHeight > 0 ? fixedHeight : USUAL_HEIGHT
  await checkFit(network, height, dictionary.length, model)

  const alphabets = new Map<string, Alphabet>()
  function alphabetFor(language: string): Alphabet {
    // A model's classes are a blank, then its dictionary, then a space.
    const alphabet = alphabets.get(language) ?? ['', ...dictionary.map(spellingOf(language, options.allowlist)), ' ']
    alphabets.set(language, alphabet)
    return alphabet
  }

  async function readFraming(frame: Frame, box: Box, framing: Framing, alphabet: Alphabet): Promise<Glyph[]> {
    const line = linePicture(frame, box, framing, height)
    const { values, shape } = await network.run(line.picture) // [1, steps, classes]
    const glyphs = decodeLattice({ chances: values, steps: shape[1] ?? 0, classes: shape[2] ?? 0 }, alphabet)
    return glyphs.map((glyph) => ({ ...glyph, at: line.toShareOfBox(glyph.at) }))
  }

  return {
    async read(frame, box, language) {
      const [alphabet, length] = [alphabetFor(language), lengthInLines(box)]
      const first = await readFraming(frame, box, FIRST_FRAMING, alphabet)
      const stretch = doubtfulStretch(first, length)
      if (!stretch) return first
      const readings = [first]
      for (const framing of OTHER_FRAMINGS) {
        const again = splice(
          first,
          await readFraming(frame, partOfLine(box, stretch), framing, alphabet),
          stretch,
          length,
        )
        readings.push(again)
        if (textOf(again.filter(isLetter)) === textOf(first.filter(isLetter))) break
      }
      return vote(readings, length)
    },
    dispose: () => network.dispose(),
  }
}
