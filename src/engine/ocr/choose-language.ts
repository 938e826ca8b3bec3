import type { LineBox } from '../../core/ocr/reader.ts'
import { directionOf, lengthInLines } from '../../core/maths/flow.ts'
import { confidenceOf, isLetter, textOf, type BoxReading, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { guessScreenLanguage } from '../../core/language/guess-screen-language.ts'
import { letterOf, scriptOf } from '../../core/language/scripts.ts'
import { sum } from '../../core/maths/statistics.ts'
import { messageOf } from '../../core/user-error.ts'
import { readEach } from './recogniser.ts'
import { findTessdata, type TessdataContext } from './tessdata.ts'
import { tesseractName } from './tesseract-languages.ts'

/** These are tried even if their data must be downloaded. */
const ALWAYS_TRIED = ['ko', 'ru']
/** These, one for each other script, are tried if their data is on this machine. */
const TRIED_IF_PRESENT = ['th', 'ar', 'he', 'el', 'hi']
const PROBED_LINES = 3
const SURE = 0.85
/** Any script has at least this many letters to a line height. */
const MIN_DENSITY = 0.6
const MIN_LETTERS = 4
const MIN_CONFIDENCE = 0.72
/** A script that reads this well is taken without trying the others. */
const CLEAR_WINNER = 0.88

const lengthOf = (readings: readonly BoxReading[]): number => sum(readings.map(({ box }) => lengthInLines(box)))

/** PP-OCR passes over the letters of a script that it does not know, or guesses at a few. */
const isWellRead = ({ box, glyphs }: BoxReading): boolean =>
  confidenceOf(glyphs) > SURE && glyphs.filter(isLetter).length > MIN_DENSITY * lengthInLines(box)

function fitOf(readings: readonly BoxReading[], language: string): number {
  const letter = letterOf(language)
  const own = readings.flatMap(({ glyphs }) => glyphs).filter(({ character }) => letter.test(character))
  return own.length >= Math.max(MIN_LETTERS, MIN_DENSITY * lengthOf(readings)) ? confidenceOf(own) : 0
}

/** Gives a function that names the language of a screen, from what PP-OCR made of it with no language in mind. */
export function languageChooser(
  context: TessdataContext,
): (
  readings: readonly BoxReading[],
  tesseract: (box: LineBox, language: string) => Promise<Glyph[]>,
) => Promise<string> {
  const unavailable = new Set<string>()
  const candidates = (): string[] =>
    [...ALWAYS_TRIED, ...TRIED_IF_PRESENT.filter((language) => findTessdata(tesseractName(language), context))].filter(
      (language) => !unavailable.has(language),
    )

  return async (readings, tesseract) => {
    const sure = readings.filter(({ glyphs }) => confidenceOf(glyphs) > SURE)
    let choice = {
      language: guessScreenLanguage(sure.map(({ glyphs }) => textOf(glyphs)).join(' ')),
      fit: MIN_CONFIDENCE,
    }
    const long = readings.filter(({ box }) => directionOf(box) === 'horizontal' && lengthInLines(box) > 2.5)
    const unread = long.filter((reading) => !isWellRead(reading))
    // English labels are on every screen, so they are weak evidence against another script.
    const share = scriptOf(choice.language) === 'Latn' ? 0.3 : 0.5
    if (lengthOf(unread) <= share * lengthOf(long)) return choice.language

    const probes = unread
      .map(({ box }) => box)
      .sort((a, b) => b.width - a.width)
      .slice(0, PROBED_LINES)
    for (const language of candidates()) {
      try {
        const fit = fitOf(await readEach(probes, (box) => tesseract(box, language)), language)
        if (fit > choice.fit) choice = { language, fit }
        if (fit > CLEAR_WINNER) break
      } catch (error) {
        unavailable.add(language)
        context.onNotice(messageOf(error))
      }
    }
    return choice.language
  }
}
