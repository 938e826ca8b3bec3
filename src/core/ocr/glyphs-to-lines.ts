import { boxFromEdges, bottom, right, type Box } from '../geometry.ts'
import { FULL_WIDTH, usesSpaces } from '../scripts.ts'
import { mean, median } from '../statistics.ts'
import type { Line } from '../text-block.ts'
import type { Glyph } from './ctc.ts'
import { directionOf, fromFlow, toFlow } from './flow.ts'
import { settleLookAlikes } from './look-alikes.ts'

/** Glyphs whose middles lie this many line heights apart belong to different items. */
const ITEM_GAP = 2.6
/** A step this much longer than the usual one holds a space. */
const SPACE_STEP = 1.6
const CURSOR = /[\p{So}\p{Co}←-⇿>＞|_]/u
/** Symbols that are part of what a character says. */
const EXPRESSIVE = /[♪♫♥♡°℃]/u
/** An icon is read as whichever character is nearest, and with less confidence than the words beside it. */
const ICON_CHANCE = 0.7
const SURE_CHANCE = 0.9

const isSpace = (glyph: Glyph): boolean => glyph.character.trim() === ''
const isLetter = (glyph: Glyph): boolean => /[\p{L}\p{N}]/u.test(glyph.character)

/** The mean chance of the letters and digits, or of the punctuation where there is nothing else. */
export function confidenceOf(glyphs: readonly Glyph[]): number {
  const letters = glyphs.filter(isLetter)
  return mean((letters.length > 0 ? letters : glyphs.filter((glyph) => !isSpace(glyph))).map(({ chance }) => chance))
}

/** The usual distance from one glyph to the next. */
function pitchOf(glyphs: readonly Glyph[]): number {
  const marks = glyphs.filter((glyph) => !isSpace(glyph))
  return median(marks.slice(1).map((glyph, i) => Math.abs(glyph.at - marks[i]!.at)))
}

function splitItems(glyphs: readonly Glyph[], lineHeight: number): Glyph[][] {
  const items: Glyph[][] = []
  let previous: Glyph | undefined
  for (const glyph of glyphs) {
    const isFar = previous && !isSpace(glyph) && Math.abs(glyph.at - previous.at) > ITEM_GAP * lineHeight
    if (items.length === 0 || (isFar && previous && isLetter(previous))) items.push([])
    items.at(-1)?.push(glyph)
    if (!isSpace(glyph)) previous = glyph
  }
  return items
}

const isMark = (glyph: Glyph): boolean =>
  isSpace(glyph) || (CURSOR.test(glyph.character) && !EXPRESSIVE.test(glyph.character))

function withoutMarks(glyphs: readonly Glyph[]): Glyph[] {
  const isText = (glyph: Glyph): boolean => !isMark(glyph)
  return glyphs.slice(Math.max(0, glyphs.findIndex(isText)), glyphs.findLastIndex(isText) + 1)
}

/** Drops cursors at either end, and an icon before the words. */
function withoutIcons(glyphs: readonly Glyph[]): Glyph[] {
  const text = withoutMarks(glyphs)
  const [first, ...others] = text
  const rest = withoutMarks(others)
  if (!first || !rest[0] || !isLetter(first) || !FULL_WIDTH.test(rest[0].character)) return text
  return first.chance < ICON_CHANCE && confidenceOf(rest) > SURE_CHANCE ? rest : text
}

/** Kana-only games put spaces between words. The recogniser often leaves them out, but the gap shows. */
function spell(glyphs: readonly Glyph[], language: string): string {
  const pitch = pitchOf(glyphs)
  const pieces = glyphs.map((glyph, i) => {
    const before = glyphs[i - 1]
    const followsGap =
      before &&
      !usesSpaces(language) &&
      [before, glyph].every((each) => isLetter(each) && FULL_WIDTH.test(each.character)) &&
      glyph.at - before.at > SPACE_STEP * pitch
    return followsGap ? ` ${glyph.character}` : glyph.character
  })
  return pieces.join('').replace(/\s+/g, ' ')
}

/** The lines that one box holds: usually one, but several where menu items stand in a row. */
export function glyphsToLines(glyphs: readonly Glyph[], box: Box, language: string): Line[] {
  const direction = directionOf(box)
  const row = toFlow(box, direction)
  const placed = glyphs.map((glyph) => ({ ...glyph, at: row.x + glyph.at * row.width }))
  const marks = placed.filter((glyph) => !isSpace(glyph))
  return splitItems(placed, row.height)
    .map(withoutIcons)
    .filter((item) => item.length > 0)
    .map((item) => {
      const places = item.map(({ at }) => at)
      const [first, last] = [Math.min(...places), Math.max(...places)]
      // The detector's box knows the ends best, except where something was cut from it.
      const reach = 0.5 * row.height
      const start = marks.some(({ at }) => at < first) ? first - reach : Math.min(row.x, first - reach / 2)
      const end = marks.some(({ at }) => at > last) ? last + reach : Math.max(right(row), last + reach / 2)
      return {
        text: settleLookAlikes(spell(item, language), language),
        box: fromFlow(boxFromEdges(start, row.y, end, bottom(row)), direction),
        confidence: confidenceOf(item),
      }
    })
}
