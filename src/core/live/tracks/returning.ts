import { distance } from 'fastest-levenshtein'
import { toFlow } from '../../maths/flow.ts'
import { area, overlapArea } from '../../maths/geometry.ts'
import type { Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { PastTrack, Track } from './track.ts'
import { closesSentence, confidenceOf, hasDigits } from './wording.ts'

const MAX_LABEL_LENGTH = 12
const SAME_PLACE = 0.7
const MAX_MISREAD = 2
/** A reading that is surer by this much is believed over the earlier one. */
const SURER = 0.02

/** Buttons and names come back with each scene. A digit can change without losing ink, so a number is always read anew. */
export const mayReturn = ({ state, block: { text, lines } }: Track): boolean =>
  state === 'settled' &&
  lines.length === 1 &&
  text.length <= MAX_LABEL_LENGTH &&
  !hasDigits(text) &&
  !closesSentence(text)

/** A label that has gained a character still has all of its old ink. */
const hasGrown = (old: SceneBlock, { text, box, direction }: SceneBlock): boolean =>
  text.length > old.text.length &&
  toFlow(box, direction).width - toFlow(old.box, direction).width > old.appearance.glyphSize / 3

/** Small text over a new picture is read a little differently each time. If its old ink is back, so is its old text. */
export function asBefore(block: SceneBlock, frame: Frame, departed: readonly PastTrack[]): SceneBlock {
  const [line, ...more] = block.lines
  if (!line || more.length > 0 || hasDigits(block.text)) return block
  const same = departed.findLast(
    ({ block: old, presence }) =>
      presence &&
      overlapArea(old.box, block.box) > SAME_PLACE * Math.max(area(old.box), area(block.box)) &&
      !hasGrown(old, block) &&
      distance(old.text, block.text) <= Math.min(MAX_MISREAD, old.text.length / 2) &&
      confidenceOf(block) < confidenceOf(old) + SURER &&
      presence.inkIn(frame) === 'whole',
  )
  if (!same) return block
  const { text } = same.block
  return { ...block, text, lines: [{ ...line, text, confidence: confidenceOf(same.block) }] }
}

/** A label that fades, or is dimmed, is often found only in part. */
export function isScrapOfLabel({ text, box }: SceneBlock, departed: readonly PastTrack[]): boolean {
  return departed.some(
    ({ block: old, presence }) =>
      presence && old.text !== text && old.text.includes(text) && overlapArea(old.box, box) > area(box) / 2,
  )
}
