import type { Box } from '../maths/geometry.ts'
import type { Frame } from '../picture/frame.ts'
import type { Find, LineMap } from './finding/line-map.ts'
import type { LineBox } from './reader.ts'
import type { Glyph } from './recognising/glyph.ts'

/** Is told what each stage of reading saw, for `kasane image --explain`. Slanted text is read in frames of its own. */
export interface Witness {
  /** The finder's map covers `part` of the frame. `finds` are those of both networks. */
  found(frame: Frame, map: LineMap, part: Box, finds: readonly Find[]): void
  read(frame: Frame, line: LineBox, by: string, glyphs: readonly Glyph[]): void
  dropped(text: string, box: Box, reason: string): void
}
