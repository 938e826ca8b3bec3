import { centre, right } from '../../maths/geometry.ts'
import { count } from '../../language/scripts.ts'
import type { Line } from '../../text/text-block.ts'
import { directionOf, gapY, toFlow } from '../../maths/flow.ts'

/** Furigana is about half the size of its text. A name in small letters is larger, and is seldom all hiragana. */
const MAX_SIZE = { hiragana: 0.75, other: 0.58 }
const MAX_GAP = 0.25

function annotates(small: Line, base: Line): boolean {
  if (small === base || !/\p{sc=Han}/u.test(base.text)) return false
  const direction = directionOf(base.box)
  const [ruby, text] = [toFlow(small.box, direction), toFlow(base.box, direction)]
  const isHiragana = count(small.text, /[ぁ-ゖ]/) > count(small.text, /[^ぁ-ゖ\s]/)
  return (
    ruby.height < text.height * (isHiragana ? MAX_SIZE.hiragana : MAX_SIZE.other) &&
    centre(ruby).y < text.y + text.height / 4 &&
    gapY(ruby, text) < MAX_GAP * text.height &&
    ruby.x > text.x - text.height / 2 &&
    right(ruby) < right(text) + text.height / 2
  )
}

/** Whether `line` is small kana that stands over, or to the right of, the kanji of one of `lines`. */
export function isFurigana(line: Line, lines: readonly Line[]): boolean {
  const isKana = 2 * count(line.text, /[ぁ-ゖァ-ー]/) >= count(line.text, /\S/)
  return isKana && lines.some((base) => annotates(line, base))
}
