import type { Frame } from '../../core/picture/frame.ts'
import type { Box } from '../../core/maths/geometry.ts'
import { spellingOf } from '../../core/ocr/recognising/alphabet.ts'
import { decodeLattice, type Alphabet } from '../../core/ocr/recognising/ctc.ts'
import { isLetter, textOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { directionOf, lengthInLines, partOfLine } from '../../core/maths/flow.ts'
import { linePicture, type Framing } from '../../core/ocr/recognising/line-picture.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { doubtfulStretch, splice, voteOnGlyphs } from '../../core/ocr/recognising/vote-on-glyphs.ts'
import { isForeign } from '../../core/language/is-foreign.ts'
import { isRightToLeft } from '../../core/language/scripts.ts'
import { bareRow, isHalfWidth } from '../../core/ocr/recognising/half-width.ts'
import { inRightToLeftOrder } from '../../core/ocr/recognising/right-to-left.ts'
import { isOneGlyphOf, rowOfCopies, surestCopy } from '../../core/ocr/recognising/lone-glyph.ts'
import type { TextFrame } from '../../core/ocr/reader.ts'
import { languageModelOf } from './language-models.ts'
import type { NetworkOptions } from './network.ts'
import type { Recogniser } from './recogniser.ts'
import { openRecognitionModel } from './recognition-model.ts'

/** A slight blur reads pixel fonts better, and smooth ones as well. Narrowing saves time. */
const FIRST_FRAMING: Framing = { ends: 0.25, sides: 0, stretch: 0.85, blur: 4, crisp: true }
const OTHER_FRAMINGS: readonly Framing[] = [
  { ends: 0.25, sides: 0.12, stretch: 1.05, blur: 9, crisp: false },
  { ends: 0.4, sides: -0.08, stretch: 0.9, blur: 1, crisp: true },
]

export const FRAMINGS: readonly Framing[] = [FIRST_FRAMING, ...OTHER_FRAMINGS]
/** Half-width kana are widened to the shapes that the recogniser knows. */
const WIDE_FRAMINGS: readonly Framing[] = [1.25, 1.5, 1.8].map((stretch) => ({ ...FIRST_FRAMING, stretch, blur: 1 }))
/** The chance below which a glyph's first reading says nothing. */
const LEGIBLE = 0.5

export interface PaddleRecogniser extends Recogniser {
  /** One reading, with no second look at what is in doubt. */
  glance: Recogniser['read']
}

export async function openPaddleRecogniser(options: ReadOptions, runtime: NetworkOptions): Promise<PaddleRecogniser> {
  const model = await openRecognitionModel(options, runtime)
  const alphabets = new Map<string, Alphabet>()
  function alphabetFor(language: string): Alphabet {
    const known = alphabets.get(language)
    if (known) return known
    const spell = spellingOf(language, options.allowlist)
    const alphabet = model.characters.map((character) => character && spell(character))
    alphabets.set(language, alphabet)
    return alphabet
  }

  /** Gives a function that decodes the line with any alphabet. */
  async function look(frame: Frame, box: Box, framing: Framing): Promise<(alphabet: Alphabet) => Glyph[]> {
    const line = linePicture(frame, box, framing, model.height)
    const lattice = await model.run(line.picture)
    return (alphabet) =>
      decodeLattice(lattice, alphabet).map((glyph) => ({ ...glyph, at: line.toShareOfBox(glyph.at) }))
  }

  async function read(frame: TextFrame, box: Box, language: string): Promise<Glyph[]> {
    const [alphabet, length] = [alphabetFor(language), lengthInLines(box)]
    const decode = await look(frame, box, FIRST_FRAMING)
    // Held to the wrong alphabet, a row in another language would become nonsense in this one.
    const asWritten = language === 'auto' ? [] : decode(alphabetFor('auto'))
    if (isForeign(textOf(asWritten), language, languageModelOf)) return asWritten
    const first = decode(alphabet)
    if (isOneGlyphOf(box, frame.lineHeight) && !first.some(({ chance }) => chance > LEGIBLE)) {
      return surestCopy(decodeLattice(await model.run(rowOfCopies(frame, box, model.height)), alphabet))
    }
    const readings: Glyph[][] = []
    if (directionOf(box) === 'horizontal' && isHalfWidth(first, 1 / length)) {
      const bare = bareRow(frame, box)
      for (const framing of WIDE_FRAMINGS) readings.push((await look(bare.picture, bare.box, framing))(alphabet))
      return bare.withMarks(voteOnGlyphs(readings, length))
    }

    const stretch = doubtfulStretch(first, length)
    if (!stretch) return first
    for (const framing of OTHER_FRAMINGS) {
      const again = splice(first, (await look(frame, partOfLine(box, stretch), framing))(alphabet), stretch, length)
      readings.push(again)
      if (textOf(again.filter(isLetter)) === textOf(first.filter(isLetter))) break
    }
    return voteOnGlyphs([first, ...readings], length)
  }

  return {
    async read(frame, box, language) {
      const glyphs = await read(frame, box, language)
      return language !== 'auto' && isRightToLeft(language) ? inRightToLeftOrder(glyphs) : glyphs
    },
    glance: async (frame, box, language) => (await look(frame, box, FIRST_FRAMING))(alphabetFor(language)),
    dispose: () => model.dispose(),
  }
}
