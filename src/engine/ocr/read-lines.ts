import { rivalsToRead, winnersOf } from '../../core/ocr/finding/contests.ts'
import { falseColumns, rowsOf } from '../../core/ocr/finding/stacked-rows.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import type { BoxReading } from '../../core/ocr/recognising/glyph.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { languageModelOf } from './language-models.ts'
import type { Recognisers } from './recognisers.ts'

/** Reads as many of the lines as it takes to settle which of them are real. */
export async function readLines(
  recognisers: Recognisers,
  frame: Frame,
  boxes: readonly LineBox[],
  from: string,
): ReturnType<Recognisers['readAll']> {
  const { language, readings } = await recognisers.readAll(frame, boxes, from)
  const read = async (lines: LineBox[]): Promise<BoxReading[]> =>
    (await recognisers.readAll(frame, lines, language)).readings

  const winners = winnersOf([...readings, ...(await read(rivalsToRead(readings).filter(({ slant }) => !slant)))])
  const stacks = falseColumns(winners, languageModelOf(language))
  if (stacks.length === 0) return { language, readings: winners }
  const rows = await read(stacks.flatMap(({ box }) => rowsOf(frame, box)))
  return { language, readings: winnersOf([...winners.filter((line) => !stacks.includes(line)), ...rows]) }
}
