// What each block is for, from its words and from the blocks around it.
import { centre } from '../../maths/geometry.ts'
import { isRightToLeft } from '../../language/scripts.ts'
import { sum } from '../../maths/statistics.ts'
import { inReadingOrder } from './reading-order.ts'
import type { Block, BlockRole } from '../../text/text-block.ts'
import { gapX, gapY, ratio, shareRow, toFlow } from '../../maths/flow.ts'
import { endsSentence } from '../../language/sentence-end.ts'
import { isNamed, isProse, lengthOf, opensSpeech } from './sentence-cues.ts'
import { isNumber } from './translatable.ts'

// In full-width glyphs.
const MAX_NAME_LENGTH = 10
const MAX_LABEL_LENGTH = 18
// In line heights.
const MAX_CHOICE_GAP = 3
const NAME_PLATE = { above: 2.5, aside: 4 }

const ANSWER = /^(はい|いいえ|yes|no|oui|non|ja|nein|да|нет|예|네|아니[오요]|是|否)$/iu

const flowOf = ({ box, direction }: Block) => toFlow(box, direction)
const lineHeight = ({ lines, box, direction }: Block): number => toFlow(lines[0]?.box ?? box, direction).height

const readsAsSpeech = ({ text }: Block): boolean =>
  isProse(text) || (opensSpeech(text) && lengthOf(text) > 4) || lengthOf(text) > MAX_LABEL_LENGTH

/** Whether two single lines stand as items of one list do: alike, near, and lined up. */
function areSiblings(first: Block, second: Block): boolean {
  if (first === second || first.direction !== second.direction || first.lines.length + second.lines.length > 2)
    return false
  const [a, b] = [flowOf(first), flowOf(second)]
  if (shareRow(a, b)) return ANSWER.test(first.text) && ANSWER.test(second.text)
  const offset = Math.min(Math.abs(a.x - b.x), Math.abs(centre(a).x - centre(b).x))
  return ratio(a.height, b.height) < 1.25 && offset < a.height / 2 && gapY(a, b) < MAX_CHOICE_GAP * a.height
}

function isChoice(block: Block, blocks: readonly Block[]): boolean {
  const siblings = blocks.filter((other) => areSiblings(block, other))
  if (ANSWER.test(block.text)) return siblings.length > 0
  const isReply = (each: Block): boolean => isProse(each.text) && !isNamed(each.text) && !opensSpeech(each.text)
  return isReply(block) && siblings.some(isReply)
}

/** Whether `name` stands where the name of the one who says `speech` would. */
function isNameOf(name: Block, speech: Block): boolean {
  if (name.lines.length > 1 || lengthOf(name.text) > MAX_NAME_LENGTH || /\d{2}/.test(name.text)) return false
  if (endsSentence(name.text) && !/^[?？]+$/.test(name.text)) return false
  const [a, b, size] = [toFlow(name.box, speech.direction), flowOf(speech), lineHeight(speech)]
  const isAtStart = Math.abs(a.x - b.x) < NAME_PLATE.aside * size || Math.abs(centre(a).x - centre(b).x) < size
  if (centre(a).y < b.y) return isAtStart && gapY(a, b) < NAME_PLATE.above * size
  return a.x < b.x && centre(a).y < b.y + size && gapX(a, b) < NAME_PLATE.aside * size && opensSpeech(speech.text)
}

/** Puts a screen's blocks in reading order, and gives each its role. It needs no pixels. */
export function withRoles<T extends Block>(unordered: readonly T[], language: string): T[] {
  const leaning = sum(unordered.map(({ direction, text }) => (direction === 'vertical' ? text.length : -text.length)))
  const blocks = inReadingOrder(unordered, leaning > 0 || isRightToLeft(language))
  const roles = blocks.map((block): BlockRole => {
    if (isNumber(block.text)) return 'number'
    if (block.role === 'choice' || isChoice(block, blocks)) return 'choice'
    return readsAsSpeech(block) ? 'speech' : 'label'
  })
  return blocks.map((block, i) => {
    const [before, next] = [blocks[i - 1], blocks[i + 1]]
    const endsMenu = before !== undefined && roles[i - 1] === 'label' && areSiblings(before, block)
    const isSpeaker = roles[i] === 'label' && roles[i + 1] === 'speech' && next && isNameOf(block, next) && !endsMenu
    return { ...block, role: isSpeaker ? 'speaker' : roles[i]! }
  })
}
