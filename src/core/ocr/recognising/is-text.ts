// Tells text from what the recogniser makes of scenery and icons.
import { END, START, type LanguageModel } from '../../language/language-model.ts'
import { count, FULL_WIDTH, letterOf } from '../../language/scripts.ts'
import { area, centre, containsPoint, overlapArea } from '../../maths/geometry.ts'
import type { Line } from '../../text/text-block.ts'
import { directionOf, gapX, gapY, ratio, shareRow, thickness, toFlow } from '../../maths/flow.ts'
import { isMenuWord } from '../grouping/menu-words.ts'
import type { Piece, Tongue } from './glyphs-to-pieces.ts'
import { isOneGlyphOf } from './lone-glyph.ts'

/** How much of the doubt that the user allows is left to a line that textures and icons often produce. */
const DOUBT_ALLOWED = { loneDigit: 0.08, loneGlyph: 0.2, foreign: 0.25, short: 0.5, ordinary: 1, awaited: 1.6 }
/** A line may have this many times the doubt if it is a common word, and again if it is in a list with sure ones. */
const CREDIT = { word: 1.8, list: 1.8, most: 1.3 }
/** What a common word costs at most, in nats. */
const WORD_COST = { fixed: 10, each: 1.2 }
/** Shapes that fences, bricks and windows are read as. */
const ONLY_STROKES = /^[\P{L}一二三川口ロ日目田回山工エ十丨ニーIlHTLEFUOomn]+$/u
/** A tick box, a dash, a plus, a menu button, or a row of stars or hearts. */
const ICON = /^[^\p{L}\p{N}]*([口ロ回一ー十三ㄱ-ㅣ미므]|(\p{sc=Han})\2+)[^\p{L}\p{N}]*$/u
/** The recogniser doubts one for want of context, though icons are seldom read as one, unless it looks like an arrow. */
const [LONE_HIRAGANA, ARROW_LIKE] = [/^[ぁ-ゖ]$/, /[くへしつ]/]
/** A box far longer than its glyphs could fill holds mostly something else. In line heights. */
const MAX_LENGTH_A_GLYPH = 2.5

function kindOf(text: string, ownLetter: RegExp): keyof typeof DOUBT_ALLOWED {
  const letters = count(text, /[\p{L}\p{N}]/u)
  if (text.includes('…') && letters > 1 && ownLetter.test(text)) return 'ordinary'
  if (/^\d$/.test(text)) return 'loneDigit'
  if (LONE_HIRAGANA.test(text) && !ARROW_LIKE.test(text)) return 'short'
  if (letters === 1 && !/[。！？!?…」]/.test(text)) return 'loneGlyph'
  if (!ownLetter.test(text) || ONLY_STROKES.test(text))
    return letters > 3 && !ONLY_STROKES.test(text) && /\p{L}/u.test(text) ? 'short' : 'foreign'
  return letters <= (FULL_WIDTH.test(text) ? 2 : 4) ? 'short' : 'ordinary'
}

/** A lone glyph just before a label in Latin letters is that label's icon. */
function isIconOfLabel({ text, box }: Line, lines: readonly Line[]): boolean {
  if (text.length > 1 || !FULL_WIDTH.test(text) || /[ぁ-ゖ]/.test(text)) return false
  return lines.some(
    (label) =>
      /^[A-Za-z]{3}/.test(label.text) &&
      label.box.x > box.x &&
      -gapY(box, label.box) > Math.min(box.height, label.box.height) / 2 &&
      gapX(box, label.box) < 1.5 * box.height,
  )
}

/** A glyph that stands by itself and is unclear, or has the shape of a sign, must not be joined to the words beside it. */
const isLoneIcon = ({ text, confidence }: Line): boolean =>
  ICON.test(text) || (text.length === 1 && confidence < 0.7 && !/\p{sc=Hang}/u.test(text))

/** A closer look may find a part of a line once more. */
const isSeenTwice = (line: Line, lines: readonly Line[]): boolean =>
  lines.some(
    (other) =>
      other.confidence * other.text.length > line.confidence * line.text.length &&
      other.confidence > line.confidence - 0.1 &&
      -gapY(line.box, other.box) > 0.7 * Math.min(line.box.height, other.box.height) &&
      overlapArea(line.box, other.box) > (line.confidence < 0.8 ? 0.15 : 0.4) * area(line.box) &&
      thickness(other.box) < 1.5 * thickness(line.box),
  )

/** A capital that stands by itself on a screen of Chinese, Japanese or Korean names a button. */
const isKeyHint = ({ text, badges }: Piece, pieces: readonly Piece[]): boolean =>
  /^[A-Z]$/.test(text) &&
  !badges.before &&
  pieces.some((other) => FULL_WIDTH.test(other.text)) &&
  !pieces.some((other) => /^[をでがはにの]/.test(other.text))

/** The letter on a button may be found by itself too. */
const isOnBadge = ({ box }: Piece, pieces: readonly Piece[]): boolean =>
  pieces.some(({ badges }) => [badges.before, badges.after].some((badge) => badge && containsPoint(badge, centre(box))))

export const isStray = (piece: Piece, pieces: readonly Piece[]): boolean =>
  isLoneIcon(piece) ||
  isKeyHint(piece, pieces) ||
  isIconOfLabel(piece, pieces) ||
  isOnBadge(piece, pieces) ||
  isSeenTwice(piece, pieces)

/** One kana, such as え, that stands alone where a line of its size stood before, is the next line. */
export function isAwaited(pieces: readonly Line[], lineHeight: number | undefined, minConfidence: number): boolean {
  const [only, ...more] = pieces
  if (!only || more.length > 0 || !LONE_HIRAGANA.test(only.text)) return false
  return isOneGlyphOf(only.box, lineHeight) && 1 - only.confidence <= (1 - minConfidence) * DOUBT_ALLOWED.awaited
}

/** A first sifting, before pieces are joined. */
export const mayBeText = ({ confidence }: Line, minConfidence: number): boolean =>
  1 - confidence <= (1 - minConfidence) * CREDIT.most

function hasShapeOfText({ text, box }: Line): boolean {
  if (!/[\p{L}\p{N}]/u.test(text) || ICON.test(text)) return false
  // A lone Latin letter is a button, and one letter over and over is a pattern.
  if (/^\P{L}*([A-Za-z])(\s*\1{2,})?\P{L}*$/u.test(text) && !/\d/.test(text)) return false
  const row = toFlow(box, directionOf(box))
  // Any number of dots is written as one ellipsis.
  if (row.width > MAX_LENGTH_A_GLYPH * row.height * text.length && !text.includes('…')) return false
  // A digit is taller than wide. The arrow that asks for a button press is not.
  return !/^\d$/.test(text) || box.width <= 1.15 * box.height
}

function isCommonWord(text: string, model: LanguageModel | undefined): boolean {
  if (isMenuWord(text)) return true
  if (!model || ONLY_STROKES.test(text)) return false
  return model.cost(START, model.plainForm(text) + END) < WORD_COST.fixed + WORD_COST.each * text.length
}

/** Whether two lines are of a size, and stand as neighbours in a list or in a row do. */
function areFellows({ box: a }: Line, { box: b }: Line): boolean {
  if (shareRow(a, b)) return a.x > b.x && gapX(a, b) < 6 * a.height
  const offset = Math.min(Math.abs(a.x - b.x), Math.abs(centre(a).x - centre(b).x))
  return ratio(a.height, b.height) < 1.3 && offset < 0.4 * a.height && gapY(a, b) < 1.5 * a.height
}

export function textAmong<T extends Line>(
  lines: readonly T[],
  { language, model }: Tongue,
  minConfidence: number,
): T[] {
  const ownLetter = letterOf(language)
  const passes = ({ text, confidence }: Line, credit: number): boolean => {
    const wordCredit = ownLetter.test(text) && isCommonWord(text, model) ? CREDIT.word : 1
    const allowed = Math.min(CREDIT.most, DOUBT_ALLOWED[kindOf(text, ownLetter)] * wordCredit * credit)
    return 1 - confidence <= (1 - minConfidence) * allowed
  }
  const shaped = lines.filter(hasShapeOfText)
  const sure = shaped.filter((line) => line.text.length > 1 && passes(line, 0.5))
  const isInList = (line: Line): boolean => sure.some((other) => other !== line && areFellows(line, other))
  return shaped.filter((line) => passes(line, 1) || (isInList(line) && passes(line, CREDIT.list)))
}
