import type { Frame } from '../../core/frame.ts'
import type { Box } from '../../core/geometry.ts'
import type { Glyph } from '../../core/ocr/ctc.ts'
import { confidenceOf } from '../../core/ocr/glyphs-to-lines.ts'
import { guessLanguage } from '../../core/ocr/guess-language.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { scriptOf } from '../../core/scripts.ts'
import type { NetworkOptions } from './network.ts'
import { openPaddleRecogniser } from './paddle-recogniser.ts'
import type { Recogniser } from './recogniser.ts'
import type { TessdataContext } from './tessdata.ts'
import { openTesseractRecogniser } from './tesseract-recogniser.ts'

export interface BoxReading {
  box: Box
  glyphs: Glyph[]
}

/** Both recognisers, and the choice between them. */
export interface Recognisers {
  readAll(frame: Frame, boxes: readonly Box[], from: string): Promise<{ language: string; readings: BoxReading[] }>
  dispose(): Promise<void>
}

const PADDLE_SCRIPTS = new Set(['Jpan', 'Hans', 'Hant', 'Latn'])

export async function openRecognisers(
  options: ReadOptions,
  context: NetworkOptions & TessdataContext,
): Promise<Recognisers> {
  const paddle = await openPaddleRecogniser(options, context)
  const tesseract = openTesseractRecogniser(options.allowlist, context)
  const recogniserFor = (language: string): Recogniser =>
    options.engine === 'paddle' && (options.customModel || PADDLE_SCRIPTS.has(scriptOf(language))) ? paddle : tesseract

  async function readEach(
    recogniser: Recogniser,
    frame: Frame,
    boxes: readonly Box[],
    language: string,
  ): Promise<BoxReading[]> {
    const readings: BoxReading[] = []
    for (const box of boxes) readings.push({ box, glyphs: await recogniser.read(frame, box, language) })
    return readings
  }

  return {
    async readAll(frame, boxes, from) {
      if (from !== 'auto') return { language: from, readings: await readEach(recogniserFor(from), frame, boxes, from) }
      const readings = await readEach(paddle, frame, boxes, from)
      const sure = readings.filter(({ glyphs }) => confidenceOf(glyphs) > 0.85)
      return {
        language: guessLanguage(sure.map(({ glyphs }) => glyphs.map((g) => g.character).join('')).join(' ')),
        readings,
      }
    },
    dispose: async () => {
      await Promise.all([paddle.dispose(), tesseract.dispose()])
    },
  }
}
