// Rows of one or two glyphs, such as a stat sheet's, look just like a column. Only language tells them apart.
import type { LanguageModel } from '../../language/language-model.ts'
import { directionOf } from '../../maths/flow.ts'
import { sum } from '../../maths/statistics.ts'
import type { Frame } from '../../picture/frame.ts'
import type { LineBox } from '../reader.ts'
import { textOf, type BoxReading } from '../recognising/glyph.ts'
import { squaresOf } from '../recognising/unstack.ts'
import { lineBoxesOf } from './line-boxes.ts'

/** In nats. Letters that follow from each other by this much are words. */
const COHESION = 2

function holdsWords({ glyphs }: BoxReading, model: LanguageModel): boolean {
  const text = model.plainForm(textOf(glyphs).replace(/[\p{ASCII}\p{N}]/gu, ''))
  return sum(Array.from(text, (letter) => model.cost('', letter))) - model.cost('', text) > COHESION
}

/** The columns of a screen, unless one of them shows that it has vertical text. */
export function falseColumns(readings: readonly BoxReading[], model: LanguageModel | undefined): BoxReading[] {
  const columns = readings.filter(({ box, glyphs }) => directionOf(box) === 'vertical' && glyphs.length > 1)
  return !model || columns.some((column) => holdsWords(column, model)) ? [] : columns
}

export function rowsOf(frame: Frame, { letters, score }: LineBox): LineBox[] {
  const inSquare = ({ y, height }: LineBox['letters']): number => y + (height - letters.width) / 2
  const boxes = squaresOf(frame, letters).map((square) => ({ ...square, y: inSquare(square), height: letters.width }))
  return lineBoxesOf(boxes.map((box) => ({ kind: 'row', box, score })))
}
