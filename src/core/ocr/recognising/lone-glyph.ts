// Alone, a kana of one stroke such as へ is read as a sign or not at all. Written several times, it is read as text.
import { centre, type Box } from '../../maths/geometry.ts'
import { best } from '../../maths/statistics.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import { boxAround } from '../../picture/turn.ts'
import { ratio } from '../../maths/flow.ts'
import { isLetter, type Glyph } from './glyph.ts'
import { linePicture } from './line-picture.ts'

const COPIES = 3
const FRAMING = { ends: 0, sides: 0, stretch: 1, blur: 4, crisp: true }

/** Whether a box is as large as one glyph of a line of this height. */
export const isOneGlyphOf = ({ width, height }: Box, lineHeight: number | undefined): boolean =>
  lineHeight !== undefined && ratio(Math.max(width, height), lineHeight) < 1.4

export function rowOfCopies(frame: Frame, box: Box, height: number): Frame {
  const side = Math.max(box.width, box.height)
  const { picture } = linePicture(frame, boxAround(centre(box), { width: side, height: side }), FRAMING, height)
  const stride = picture.width * BYTES_PER_PIXEL
  const data = new Uint8ClampedArray(COPIES * picture.data.length)
  for (let part = 0; part < COPIES * height; part++) {
    const y = Math.floor(part / COPIES)
    data.set(picture.data.subarray(y * stride, (y + 1) * stride), part * stride)
  }
  return { width: COPIES * picture.width, height, data }
}

/** The reading of the one glyph, from that of its copies. */
export function surestCopy(copies: readonly Glyph[]): Glyph[] {
  const surest = best(copies.filter(isLetter), ({ chance }) => chance)
  return surest ? [{ ...surest, at: 0.5 }] : []
}
