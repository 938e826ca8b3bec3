import { usesSpaces } from '../../core/language/scripts.ts'
import { rivalsToRead, winnersOf } from '../../core/ocr/finding/contests.ts'
import { falseColumns, rowsOf } from '../../core/ocr/finding/stacked-rows.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import type { BoxReading } from '../../core/ocr/recognising/glyph.ts'
import type { Frame } from '../../core/picture/frame.ts'
import { languageModelOf } from './language-models.ts'
import type { Recognisers } from './recognisers.ts'

/** Where the two networks saw the same one line, PP-OCR's view of it, with ours as its rival. */
function detectorFirst(line: LineBox): LineBox {
  const [rival, ...others] = line.rivals
  if (!rival || rival.slant || rival.contests > 1 || others.length > 0) return line
  return { ...rival, isRuby: line.isRuby, contests: 0, rivals: [{ ...line, contests: 1, rivals: [] }] }
}

/** Reads as many of the lines as it takes to settle which of them are real. */
export async function readLines(
  recognisers: Recognisers,
  frame: Frame,
  boxes: readonly LineBox[],
  from: string,
): ReturnType<Recognisers['readAll']> {
  // Alphabets are read a little better from the detector's boxes.
  const first = from !== 'auto' && usesSpaces(from) ? boxes.map(detectorFirst) : boxes
  const { language, readings } = await recognisers.readAll(frame, first, from)
  const read = async (lines: LineBox[]): Promise<BoxReading[]> =>
    (await recognisers.readAll(frame, lines, language)).readings

  const winners = winnersOf([...readings, ...(await read(rivalsToRead(readings).filter(({ slant }) => !slant)))])
  const stacks = falseColumns(winners, languageModelOf(language))
  if (stacks.length === 0) return { language, readings: winners }
  const rows = await read(stacks.flatMap(({ box }) => rowsOf(frame, box)))
  return { language, readings: winnersOf([...winners.filter((line) => !stacks.includes(line)), ...rows]) }
}
