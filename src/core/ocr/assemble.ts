// From what was read in each box to the blocks of a screen.
import { isForeign, type FindModel } from '../language/is-foreign.ts'
import { intersection, roundOut, wholeBox, type Box } from '../maths/geometry.ts'
import type { Frame } from '../picture/frame.ts'
import type { Block } from '../text/text-block.ts'
import { isFurigana } from './grouping/furigana.ts'
import { groupLines, groupPieces } from './grouping/group-lines.ts'
import { BUTTON, type Row } from './grouping/join-rows.ts'
import { ruleBetween } from './grouping/rule-between.ts'
import { survey } from './grouping/survey.ts'
import type { ReadOptions } from './read-options.ts'
import { confidenceOf, textOf, type BoxReading } from './recognising/glyph.ts'
import { glyphsToPieces, type Piece, type SourceLanguage } from './recognising/glyphs-to-pieces.ts'
import { reasonToDrop } from './recognising/is-text.ts'
import type { Witness } from './witness.ts'

export interface Assembly extends Pick<ReadOptions, 'minConfidence' | 'keepFurigana'> {
  frame: Frame
  language: string
  modelOf: FindModel
  nameButton(badge: Box): Promise<string>
  witness?: Witness | undefined
}

async function withButtonsNamed(row: Row, assembly: Assembly): Promise<Row> {
  let { text } = row
  for (const badge of row.buttons) text = text.replace(BUTTON, await assembly.nameButton(badge))
  return { ...row, text }
}

/** A line is judged whole, so that a short word in a sentence needs no more confidence than the sentence. */
function piecesOfText({ box, glyphs }: BoxReading, assembly: Assembly, language: string): Piece[] {
  const line = { text: textOf(glyphs), confidence: confidenceOf(glyphs) }
  const reason = reasonToDrop(line, box.score, assembly.minConfidence)
  if (reason) assembly.witness?.dropped(line.text, box, reason)
  return reason ? [] : glyphsToPieces(assembly.frame, box, glyphs, language)
}

/** The blocks are in no order yet, and only choices have their role. */
export async function assemble(readings: readonly BoxReading[], assembly: Assembly): Promise<Block[]> {
  const { frame, language, modelOf, keepFurigana, witness } = assembly
  const source: SourceLanguage = { language, model: modelOf(language) }
  async function rowsOf(pieces: readonly Piece[]): Promise<Row[]> {
    const rows: Row[] = []
    for (const row of groupPieces(survey(frame, pieces), source)) {
      const box = intersection(roundOut(row.box), wholeBox(frame))
      if (box) rows.push(await withButtonsNamed({ ...row, box }, assembly))
    }
    return rows
  }
  const isRuled = (upper: Row, lower: Row): boolean => ruleBetween(frame, upper.flow, lower.flow, upper.direction)
  const blocksOf = (some: readonly Row[]): Block[] => groupLines({ ...source, rows: some, isRuled })

  const pieces = readings.flatMap((reading) => piecesOfText(reading, assembly, language))
  const ruby = pieces.filter((piece) => piece.isRuby || isFurigana(piece, pieces))
  if (!keepFurigana) for (const { text, box } of ruby) witness?.dropped(text, box, 'It is furigana.')
  const rows = await rowsOf(pieces.filter((piece) => !ruby.includes(piece)))
  const foreign = rows.filter(({ text }) => isForeign(text, language, modelOf))
  return [
    ...blocksOf(rows.filter((row) => !foreign.includes(row))),
    ...(await rowsOf(keepFurigana ? ruby : [])).flatMap((row) => blocksOf([row])),
    ...blocksOf(foreign).map((block): Block => ({ ...block, foreign: true })),
  ]
}
