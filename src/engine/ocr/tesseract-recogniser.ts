import type { Page, PSM, Word, Worker } from 'tesseract.js'
import { paletteOf } from '../../core/picture/ink.ts'
import { spellingOf, type Spelling } from '../../core/ocr/recognising/alphabet.ts'
import { confidenceOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { hasHardEdges, inkOnWhite, type GreyPicture, type Redrawing } from '../../core/ocr/recognising/ink-on-white.ts'
import { linePicture, type Framing } from '../../core/ocr/recognising/line-picture.ts'
import { lengthInLines } from '../../core/maths/flow.ts'
import { voteOnGlyphs } from '../../core/ocr/recognising/vote-on-glyphs.ts'
import type { Recogniser } from './recogniser.ts'
import { obtainTessdata, type TessdataContext } from './tessdata.ts'
import { tesseractName } from './tesseract-languages.ts'
import { startTesseract } from './tesseract-worker.ts'

const HEIGHT = 48
const MARGIN = 3
const SURE = 0.92
/** A reading this much less sure than the best has no vote. */
const FAR_WORSE = 0.12
const ATTEMPTS: readonly (Redrawing & { framing: Framing })[] = [
  { framing: { ends: 0.15, sides: 0, stretch: 1, blur: 0, crisp: false }, test: 'brightness', rounding: 'none' },
  { framing: { ends: 0.15, sides: 0.08, stretch: 0.9, blur: 0, crisp: false }, test: 'colour', rounding: 'slight' },
  { framing: { ends: 0.15, sides: -0.05, stretch: 0.85, blur: 0, crisp: true }, test: 'brightness', rounding: 'full' },
]
/** Tesseract's own search for the line in the picture does more harm than good. */
const RAW_LINE = '13' as PSM
/** Tesseract rates a word by its worst character. This puts its figures on the scale of PP-OCR's. */
const chanceOf = (confidence: number): number => 0.3 + 0.007 * confidence

interface Engine {
  worker: Worker
  spell: Spelling
}

const toPgm = ({ width, height, levels }: GreyPicture): Buffer =>
  Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), new Uint8Array(levels.buffer)])

/** In Korean and Japanese, Tesseract calls each syllable a word. Only the page's text shows the real spaces. */
function spacedWords(page: Page): Word[][] {
  const lines = (page.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines)
  const groups: Word[][] = [[]]
  let read = 0
  for (const word of lines.flatMap((line) => line.words)) {
    groups.at(-1)?.push(word)
    read = page.text.indexOf(word.text, read) + word.text.length
    if (/\s/.test(page.text.charAt(read))) groups.push([])
  }
  return groups.filter((group) => group.length > 0)
}

/** Here `at` is in pixels. Tesseract places single characters badly, so they are spread evenly over their word. */
function glyphsOf(page: Page): Glyph[] {
  const groups = spacedWords(page)
  return groups.flatMap((words, index) => {
    const start = Math.min(...words.map(({ bbox }) => bbox.x0))
    // A word's box may run on over the next ones.
    const next = groups[index + 1]?.[0]?.bbox.x0 ?? Infinity
    const end = Math.min(Math.max(...words.map(({ bbox }) => bbox.x1)), next > start ? next : Infinity)
    const guesses = words.flatMap(({ text, confidence }) =>
      Array.from(text, (character) => ({ character, chance: chanceOf(confidence) })),
    )
    const glyphs = guesses.map((guess, i) => ({
      ...guess,
      at: start + ((i + 0.5) * (end - start)) / guesses.length,
      rivals: [],
    }))
    return [...glyphs, { character: ' ', chance: confidenceOf(glyphs), at: end, rivals: [] }]
  })
}

export function openTesseractRecogniser(allowlist: string, context: TessdataContext): Recogniser {
  const engines = new Map<string, Engine>()

  async function engineFor(language: string): Promise<Engine> {
    const running = engines.get(language)
    if (running) return running
    const name = tesseractName(language)
    const worker = await startTesseract(name, await obtainTessdata(name, context))
    const engine = { worker, spell: spellingOf(language, allowlist) }
    engines.set(language, engine)
    await worker.setParameters({
      tessedit_pageseg_mode: RAW_LINE,
      preserve_interword_spaces: '1',
      user_defined_dpi: '300',
      tessedit_do_invert: '0',
    })
    return engine
  }

  return {
    async read(frame, box, language) {
      const { worker, spell } = await engineFor(language)
      const palette = paletteOf(frame, box)
      const readings: Glyph[][] = []
      const isBlocky = hasHardEdges(frame, box, palette)
      for (const { framing, test, rounding } of ATTEMPTS) {
        const line = linePicture(frame, box, framing, HEIGHT)
        const print = inkOnWhite(line.picture, palette, { test, rounding: isBlocky ? 'full' : rounding }, MARGIN)
        const { data } = await worker.recognize(toPgm(print), {}, { text: true, blocks: true })
        const glyphs = glyphsOf(data)
          .filter(({ character }) => spell(character) !== undefined)
          .map((glyph) => ({ ...glyph, at: line.toShareOfBox((glyph.at + print.left) / line.picture.width) }))
        readings.push(glyphs)
        if (confidenceOf(readings[0] ?? []) > SURE) break
      }
      const top = Math.max(...readings.map(confidenceOf))
      return voteOnGlyphs(
        readings.filter((glyphs) => confidenceOf(glyphs) > top - FAR_WORSE),
        lengthInLines(box),
      )
    },
    async dispose() {
      await Promise.all([...engines.values()].map(({ worker }) => worker.terminate()))
      engines.clear()
    },
  }
}
