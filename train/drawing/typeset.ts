import { centre, right } from '../../src/core/maths/geometry.ts'
import type { Face, Shape } from '../fonts/font.ts'
import { moved, overlaid, type Mask } from './mask.ts'

export interface Setting {
  isVertical: boolean
  /** Takes the narrow forms of katakana, where the font has them. */
  isHalfWidth: boolean
  /** Takes the wide forms of Latin letters and digits, where the font has them. */
  isFullWidth: boolean
  /** Gives each glyph only the room that its ink needs. */
  isProportional: boolean
  /** More room after each glyph, and the width of a space, in pixels. */
  tracking: number
  space: number
}

export interface SetGlyph {
  character: string
  /** The middle of its ink along the line, in pixels. */
  at: number
}

export interface SetLine {
  /** What was drawn: the text, less the characters that the font lacks. */
  text: string
  glyphs: SetGlyph[]
  mask: Mask
  /** Of the face, in pixels. */
  size: number
  isVertical: boolean
}

const HALF_WIDTH = new Map(
  Array.from({ length: 0x3f }, (_, i) => String.fromCharCode(0xff61 + i)).map((half) => [half.normalize('NFKC'), half]),
)

const narrow = (character: string): string[] =>
  Array.from(character.normalize('NFKD'), (part) => HALF_WIDTH.get(part) ?? '')
const wide = (character: string): string =>
  /[!-~]/.test(character) ? String.fromCharCode(character.charCodeAt(0) + 0xfee0) : character

function shapesOf(character: string, face: Face, setting: Setting): Shape[] {
  const forms = [[character], [wide(character)], [character.normalize('NFKC')], narrow(character)]
  if (setting.isFullWidth) forms.unshift([wide(character)])
  if (setting.isHalfWidth) forms.unshift(narrow(character))
  for (const form of forms) {
    const shapes = form.flatMap((part) => face.shapeOf(part) ?? [])
    if (shapes.length === form.length) return shapes
  }
  return []
}

/** Undefined if the font has none of the text. A column needs a face from `forColumns`. */
export function typeset(text: string, face: Face, setting: Setting): SetLine | undefined {
  const { isVertical, isProportional, tracking, space } = setting
  const masks: Mask[] = []
  const glyphs: SetGlyph[] = []
  let pen = 0
  for (const character of text) {
    if (character === ' ') {
      if ((glyphs.at(-1)?.character ?? ' ') === ' ') continue
      glyphs.push({ character, at: pen + (space - tracking) / 2 })
      pen += space
      continue
    }
    for (const [part, { mask, advance, middle }] of shapesOf(character, face, setting).entries()) {
      const x = isVertical ? (face.size - advance) >> 1 : isProportional ? pen - mask.x : pen
      const placed = moved(mask, x, isVertical ? pen : 0)
      masks.push(placed)
      if (part === 0) glyphs.push({ character, at: isVertical ? centre(placed).y : x + (middle ?? centre(mask).x) })
      pen += tracking + (isVertical ? face.size : isProportional ? right(mask) - mask.x + 1 : advance)
    }
  }
  if (glyphs.at(-1)?.character === ' ') glyphs.pop()
  const drawn = glyphs.map(({ character }) => character).join('')
  return masks.length > 0 ? { text: drawn, glyphs, mask: overlaid(masks), size: face.size, isVertical } : undefined
}
