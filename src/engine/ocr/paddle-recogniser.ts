import type { Frame } from '../../core/picture/frame.ts'
import type { Box } from '../../core/maths/geometry.ts'
import { spellingOf } from '../../core/ocr/recognising/alphabet.ts'
import { decodeLattice, type Alphabet } from '../../core/ocr/recognising/ctc.ts'
import { textOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { linePicture, type Framing } from '../../core/ocr/recognising/line-picture.ts'
import type { ReadOptions } from '../../core/ocr/read-options.ts'
import { isForeign } from '../../core/language/is-foreign.ts'
import { isRightToLeft } from '../../core/language/scripts.ts'
import { inRightToLeftOrder } from '../../core/ocr/recognising/right-to-left.ts'
import { languageModelOf } from './language-models.ts'
import type { NetworkOptions } from './network.ts'
import type { Recogniser } from './recogniser.ts'
import { openRecognitionModel } from './recognition-model.ts'

/** A slight blur reads pixel fonts better, and smooth ones as well. Narrowing saves time. */
export const FRAMING: Framing = { ends: 0.25, sides: 0, stretch: 0.85, blur: 4, crisp: true }

export async function openPaddleRecogniser(options: ReadOptions, runtime: NetworkOptions): Promise<Recogniser> {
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

  async function read(frame: Frame, box: Box, language: string): Promise<Glyph[]> {
    const line = linePicture(frame, box, FRAMING, model.height)
    const lattice = await model.run(line.picture)
    const decoded = (as: string): Glyph[] =>
      decodeLattice(lattice, alphabetFor(as)).map((glyph) => ({ ...glyph, at: line.toShareOfBox(glyph.at) }))
    const asWritten = decoded('auto')
    // Held to the wrong alphabet, a row in another language would become nonsense in this one.
    if (language === 'auto' || isForeign(textOf(asWritten), language, languageModelOf)) return asWritten
    return isRightToLeft(language) ? inRightToLeftOrder(decoded(language)) : decoded(language)
  }

  return { read, dispose: () => model.dispose() }
}
