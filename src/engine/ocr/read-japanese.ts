// Japanese has two recognisers. Ours is the better one for pixel fonts, columns and half-width kana, and is far quicker.
import { isForeign } from '../../core/language/is-foreign.ts'
import { directionOf, lengthInLines } from '../../core/maths/flow.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import { textOf, type Glyph } from '../../core/ocr/recognising/glyph.ts'
import { alone } from '../../core/ocr/recognising/line-picture.ts'
import { unstacked } from '../../core/ocr/recognising/unstack.ts'
import { standsAlone, withSecondOpinion, type PixelReading } from '../../core/ocr/recognising/second-opinion.ts'
import type { Witness } from '../../core/ocr/witness.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { languageModelOf } from './language-models.ts'
import type { Recogniser } from './recogniser.ts'
import type { PixelRecogniser } from './pixel-recogniser.ts'

interface Readers {
  paddle: Recogniser
  pixel: PixelRecogniser
  witness?: Witness | undefined
}

/** Each glyph's `at` is a share of the line's box. */
async function readByPixels(pixel: PixelRecogniser, frame: Frame, line: LineBox): Promise<PixelReading> {
  const { letters } = line
  const column = directionOf(line) === 'vertical' ? unstacked(frame, letters) : undefined
  const placeOf = (at: number): number =>
    column ? (column.toHeight(at) - line.y) / line.height : (letters.x + at * letters.width - line.x) / line.width
  const { glyphs, pixelated } = await pixel.read(column?.frame ?? frame, column?.letters ?? letters)
  // PP-OCR sees a column on its side, so ours is trusted there as it is for a pixel font.
  return { pixelated: column ? 1 : pixelated, glyphs: glyphs.map((glyph) => ({ ...glyph, at: placeOf(glyph.at) })) }
}

export async function readJapanese({ paddle, pixel, witness }: Readers, frame: Frame, line: LineBox): Promise<Glyph[]> {
  const own = await readByPixels(pixel, frame, line)
  witness?.read(frame, line, 'pixel recogniser', own.glyphs)
  if (standsAlone(own)) return own.glyphs
  const other = await paddle.read(...alone(frame, line), 'ja')
  witness?.read(frame, line, 'PP-OCR', other)
  // Ours knows only Japanese, and would spoil a subtitle in a second language.
  if (isForeign(textOf(other), 'ja', languageModelOf)) return other
  return withSecondOpinion(own, other, lengthInLines(line))
}
