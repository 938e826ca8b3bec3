// From what a recogniser read in each box to the blocks of a screen.
import { isForeign, type FindModel } from '../language/is-foreign.ts'
import { intersection, roundOut, wholeBox, type Box } from '../maths/geometry.ts'
import type { Block } from '../text/text-block.ts'
import { isFurigana } from './grouping/furigana.ts'
import { groupLines, groupPieces } from './grouping/group-lines.ts'
import { BUTTON, type Row } from './grouping/join-rows.ts'
import { ruleBetween } from './grouping/rule-between.ts'
import { survey } from './grouping/survey.ts'
import type { ReadOptions } from './read-options.ts'
import type { TextFrame } from './reader.ts'
import type { BoxReading } from './recognising/glyph.ts'
import { glyphsToPieces, type Piece, type Tongue } from './recognising/glyphs-to-pieces.ts'
import { isAwaited, isStray, mayBeText, textAmong } from './recognising/is-text.ts'

export interface Assembly extends Pick<ReadOptions, 'minConfidence' | 'keepFurigana'> {
  frame: TextFrame
  language: string
  modelOf: FindModel
  nameButton(badge: Box): Promise<string>
}

async function withButtonsNamed(row: Row, assembly: Assembly): Promise<Row> {
  let { text } = row
  for (const badge of row.buttons) text = text.replace(BUTTON, await assembly.nameButton(badge))
  return { ...row, text }
}

/** Without what is no text: icons, scenery and, unless it is wanted, furigana. */
function rowsOfText(readings: readonly BoxReading[], assembly: Assembly, tongue: Tongue): Row[] {
  const { frame, minConfidence, keepFurigana } = assembly
  const rowsOf = (pieces: readonly Piece[]): Row[] => groupPieces(survey(frame, pieces), tongue)
  const inBoxes = readings.map(({ box, glyphs }) => glyphsToPieces(frame, box, glyphs, tongue))
  if (isAwaited(inBoxes.flat(), frame.lineHeight, minConfidence)) return rowsOf(inBoxes.flat())

  const read = inBoxes.filter((pieces) => pieces.some((piece) => mayBeText(piece, minConfidence))).flat()
  const pieces = read.filter((piece) => (isFurigana(piece, read) ? keepFurigana : !isStray(piece, read)))
  return textAmong(rowsOf(pieces), tongue, minConfidence)
}

/** The blocks are in no order yet, and only choices have their role. */
export async function assemble(readings: readonly BoxReading[], assembly: Assembly): Promise<Block[]> {
  const { frame, language, modelOf, keepFurigana } = assembly
  const tongue = { language, model: modelOf(language) }
  const rows: Row[] = []
  for (const row of rowsOfText(readings, assembly, tongue)) {
    const box = intersection(roundOut(row.box), wholeBox(frame))
    if (box) rows.push(await withButtonsNamed({ ...row, box }, assembly))
  }

  const isRuled = (upper: Row, lower: Row): boolean => ruleBetween(frame, upper.flow, lower.flow, upper.direction)
  const blocksOf = (some: readonly Row[]): Block[] => groupLines({ ...tongue, rows: some, isRuled })
  const foreign = rows.filter(({ text }) => isForeign(text, language, modelOf))
  const ruby = keepFurigana ? rows.filter((row) => isFurigana(row, rows)) : []
  return [
    ...blocksOf(rows.filter((row) => !foreign.includes(row) && !ruby.includes(row))),
    ...ruby.flatMap((row) => blocksOf([row])),
    ...blocksOf(foreign).map((block): Block => ({ ...block, foreign: true })),
  ]
}
