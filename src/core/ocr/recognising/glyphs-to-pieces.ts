import type { LanguageModel } from '../../language/language-model.ts'
import { FULL_WIDTH, scriptOf, usesSpaces } from '../../language/scripts.ts'
import { bottom, boxFromEdges, inflate, right, type Box } from '../../maths/geometry.ts'
import { distance } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import { paletteOf } from '../../picture/ink.ts'
import type { Direction, Line } from '../../text/text-block.ts'
import { directionOf, fromFlow, toFlow } from '../../maths/flow.ts'
import { settleLookAlikes } from '../spelling/look-alikes.ts'
import { asTinyCommand } from '../spelling/tiny-commands.ts'
import { withVoicingMarks } from '../spelling/voicing-marks.ts'
import { findBadges } from './badges.ts'
import { withColumnStops } from './column-stops.ts'
import { withEllipsesCounted } from './ellipses.ts'
import { fontSizeOf, gapBetween, USUAL_SIZE, widthOf } from './glyph-widths.ts'
import { confidenceOf, isLetter, isSpace, type Glyph } from './glyph.ts'
import { isHalfWidth } from './half-width.ts'
import { withLostSpaces, withOpeningExclamations } from './latin-words.ts'
import { inkStretches, lineInk, paperBetween, widestGap, type LineInk } from './line-ink.ts'
import { withLostPoints } from './lost-points.ts'
import { stripIcons } from './strip-icons.ts'

/** Text with no wide gap in it. Grouping decides which pieces of a row make one line. */
export interface Piece extends Line {
  /** Undefined for a glyph or two, which show none. */
  direction: Direction | undefined
  fontSize: number
  /** Its glyphs without the margins that its box has, in flow coordinates. */
  letters?: Box
  /** The buttons that stand just before and after it. */
  badges: { before: Box | undefined; after: Box | undefined }
}

export interface Tongue {
  language: string
  model: LanguageModel | undefined
}

// In font sizes.
/** A gap this wide may part two items. */
export const PIECE_GAP = 0.7
/** A smaller one is a space, if enough bare paper shows in it. */
const SPACE = { gap: 0.25, paper: 0.62 }
/** Between words, up to this much bare paper is one space. */
const WORD_SPACE = 0.8
/** In line heights. */
const LEAST_SIZE = 0.62
/** Two glyphs this close are two readings of one. */
const SAME_GLYPH = 0.5
/** A box that starts this far before its first glyph has an icon there, which should stay. */
const UNREAD_ICON = 0.9
const MARGIN = 0.16
const BADGE_REACH = 1.1
const OTHER_COLOUR = 70

const isWide = (glyph: Glyph): boolean => isLetter(glyph) && FULL_WIDTH.test(glyph.character)

/** What is known of the row or column that a box holds, in flow coordinates. */
interface Row {
  box: Box
  fontSize: number
  /** Missing over scenery. */
  ink: LineInk | undefined
  badges: readonly Box[]
  isSpaced: boolean
}

/** The right half of a glyph such as に is sometimes read once more by itself. */
function withoutEchoes(glyphs: readonly Glyph[], fontSize: number): Glyph[] {
  const isEcho = (glyph: Glyph, before: Glyph | undefined): boolean =>
    before !== undefined &&
    isWide(before) &&
    isWide(glyph) &&
    glyph.at - before.at < SAME_GLYPH * fontSize &&
    Math.min(before.chance, glyph.chance) < 0.9
  return glyphs.filter((glyph, i) => !isEcho(glyph, glyphs[i - 1]))
}

/** The dashes or dots that lead the eye from a label to its number. */
function withoutLeaders(glyphs: readonly Glyph[]): readonly Glyph[] {
  const text = glyphs.map(({ character }) => character.charAt(0)).join('')
  const leader = /(?<=\p{L}) ?([-–_.·・] ?){4,}(?=\d)/u.exec(text)
  return leader ? glyphs.toSpliced(leader.index, leader[0].length) : glyphs
}

/** The gap between two items of a row is sometimes read as a long vowel or a dash. */
function withoutPhantomDashes(glyphs: readonly Glyph[], { ink, fontSize }: Row): readonly Glyph[] {
  const isPhantom = ({ character, chance, at }: Glyph): boolean =>
    !!ink && /[ー一-]/.test(character) && chance < 0.8 && widestGap(ink, at - fontSize, at + fontSize) > fontSize
  return glyphs.filter((glyph) => !isPhantom(glyph))
}

/** Whether something that was not read, such as an arrow, stands between two glyphs. */
function isInterrupted(a: Glyph, b: Glyph, { box, ink, fontSize }: Row): boolean {
  if (!ink) return false
  const strip = boxFromEdges(a.at, box.y + 0.2 * box.height, b.at, bottom(box) - 0.2 * box.height)
  return inkStretches(ink, strip, 0).some(
    (mark) => mark.x > a.at + 0.25 * fontSize && right(mark) < b.at - 0.25 * fontSize && mark.width > 0.2 * fontSize,
  )
}

function partsPieces(a: Glyph, b: Glyph, row: Row): boolean {
  const [start, end] = [Math.min(a.at, b.at), Math.max(a.at, b.at)]
  if (row.badges.some((badge) => badge.x > start && badge.x < end)) return true
  const gap = gapBetween(a, b, row.fontSize)
  if (/^\d\d$/.test(a.character + b.character) && gap > SPACE.gap && isInterrupted(a, b, row)) return true
  // Dots that were not read leave a gap too, but no bare paper.
  const isAtDot = /[.·・…‥]/.test(a.character + b.character)
  if (gap < PIECE_GAP || (isAtDot && !(row.isSpaced && row.ink && /\p{Lu}/u.test(b.character)))) return false
  // Narrow and hand-drawn letters make the size seem too small, and with it an ordinary space too wide.
  const size = Math.max(row.fontSize, LEAST_SIZE * row.box.height)
  const isFar = (gap * row.fontSize) / size > 2 * PIECE_GAP
  if (!row.ink) return isFar || !row.isSpaced
  return (isFar && !isAtDot) || widestGap(row.ink, start, end) > (row.isSpaced ? WORD_SPACE : SPACE.paper) * size
}

function splitAtGaps(glyphs: readonly Glyph[], row: Row): Glyph[][] {
  const pieces: Glyph[][] = [[]]
  let before: Glyph | undefined
  for (const glyph of glyphs) {
    if (before && !isSpace(glyph) && partsPieces(before, glyph, row)) pieces.push([])
    if (!isSpace(glyph)) before = glyph
    pieces.at(-1)?.push(glyph)
  }
  return pieces
}

/** Kana-only games put spaces between words. The recogniser often leaves them out, but the gap shows. */
function withSpaces(glyphs: readonly Glyph[], { ink, fontSize }: Row): string[] {
  return glyphs.map((glyph, i) => {
    const before = glyphs[i - 1]
    const isSpaced =
      ink &&
      before &&
      isWide(before) &&
      isWide(glyph) &&
      gapBetween(before, glyph, fontSize) > SPACE.gap &&
      paperBetween(ink, before.at, glyph.at) > SPACE.paper * fontSize
    return isSpaced ? ` ${glyph.character}` : glyph.character
  })
}

/** From the start of the first glyph to the end of the last. */
function spanOf(glyphs: readonly Glyph[], { box, fontSize }: Row): Box {
  const reach = ({ character }: Glyph): number => (Math.max(0.5, widthOf(character)) / 2 + MARGIN) * fontSize
  const start = Math.min(...glyphs.map((glyph) => glyph.at - reach(glyph)))
  return boxFromEdges(start, box.y, Math.max(...glyphs.map((glyph) => glyph.at + reach(glyph))), bottom(box))
}

/** The detector's box knows a line's ends best, except where something was cut from it. */
function boxOf(piece: readonly Glyph[], all: readonly Glyph[], row: Row): Box {
  const { box, fontSize, badges } = row
  const span = spanOf(piece, row)
  const others = all.filter((glyph) => !isSpace(glyph) && !piece.includes(glyph)).map(({ at }) => at)
  const cuts = [...others, ...badges.map(({ x, width }) => x + width / 2).filter((x) => x > box.x && x < right(box))]
  const middle = span.x + span.width / 2
  const followsIcon = span.x - box.x > UNREAD_ICON * fontSize && !/^[….「『]/.test(piece[0]?.character ?? '')
  const slack = MARGIN * fontSize
  const start = followsIcon || cuts.some((at) => at < middle) ? span.x : Math.min(box.x, span.x + slack)
  const end = cuts.some((at) => at > middle) ? right(span) : Math.max(right(box), right(span) - slack)
  return boxFromEdges(start, box.y, end, bottom(box))
}

/** The pieces of text that one box holds, without its cursors and icons. */
export function glyphsToPieces(frame: Frame, box: Box, read: readonly Glyph[], { language, model }: Tongue): Piece[] {
  if (!read.some(isLetter)) return []
  const direction = directionOf(box)
  const flow = toFlow(box, direction)
  const isUnspaced = !usesSpaces(language)
  const palette = paletteOf(frame, box)
  const placed = read.map((glyph) => ({ ...glyph, at: flow.x + glyph.at * flow.width }))
  const hasWords = placed.filter(isLetter).length > 1
  const isNarrow = isHalfWidth(placed, flow.height)
  const ink = lineInk(frame, flow, direction, palette)
  const row: Row = {
    box: flow,
    isSpaced: !isUnspaced,
    fontSize: isNarrow ? USUAL_SIZE * flow.height : fontSizeOf(placed, flow.height),
    ink: palette.isPlain ? ink : undefined,
    badges: palette.isPlain && hasWords ? findBadges(frame, flow, direction, palette, placed) : [],
  }

  let glyphs: readonly Glyph[] = placed.filter(
    ({ at }) => !row.badges.some((badge) => at > badge.x && at < right(badge)),
  )
  glyphs = withoutPhantomDashes(withoutLeaders(glyphs), row)
  if (isUnspaced && !isNarrow) glyphs = withoutEchoes(glyphs, row.fontSize)
  if (isUnspaced) glyphs = withEllipsesCounted(glyphs, ink, flow, row.fontSize)
  if (isUnspaced && !isNarrow && row.ink) glyphs = withVoicingMarks(glyphs, row.ink, flow, row.fontSize)
  if (isUnspaced && row.ink && direction === 'vertical' && hasWords) glyphs = withColumnStops(glyphs, row.ink, flow)
  if (isUnspaced && row.ink && direction === 'horizontal') glyphs = withLostPoints(glyphs, frame, flow, row.fontSize)
  if (scriptOf(language) === 'Latn') glyphs = withLostSpaces(glyphs, ink, row.fontSize)
  if (language === 'es') glyphs = withOpeningExclamations(glyphs, ink, flow, row.fontSize)

  const inkOf = (some: readonly Glyph[]): number => paletteOf(frame, fromFlow(spanOf(some, row), direction)).ink
  const differInColour = (these: readonly Glyph[], those: readonly Glyph[]): boolean =>
    distance(inkOf(these), inkOf(those)) > OTHER_COLOUR
  const badgeBy = (isNear: (badge: Box) => boolean): Box | undefined =>
    row.badges.filter(isNear).map((badge) => fromFlow(badge, direction))[0]

  return splitAtGaps(glyphs, row)
    .map((piece) => stripIcons(piece, { fontSize: row.fontSize, model, differInColour }))
    .filter((piece) => piece.length > 0)
    .map((piece) => {
      const characters = isUnspaced ? withSpaces(piece, row) : piece.map(({ character }) => character)
      const span = spanOf(piece, row)
      const isWithin = (gap: number): boolean => gap > -0.6 * row.fontSize && gap < BADGE_REACH * row.fontSize
      return {
        text: asTinyCommand(settleLookAlikes(characters.join('').replace(/\s+/g, ' '), language), row.fontSize),
        box: fromFlow(boxOf(piece, glyphs, row), direction),
        confidence: confidenceOf(piece),
        direction: hasWords && flow.width > 1.5 * flow.height ? direction : undefined,
        fontSize: row.fontSize,
        letters: inflate(span, -MARGIN * row.fontSize, 0),
        badges: {
          before: badgeBy((badge) => isWithin(span.x - right(badge))),
          after: badgeBy((badge) => isWithin(badge.x - right(span))),
        },
      }
    })
    .filter(({ text }) => text !== '')
}
