import type { LanguageModel } from '../../language/language-model.ts'
import { FULL_WIDTH, scriptOf, usesSpaces } from '../../language/scripts.ts'
import { directionOf, fromFlow, toFlow } from '../../maths/flow.ts'
import { bottom, boxFromEdges, centre, intersection, right, type Box } from '../../maths/geometry.ts'
import type { Frame } from '../../picture/frame.ts'
import { paletteOf } from '../../picture/ink.ts'
import type { Direction, Line } from '../../text/text-block.ts'
import type { LineBox } from '../reader.ts'
import { inUsualForms } from '../spelling/usual-forms.ts'
import { fontSizeOf, gapBetween, widthOf } from './glyph-widths.ts'
import { confidenceOf, isLetter, isSpace, type Glyph } from './glyph.ts'
import { withLostSpaces } from './lost-spaces.ts'
import { lineInk, paperBetween, widestGap, type LineInk } from './line-ink.ts'
import { partSigns, withoutEndSigns } from './signs.ts'

/** Text with no wide gap in it. Grouping decides which pieces of a row make one line. */
export interface Piece extends Line {
  /** Undefined for a glyph or two, which show none. */
  direction: Direction | undefined
  fontSize: number
  /** With all of its margin, which `box` loses where another line is close. */
  outline?: Box
  isRuby?: boolean
  /** Whether a cursor, a bullet, an icon or a button stands before it. */
  isMarked: boolean
  /** The buttons that stand just before and after it. */
  badges: { before: Box | undefined; after: Box | undefined }
}

export interface SourceLanguage {
  language: string
  model: LanguageModel | undefined
}

// In font sizes.
/** A gap this wide may part two items. */
const PIECE_GAP = 0.7
/** A smaller one is a space, if enough bare paper shows in it. */
const SPACE = { gap: 0.25, paper: 0.62 }
/** Between words, up to this much bare paper is one space. */
const WORD_SPACE = 0.8
/** A box that starts this far before its first glyph has an icon there, which should stay. */
const UNREAD_ICON = 0.9
const MARGIN = 0.16
const SIGN_REACH = { button: 1.1, any: 2 }
/** In line heights. */
const LEAST_SIZE = 0.62

/** Alone on plain paper, and with no outline, these are a bar, a plus sign or a check box. */
const SHAPE = /^[一ー十口ロ]$/

const isWide = (glyph: Glyph): boolean => isLetter(glyph) && FULL_WIDTH.test(glyph.character)

/** What is known of the row or column that a box holds, in flow coordinates. */
interface Row {
  box: Box
  fontSize: number
  /** Missing over scenery. */
  ink: LineInk | undefined
  /** Where the middle of each is. */
  signs: readonly number[]
  isSpaced: boolean
}

function partsPieces(a: Glyph, b: Glyph, row: Row): boolean {
  const [start, end] = [Math.min(a.at, b.at), Math.max(a.at, b.at)]
  if (a.character + b.character === '][' || row.signs.some((at) => at > start && at < end)) return true
  const gap = gapBetween(a, b, row.fontSize)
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
function isAfterSpace(glyph: Glyph, before: Glyph | undefined, { box, ink, fontSize }: Row): boolean {
  if (!ink || !before || !isWide(before) || !isWide(glyph)) return false
  const paper = paperBetween(ink, before.at, glyph.at)
  return (
    gapBetween(before, glyph, fontSize) > SPACE.gap && paper > SPACE.paper * Math.max(fontSize, LEAST_SIZE * box.height)
  )
}

/** From the start of the first glyph to the end of the last. */
function spanOf(glyphs: readonly Glyph[], { box, fontSize }: Row): Box {
  const reach = ({ character }: Glyph): number => (Math.max(0.5, widthOf(character)) / 2 + MARGIN) * fontSize
  const start = Math.min(...glyphs.map((glyph) => glyph.at - reach(glyph)))
  return boxFromEdges(start, box.y, Math.max(...glyphs.map((glyph) => glyph.at + reach(glyph))), bottom(box))
}

/** The line's box knows its ends best, except where something was cut from it. */
function boxOf(piece: readonly Glyph[], all: readonly Glyph[], row: Row): Box {
  const [{ box, fontSize }, span] = [row, spanOf(piece, row)]
  const others = all.filter((glyph) => !isSpace(glyph) && !piece.includes(glyph)).map(({ at }) => at)
  const cuts = [...others, ...row.signs.filter((at) => at > box.x && at < right(box))]
  const followsIcon = span.x - box.x > UNREAD_ICON * fontSize && !/^[….「『]/.test(piece[0]?.character ?? '')
  const [middle, slack] = [centre(span).x, MARGIN * fontSize]
  const start = followsIcon || cuts.some((at) => at < middle) ? span.x : Math.min(box.x, span.x + slack)
  const end = cuts.some((at) => at > middle) ? right(span) : Math.max(right(box), right(span) - slack)
  return boxFromEdges(start, box.y, end, bottom(box))
}

/** The pieces of text that one line holds. */
export function glyphsToPieces(frame: Frame, line: LineBox, read: readonly Glyph[], language: string): Piece[] {
  const [direction, own] = [directionOf(line), intersection(line, line.own) ?? line]
  const [flow, palette] = [toFlow(line, direction), paletteOf(frame, own)]
  const ink = lineInk(frame, toFlow(own, direction), direction, palette)
  const placed = read.flatMap((glyph) => (glyph.character ? { ...glyph, at: flow.x + glyph.at * flow.width } : []))
  const { signs, glyphs: written } = partSigns(line, placed)
  const fontSize = fontSizeOf(written, flow.height)
  const row: Row = {
    box: flow,
    fontSize,
    isSpaced: usesSpaces(language),
    ink: palette.isPlain ? ink : undefined,
    signs: signs.map(({ box }) => centre(box).x),
  }
  const glyphs = scriptOf(language) === 'Latn' ? withLostSpaces(written, ink, fontSize) : written
  const hasDirection = glyphs.filter(isLetter).length > 1 && flow.width > 1.5 * flow.height

  function pieceOf(piece: readonly Glyph[]): Piece {
    const text = piece.map(
      (glyph, i) => (!row.isSpaced && isAfterSpace(glyph, piece[i - 1], row) ? ' ' : '') + glyph.character,
    )
    const [span, outline] = [spanOf(piece, row), fromFlow(boxOf(piece, glyphs, row), direction)]
    const isWithin = (gap: number, reach: number): boolean => gap > -0.6 * fontSize && gap < reach * fontSize
    const buttonAt = (gapTo: (sign: Box) => number): Box | undefined => {
      const button = signs.find(({ kind, box }) => kind === 'button' && isWithin(gapTo(box), SIGN_REACH.button))
      return button && fromFlow(button.box, direction)
    }
    return {
      text: inUsualForms(text.join('').replace(/\s+/g, ' '), language),
      box: intersection(outline, line.own) ?? outline,
      outline,
      confidence: confidenceOf(piece),
      direction: hasDirection ? direction : undefined,
      fontSize,
      isRuby: line.isRuby,
      isMarked: signs.some(({ box }) => isWithin(span.x - right(box), SIGN_REACH.any)),
      badges: { before: buttonAt((box) => span.x - right(box)), after: buttonAt((box) => box.x - right(span)) },
    }
  }
  const pieces = splitAtGaps(glyphs, row).map(withoutEndSigns)
  const isDrawing = ({ text }: Piece): boolean => palette.isPlain && palette.edge === undefined && SHAPE.test(text)
  return pieces.flatMap((piece) => (piece.some(isLetter) ? pieceOf(piece) : [])).filter((piece) => !isDrawing(piece))
}
