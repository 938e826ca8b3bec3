// Half-width katakana, in which a voicing mark takes a cell of its own.
import { clusters } from '../../maths/clusters.ts'
import { bottom, centre, inflate, right, shift, union, type Box } from '../../maths/geometry.ts'
import { median, quantile } from '../../maths/statistics.ts'
import { BYTES_PER_PIXEL, clipRegion, cropFrame, type Frame } from '../../picture/frame.ts'
import { paletteOf } from '../../picture/ink.ts'
import { gapX } from '../../maths/flow.ts'
import { isSpace, type Glyph, type Guess } from './glyph.ts'
import { inkStretches, lineInk, type LineInk } from './line-ink.ts'

/** In line heights. Full-width kana stand around 0.75 apart. */
const MAX_STEP = 0.5
/** A mark ends within this share of the letters' height. */
const MARK_DEPTH = 0.42
/** The chance that a ring is two ticks, or the opposite. */
const OTHER_MARK = 0.15
const SURE = 0.85
const KATAKANA = /[ァ-ー゛゜°-]/

/** Whether a line is mostly katakana at half their usual width. `height` is the line's, in the units of `at`. */
export function isHalfWidth(glyphs: readonly Glyph[], height: number): boolean {
  const steps = glyphs
    .slice(1)
    .flatMap(({ character, at }, i) =>
      KATAKANA.test(character) && KATAKANA.test(glyphs[i]!.character) ? [at - glyphs[i]!.at] : [],
    )
  // A voicing mark takes a cell of its own, so even here many steps are of full width.
  const isKatakana = 3 * steps.length >= glyphs.length && glyphs.some(({ character }) => /[ァ-ヺ]/.test(character))
  // A first reading may have lost some of the narrow kana, and is then in doubt.
  const isInDoubt = glyphs.some(({ chance }) => chance < SURE)
  return isKatakana && quantile(steps, isInDoubt ? 0 : 0.35) < MAX_STEP * height
}

const MARKS: readonly (readonly [RegExp, string])[] = [
  [/[゛"”“'’`]/, '\u3099'],
  [/[゜°。º]/, '\u309a'],
]

/** Joins each voicing mark that was read by itself to its kana, and drops the space that it leaves. */
function withMarksJoined(glyphs: readonly Glyph[]): Glyph[] {
  const joined: Glyph[] = []
  for (const [index, glyph] of glyphs.entries()) {
    const last = joined.at(-1)
    const [base = '', voiced] = last?.character.normalize('NFD') ?? ''
    const mark = MARKS.find(([shape]) => shape.test(glyph.character))?.[1]
    const character = (base + mark).normalize('NFC')
    if (last && mark && character.length === 1) joined.splice(-1, 1, { ...last, character, rivals: [] })
    else if (!(voiced && glyph.character === ' ' && KATAKANA.test(glyphs[index + 1]?.character ?? '')))
      joined.push(glyph)
  }
  return joined
}

interface Mark {
  box: Box
  isRing: boolean
}

/** The voicing marks of a row: small marks in cells of their own, at the top of the letters. */
function marksIn(ink: LineInk, row: Box): Mark[] {
  const stretches = inkStretches(ink, inflate(row, 0, -0.05 * row.height), 0)
  const tall = stretches.filter(({ height }) => height > 0.4 * row.height)
  const [top, foot] = [median(tall.map(({ y }) => y)), median(tall.map(bottom))]
  const high = stretches.filter(
    (box) => bottom(box) < top + MARK_DEPTH * (foot - top) && box.height > 0.06 * row.height,
  )
  return clusters(high, (a, b) => gapX(a, b) < 0.15 * row.height).map((ticks) => {
    const box = union(ticks)
    let strokes = 0
    for (let y = box.y, x = centre(box).x - ink.step / 2; y < bottom(box); y += ink.step)
      if (ink.isInk(x, y) && !ink.isInk(x, y - ink.step)) strokes++
    return { box, isRing: ticks.length === 1 && strokes > 1 }
  })
}

function voiced(glyph: Glyph, { isRing }: Mark): Glyph {
  const formsOf = ({ character, chance }: Guess): Guess[] =>
    MARKS.map(([, mark], i) => ({
      character: (character.normalize('NFD').charAt(0) + mark).normalize('NFC'),
      chance: chance * (isRing === (i === 1) ? 1 : OTHER_MARK),
    })).filter((form) => form.character.length === 1)
  const [first, ...rivals] = [glyph, ...glyph.rivals].flatMap(formsOf).sort((a, b) => b.chance - a.chance)
  return first ? { ...glyph, character: first.character, rivals } : glyph
}

export interface BareRow {
  /** The row without its voicing marks, which the recogniser takes for parts of the kana beside them. */
  picture: Frame
  box: Box
  /** Puts the marks back on what was read in `box`, and gives places as shares of the row that was asked for. */
  withMarks(glyphs: readonly Glyph[]): Glyph[]
}

export function bareRow(frame: Frame, row: Box): BareRow {
  const palette = paletteOf(frame, row)
  // The detector often leaves out a mark that ends the row.
  const longer = { ...row, width: row.width + 0.4 * row.height }
  const marks = palette.isPlain ? marksIn(lineInk(frame, row, 'horizontal', palette), longer) : []
  const part = clipRegion(inflate(longer, row.height), frame)
  const picture = cropFrame(frame, part)
  const origin = { x: -part.x, y: -part.y }
  const paper = [palette.paper >> 16, (palette.paper >> 8) & 255, palette.paper & 255]
  for (const { box } of marks) {
    const hole = clipRegion(shift(inflate(box, 1), origin), picture)
    for (let y = hole.y; y < bottom(hole); y++)
      for (let x = hole.x; x < right(hole); x++) picture.data.set(paper, (y * picture.width + x) * BYTES_PER_PIXEL)
  }
  const placeOf = ({ at }: Glyph): number => row.x + at * row.width
  return {
    picture,
    box: shift(row, origin),
    withMarks(read) {
      const glyphs = withMarksJoined(read)
      const ownerOf = ({ box }: Mark): Glyph | undefined =>
        glyphs.findLast((glyph) => !isSpace(glyph) && placeOf(glyph) < box.x + 0.05 * row.height)
      const owned = new Map(marks.map((mark) => [ownerOf(mark), mark]))
      return glyphs.flatMap((glyph, i) => {
        const [mark, before] = [owned.get(glyph), i > 0 ? owned.get(glyphs[i - 1]) : undefined]
        // The cell that was emptied is read as a space, or as a faint dash.
        const isCell =
          before &&
          (isSpace(glyph) || (glyph.rivals.some(({ character }) => character.trim() === '') && glyph.chance < 0.7))
        return isCell ? [] : [mark ? voiced(glyph, mark) : glyph]
      })
    },
  }
}
