// A recogniser makes letters of icons, and the finder makes icons of large letters. Where they differ, the surer one stays.
import { directionOf, toFlow } from '../../maths/flow.ts'
import { right } from '../../maths/geometry.ts'
import type { Find } from '../finding/line-map.ts'
import type { LineBox } from '../reader.ts'
import { isLetter, isSpace, type Glyph } from './glyph.ts'

/** Below this score, a sign can only be an icon that was read as an unsure letter. */
const SURE = 0.7
/** What a cursor or an icon is read as. Hearts and notes are part of what a character says. */
const READ_AS_SIGN = /^(?![♪♫♥♡°℃])[\p{So}\p{Co}←-⇿>＞|_∇\s]$/u
const ALPHANUMERIC = /[\p{Lu}\p{Ll}\d]/u

const liesOn = ({ at }: Glyph, { box }: Find): boolean => at > box.x && at < right(box)

function isWriting(glyph: Glyph, sign: Find, glyphs: readonly Glyph[]): boolean {
  const isInWord = [-1, 1].some((side) => ALPHANUMERIC.test(glyphs[glyphs.indexOf(glyph) + side]?.character ?? ''))
  // Reading the letter on a button is no doubt about the button.
  const isLabel = sign.kind === 'button' && /[A-Z]/.test(glyph.character) && !isInWord
  return isLetter(glyph) && !isLabel && glyph.chance > sign.score
}

/** Each glyph's `at` is in pixels, and the signs that come back are in flow coordinates. */
export function partSigns(line: LineBox, read: readonly Glyph[]): { signs: Find[]; glyphs: Glyph[] } {
  const signs = line.signs
    .map((sign) => ({ ...sign, box: toFlow(sign.box, directionOf(line)) }))
    .filter((sign) => {
      const there = read.filter((glyph) => !isSpace(glyph) && liesOn(glyph, sign))
      if (there.some((glyph) => isWriting(glyph, sign, read))) return false
      return sign.score > SURE || (sign.kind === 'icon' && there.some(isLetter))
    })
  return { signs, glyphs: read.filter((glyph) => !signs.some((sign) => liesOn(glyph, sign))) }
}

export function withoutEndSigns(glyphs: readonly Glyph[]): Glyph[] {
  const isWritten = ({ character }: Glyph): boolean => !READ_AS_SIGN.test(character)
  return glyphs.slice(glyphs.findIndex(isWritten), glyphs.findLastIndex(isWritten) + 1)
}
