import { isRightToLeft, scriptOf } from '../../core/language/scripts.ts'
import { centre, right, union, type Box } from '../../core/maths/geometry.ts'
import { quantile } from '../../core/maths/statistics.ts'
import { splitChain } from '../../core/ocr/grouping/chains.ts'
import { directionOf, lengthInLines } from '../../core/maths/flow.ts'
import { confidenceOf, isLetter, isSpace, textOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { lineInk } from '../../core/ocr/recognising/line-ink.ts'
import {
  isLatinWord,
  isSuspect,
  setApart,
  stemsOf,
  stretchOf,
  withStem,
  wordsOf,
} from '../../core/ocr/recognising/mixed-rows.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { paletteOf } from '../../core/picture/ink.ts'
import { languageModelOf } from './language-models.ts'
import type { Recogniser } from './recogniser.ts'

const SURE_TESSERACT = 0.9
const SURE_LATIN = 0.95
/** This bounds the cost of a row that Tesseract can make little of. */
const MAX_SUSPECTS = 4

const inPixels = (glyphs: readonly Glyph[], { x, width }: Box): Glyph[] =>
  glyphs.map((glyph) => ({ ...glyph, at: x + glyph.at * width }))

/** Reads a row with Tesseract, and the Latin words and numbers in it with PP-OCR. */
export async function readMixedRow(
  { tesseract, paddle }: { tesseract: Recogniser; paddle: Recogniser },
  frame: Frame,
  row: Box,
  language: string,
): Promise<Glyph[]> {
  const own = await tesseract.read(frame, row, language)
  if (directionOf(row) === 'vertical') return own
  if (confidenceOf(own) <= SURE_TESSERACT) {
    const latin = await paddle.read(frame, row, 'en')
    const letters = Math.max(0.9 * lengthInLines(row), 0.7 * own.filter(isLetter).length)
    if (latin.filter(isLetter).length >= letters && confidenceOf(latin) > SURE_LATIN) return latin
  }
  if (isRightToLeft(language) || confidenceOf(own) < 0.5) return own

  const inked = wordsOf(lineInk(frame, row, 'horizontal', paletteOf(frame, row)), row)
  const size = quantile(
    inked.map((marks) => union(marks).height),
    0.6,
  )

  async function mended(word: readonly Glyph[]): Promise<Glyph[] | undefined> {
    const middle = word[Math.floor(word.length / 2)]!.at
    const marks = inked.find((each) => middle > each[0]!.x && middle < right(each.at(-1)!)) ?? []
    for (const stem of stemsOf(marks, size, scriptOf(language) === 'Kore')) {
      const { picture, box, origin } = setApart(frame, stretchOf(stem.marks, row))
      const latin = inPixels(await paddle.read(picture, box, 'en'), origin).filter((glyph) => !isSpace(glyph))
      if (!isLatinWord(latin, stem.marks.length, languageModelOf('en'))) continue
      // Tesseract may have read it well, or have cut the word in two.
      const isWhole = placed.every(
        (glyph) =>
          isSpace(glyph) ||
          word.includes(glyph) ||
          Math.abs(glyph.at - centre(union(marks)).x) > union(marks).width / 2,
      )
      return isWhole && !textOf(word).includes(textOf(latin)) ? withStem(word, latin, stem.syllables) : undefined
    }
    return undefined
  }

  const placed = inPixels(own, row)
  const words = splitChain(placed, (i) => !isSpace(placed[i]!) && !isSpace(placed[i - 1]!))
  for (const word of words.filter((each) => !isSpace(each[0]!) && isSuspect(each)).slice(0, MAX_SUSPECTS))
    words[words.indexOf(word)] = (await mended(word)) ?? word
  return words.flat().map((glyph) => ({ ...glyph, at: (glyph.at - row.x) / row.width }))
}
