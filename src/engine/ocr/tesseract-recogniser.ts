import type { Page, PSM, Worker } from 'tesseract.js'
import { characterFilter } from '../../core/ocr/alphabet.ts'
import type { Glyph } from '../../core/ocr/ctc.ts'
import { inkOnWhite, type GreyPicture } from '../../core/ocr/ink-on-white.ts'
import { linePicture, type View } from '../../core/ocr/line-picture.ts'
import type { Recogniser } from './recogniser.ts'
import { obtainTessdata, type TessdataContext } from './tessdata.ts'
import { tesseractName } from './tesseract-languages.ts'
import { startTesseract } from './tesseract-worker.ts'

const HEIGHT = 48
const MARGIN = 8
const VIEW: View = { ends: 0.15, sides: 0, stretch: 1, blur: 0 }
const SINGLE_LINE = '7' as PSM

const toPgm = ({ width, height, levels }: GreyPicture): Buffer =>
  Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), new Uint8Array(levels.buffer)])

/** Here `at` is in pixels. */
function glyphsOf(page: Page): Glyph[] {
  const lines = (page.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines)
  return lines
    .flatMap((line) => line.words)
    .flatMap(({ text, bbox, confidence }) => {
      const characters = Array.from(text)
      const glyph = (character: string, share: number): Glyph => ({
        character,
        chance: confidence / 100,
        at: bbox.x0 + share * (bbox.x1 - bbox.x0),
        rivals: [],
      })
      return [...characters.map((character, i) => glyph(character, (i + 0.5) / characters.length)), glyph(' ', 1)]
    })
}

export function openTesseractRecogniser(allowlist: string, context: TessdataContext): Recogniser {
  const workers = new Map<string, Worker>()

  async function workerFor(language: string): Promise<Worker> {
    const name = tesseractName(language)
    const running = workers.get(name)
    if (running) return running
    const worker = await startTesseract(name, await obtainTessdata(name, context))
    workers.set(name, worker)
    await worker.setParameters({ tessedit_pageseg_mode: SINGLE_LINE, user_defined_dpi: '300', tessedit_do_invert: '0' })
    return worker
  }

  return {
    async read(frame, box, language) {
      const worker = await workerFor(language)
      const line = linePicture(frame, box, VIEW, HEIGHT)
      const { data } = await worker.recognize(toPgm(inkOnWhite(line.picture, MARGIN)), {}, { text: true, blocks: true })
      const isAllowed = characterFilter(language, allowlist)
      return glyphsOf(data)
        .filter(({ character }) => isAllowed(character))
        .map((glyph) => ({ ...glyph, at: line.toShareOfBox((glyph.at - MARGIN) / line.picture.width) }))
    },
    async dispose() {
      await Promise.all([...workers.values()].map((worker) => worker.terminate()))
      workers.clear()
    },
  }
}
