import { isForeign } from '../../core/language/is-foreign.ts'
import { scriptOf } from '../../core/language/scripts.ts'
import type { Box } from '../../core/maths/geometry.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import { spellingOf } from '../../core/ocr/recognising/alphabet.ts'
import { textOf, type BoxReading, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { alone } from '../../core/ocr/recognising/line-picture.ts'
import { weighRivals } from '../../core/ocr/spelling/weigh-rivals.ts'
import type { Witness } from '../../core/ocr/witness.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { messageOf } from '../../core/user-error.ts'
import type { ModelInfo } from '../models/catalogue.ts'
import { languageChooser } from './choose-language.ts'
import { languageModelOf } from './language-models.ts'
import type { NetworkOptions } from './network.ts'
import { openPaddleRecogniser } from './paddle-recogniser.ts'
import { openPixelRecogniser } from './pixel-recogniser.ts'
import { readJapanese } from './read-japanese.ts'
import { readMixedRow } from './read-mixed-row.ts'
import { readEach, type Recogniser } from './recogniser.ts'
import { obtainScriptModel, scriptModelOf, type ScriptModelContext } from './script-models.ts'
import { openTesseractRecogniser } from './tesseract-recogniser.ts'

/** All the recognisers, and the choice between them. */
export interface Recognisers {
  readAll(frame: Frame, boxes: readonly LineBox[], from: string): Promise<{ language: string; readings: BoxReading[] }>
  /** Reads a letter or a symbol by its shape alone. */
  readSign(frame: Frame, box: Box): Promise<Glyph[]>
  dispose(): Promise<void>
}

const PADDLE_SCRIPTS = new Set(['Jpan', 'Hans', 'Hant', 'Latn'])

export async function openRecognisers(
  options: ReadOptions,
  context: NetworkOptions & ScriptModelContext & { witness?: Witness | undefined },
): Promise<Recognisers> {
  const paddle = await openPaddleRecogniser(options, context)
  const pixel = await openPixelRecogniser(options.allowlist, context)
  const tesseract = openTesseractRecogniser(options.allowlist, context)
  const chooseLanguage = languageChooser(context)
  // PP-OCRv6 lacks most of the stacked accents of Vietnamese. A model with its own dictionary may have any script.
  const isForPaddle = (language: string): boolean =>
    options.engine === 'paddle' &&
    (Boolean(options.customModel && options.customDictionary) ||
      (PADDLE_SCRIPTS.has(scriptOf(language)) && language !== 'vi'))

  // A user's own model was trained for the game, so it is not second-guessed.
  const hasTwoRecognisers = (language: string): boolean =>
    language === 'ja' && isForPaddle(language) && !options.customModel

  /** By model. One that could not be had is not asked for again. */
  const downloaded = new Map<string, Recogniser | undefined>()
  async function openScriptModel(model: ModelInfo): Promise<Recogniser | undefined> {
    try {
      const files = await obtainScriptModel(model, context)
      return files && (await openPaddleRecogniser({ ...options, ...files }, context))
    } catch (error) {
      context.onNotice(`Reading with Tesseract, since ${model.name} is not available: ${messageOf(error)}`)
      return undefined
    }
  }

  async function read(whole: Frame, line: LineBox, language: string): Promise<Glyph[]> {
    if (hasTwoRecognisers(language)) return readJapanese({ paddle, pixel, witness: context.witness }, whole, line)
    const [frame, box] = alone(whole, line)
    if (isForPaddle(language)) return paddle.read(frame, box, language)
    if (options.engine === 'tesseract' || scriptOf(language) === 'Latn') return tesseract.read(frame, box, language)
    const model = scriptModelOf(language, context)
    if (model && !downloaded.has(model.id)) downloaded.set(model.id, await openScriptModel(model))
    const own = model && downloaded.get(model.id)
    return own ? own.read(frame, box, language) : readMixedRow({ tesseract, paddle }, frame, box, language)
  }

  function spelled(language: string, readings: BoxReading[]): { language: string; readings: BoxReading[] } {
    const [model, spell] = [languageModelOf(language), spellingOf(language, options.allowlist)]
    const weighed = (glyphs: Glyph[]): Glyph[] =>
      model && !isForeign(textOf(glyphs), language, languageModelOf)
        ? weighRivals(glyphs, model, (character) => spell(character) === character)
        : glyphs
    return { language, readings: readings.map(({ box, glyphs }) => ({ box, glyphs: weighed(glyphs) })) }
  }

  return {
    async readAll(frame, boxes, from) {
      if (from !== 'auto') return spelled(from, await readEach(boxes, (box) => read(frame, box, from)))
      const first = await readEach(boxes, (box) => paddle.read(...alone(frame, box), from))
      const language = await chooseLanguage(first, (box, tried) => tesseract.read(...alone(frame, box), tried))
      const spell = spellingOf(language, options.allowlist)
      const fits = ({ glyphs }: BoxReading): boolean => glyphs.every(({ character }) => spell(character) === character)
      const fitting = new Map(
        (isForPaddle(language) && !hasTwoRecognisers(language) ? first.filter(fits) : []).map(({ box, glyphs }) => [
          box,
          glyphs,
        ]),
      )
      return spelled(language, await readEach(boxes, async (box) => fitting.get(box) ?? read(frame, box, language)))
    },
    readSign: (frame, box) => paddle.read(frame, box, 'auto'),
    async dispose() {
      await Promise.all([paddle, pixel, tesseract, ...downloaded.values()].map(async (each) => each?.dispose()))
    },
  }
}
