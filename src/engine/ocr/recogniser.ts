import type { Frame } from '../../core/picture/frame.ts'
import type { Box } from '../../core/maths/geometry.ts'
import type { LineBox } from '../../core/ocr/reader.ts'
import type { BoxReading, Glyph } from '../../core/ocr/recognising/glyph.ts'

/** Reads one row or column of text. */
export interface Recogniser {
  /** Each glyph's `at` is a share of the box's length. */
  read: (frame: Frame, box: Box, language: string) => Promise<Glyph[]>
  dispose(): Promise<void>
}

export async function readEach(
  boxes: readonly LineBox[],
  read: (box: LineBox) => Promise<Glyph[]>,
): Promise<BoxReading[]> {
  const readings: BoxReading[] = []
  for (const box of boxes) readings.push({ box, glyphs: await read(box) })
  return readings
}
