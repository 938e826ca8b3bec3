// A button in a line of text is drawn as a disc, a ring or a key, with a letter or a shape on it.
import { bottom, centre, inflate, right, type Box } from '../../maths/geometry.ts'
import { quantile } from '../../maths/statistics.ts'
import { count, FULL_WIDTH } from '../../language/scripts.ts'
import { bandOf, marksOn } from '../../picture/band.ts'
import { findBlobs, type Blob } from '../../picture/blobs.ts'
import { colourAt, medianColour } from '../../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import type { Palette } from '../../picture/ink.ts'
import { resample } from '../../picture/resample.ts'
import type { Direction } from '../../text/text-block.ts'
import { confidenceOf, isSpace, textOf, type Glyph } from './glyph.ts'

// In line heights.
const REACH = { along: 1.7, across: 0.3 }
const HEIGHT = { least: 0.56, most: 1.45 }
const BAND_HEIGHT = 54
const MAX_KEY_ASPECT = 2.6
/** Smaller than this many pixels, any dense glyph is a blot. */
const MIN_PIXELS = 12
const TALLER = 1.18
const ALPHABETIC = /[\p{Lu}\p{Ll}\d]/u

/** For each row of a blob, how much of its width lies between its outermost marks. */
function spansOf(marks: Uint8Array, stride: number, box: Box): { span: number; marked: number }[] {
  return Array.from({ length: box.height }, (_, y) => {
    const row = marks.subarray((box.y + y) * stride + box.x, (box.y + y) * stride + right(box))
    return { span: (row.lastIndexOf(1) - row.indexOf(1) + 1) / box.width, marked: row.reduce((a, b) => a + b, 0) }
  })
}

function isBadge({ box, pixels }: Blob, marks: Uint8Array, stride: number): boolean {
  const aspect = box.width / box.height
  if (aspect < 0.88 || aspect > MAX_KEY_ASPECT || box.height < MIN_PIXELS) return false
  const rows = spansOf(marks, stride, box)
  /** Whether the outline is that of a box with corners of this radius, in half heights. */
  const fits = (radius: number): boolean =>
    rows.filter(({ span }, y) => {
      const into = Math.max(0, Math.abs((2 * y + 1) / box.height - 1) - (1 - radius))
      const wanted = 1 - (radius - Math.sqrt(radius ** 2 - into ** 2)) / aspect
      return Math.abs(span - wanted) < 0.05 + 1.5 / box.width
    }).length >=
    box.height - 2
  const isSolid = pixels > 0.58 * box.width * box.height
  // An empty ring is the letter O.
  const holdsMark = rows.reduce((total, { marked }) => total + marked, 0) > 1.12 * pixels
  return (fits(1) && (isSolid || holdsMark)) || (isSolid && (fits(0.5) || fits(0.2)))
}

/** The badges on a line and just past its ends, in flow coordinates. Each glyph's `at` is in pixels. */
export function findBadges(
  frame: Frame,
  row: Box,
  direction: Direction,
  palette: Palette,
  glyphs: readonly Glyph[],
): Box[] {
  const band = bandOf(frame, inflate(row, REACH.along * row.height, REACH.across * row.height), direction, BAND_HEIGHT)
  const marks = marksOn(band, palette)
  const blobs = findBlobs(marks, band, 0).filter(
    ({ box }) => box.x > 0 && box.y > 0 && right(box) < band.width && bottom(box) < band.height,
  )
  const boxes = blobs.map(({ box }) => band.toFlow(box))
  const isWriting = (box: Box): boolean => {
    const inside = glyphs.filter((glyph) => !isSpace(glyph) && glyph.at > box.x && glyph.at < right(box))
    if (inside.length > 5 || count(textOf(inside), FULL_WIDTH) > 1) return true
    if (confidenceOf(inside) > 0.9 && /[\p{sc=Han}\p{sc=Hang}ぁ-ヺa-z@◎]/u.test(textOf(inside))) return true
    // A bold capital is as solid as a key, but it is no taller than the letters of its word.
    const beside = inside.flatMap((glyph) => [-1, 1].flatMap((side) => glyphs[glyphs.indexOf(glyph) + side] ?? []))
    // Small and bold, ロ is as solid as a key too, but no key stands in the middle of a katakana word.
    if (beside.length === 2 && /^[ァ-ー口]{3}$/.test(textOf([...inside, ...beside]))) return true
    const isInWord = beside.some(
      (glyph) =>
        !inside.includes(glyph) &&
        ALPHABETIC.test(glyph.character) &&
        Math.abs(glyph.at - centre(box).x) < box.width / 2 + 0.75 * box.height,
    )
    const others = boxes.filter((other) => other !== box && other.height > 0.3 * row.height)
    const isTaller =
      box.height >
      TALLER *
        quantile(
          others.map(({ height }) => height),
          0.6,
        )
    // Tesseract places letters too roughly to show which one this is, but no button is as low as a small letter.
    const mayBeLetter = inside.length > 0 || /\p{Ll}{2}/u.test(textOf(glyphs))
    return isInWord || (mayBeLetter && !isTaller && !FULL_WIDTH.test(textOf(glyphs)))
  }
  return boxes.filter(
    (box, i) =>
      box.height > HEIGHT.least * row.height &&
      box.height < HEIGHT.most * row.height &&
      Math.abs(centre(box).y - centre(row).y) < 0.25 * row.height &&
      isBadge(blobs[i]!, marks, band.width) &&
      !isWriting(box),
  )
}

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
  const text = textOf(face).normalize('NFKC').trim()
  if (text === '' || confidenceOf(face) < 0.3) return '◆'
  const shape = Object.keys(SHAPES).find((each) => SHAPES[each]?.includes(text))
  if (shape) return shape
  if (/^[a-z]$/i.test(text)) return String.fromCharCode(CIRCLED_A + text.toUpperCase().charCodeAt(0) - 65)
  return /^[A-Za-z\d+-]{1,5}$/.test(text) ? text : '◆'
}
