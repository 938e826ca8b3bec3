// A button in a line of text is drawn as a disc, a ring or a key, with a letter or a shape on it.
import type { Box } from '../../maths/geometry.ts'
import { colourAt, medianColour } from '../../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import { resample } from '../../picture/resample.ts'
import { confidenceOf, textOf, type Glyph } from './glyph.ts'

const FACE_SIZE = 48
/** The face is this share of a badge, inside its rim. */
const FACE = 0.76

/** What is drawn on a badge, alone on the badge's own colour. */
export function faceOf(frame: Frame, badge: Box): Frame {
  const size = { width: Math.round((FACE_SIZE * badge.width) / badge.height), height: FACE_SIZE }
  const face = resample(frame, badge, size)
  const depthAt = (i: number): number => {
    const across = Math.max(0, Math.abs((i % size.width) + 0.5 - size.width / 2) - (size.width - FACE_SIZE) / 2)
    return Math.hypot(across, Math.floor(i / size.width) + 0.5 - FACE_SIZE / 2) / (FACE_SIZE / 2)
  }
  const pixels = Array.from({ length: size.width * size.height }, (_, i) => i)
  const ground = medianColour(pixels.filter((i) => Math.abs(depthAt(i) - FACE) < 0.06).map((i) => colourAt(face, i)))
  for (const i of pixels)
    if (depthAt(i) > FACE) face.data.set([ground >> 16, (ground >> 8) & 255, ground & 255], i * BYTES_PER_PIXEL)
  return face
}

const SHAPES: Readonly<Record<string, string>> = { '○': '○〇◯Oo0。', '×': '×✕✖', '△': '△▲Δ', '□': '□■口ロ' }
const CIRCLED_A = 0x24b6

/** How a button is written in a block's text, from what was read on its face. */
export function buttonName(face: readonly Glyph[]): string {
  const text = textOf(face)
    .normalize('NFKC')
    .replace(/[\s()]/g, '')
  if (text === '' || confidenceOf(face) < 0.3) return '◆'
  const shape = Object.keys(SHAPES).find((each) => SHAPES[each]?.includes(text))
  if (shape) return shape
  if (/^[a-z]$/i.test(text)) return String.fromCharCode(CIRCLED_A + text.toUpperCase().charCodeAt(0) - 65)
  return /^[A-Za-z\d+-]{1,5}$/.test(text) ? text : '◆'
}
