import type { Dice } from '../../scripts/language/dice.ts'
import { inflate, wholeBox } from '../../src/core/maths/geometry.ts'
import { WHITE } from '../../src/core/picture/colour.ts'
import type { Face } from '../fonts/font.ts'
import { forColumns } from './column-forms.ts'
import { display } from './display.ts'
import { paint, scenery, type Crop } from './paint.ts'
import { typeset, type Setting } from './typeset.ts'

export interface LabelledLine extends Crop {
  text: string
}

const IDEOGRAPHIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u
/** Below this size, in pixels, the narrow katakana of a font are past reading. */
const MIN_HALF_WIDTH = 10

function anySetting(text: string, { size, isPixelated }: Face, dice: Dice): Setting {
  const isWide = IDEOGRAPHIC.test(text)
  const isVertical = isWide && text.length > 2 && dice.chance(0.05)
  const isFullWidth = isVertical || dice.chance(isWide ? 0.5 : 0.1)
  return {
    isVertical,
    isFullWidth,
    isHalfWidth: !isVertical && size >= MIN_HALF_WIDTH && !/\p{sc=Hiragana}/u.test(text) && dice.chance(0.2),
    isProportional: isPixelated && dice.chance(0.2),
    tracking: dice.chance(0.3) ? Math.ceil(size * dice.between(0, isWide ? 0.25 : 0.08)) : 0,
    space: Math.round(size * (isWide || isFullWidth ? dice.pick([0.6, 1, 1]) : dice.between(0.45, 0.7))),
  }
}

/** The text as some game might show it, on some screen. Undefined if the font has none of it. */
export async function drawLine(text: string, face: Face, dice: Dice): Promise<LabelledLine | undefined> {
  const setting = anySetting(text, face, dice)
  const line = typeset(text, setting.isVertical ? forColumns(face) : face, setting)
  return line && { text: line.text, ...(await display(paint(line, dice), face.size, dice)) }
}

/** Something that the detector took for text. */
export function drawClutter(dice: Dice): LabelledLine {
  const height = dice.whole(12, 40)
  const frame = scenery({ width: height * dice.whole(2, 6), height }, dice.whole(0, WHITE), 1, dice)
  return { frame, box: inflate(wholeBox(frame), -2), text: '' }
}
