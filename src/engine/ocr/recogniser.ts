import type { Frame } from '../../core/frame.ts'
import type { Box } from '../../core/geometry.ts'
import type { Glyph } from '../../core/ocr/ctc.ts'

/** Reads one row or column of text. */
export interface Recogniser {
  /** Each glyph's `at` is a share of the box's length. */
  read(frame: Frame, box: Box, language: string): Promise<Glyph[]>
  dispose(): Promise<void>
}
