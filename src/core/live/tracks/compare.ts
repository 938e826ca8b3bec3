import { area, centre, containsPoint, inflate, overlapArea } from '../../maths/geometry.ts'
import type { Block } from '../../text/text-block.ts'
import type { Change } from '../changes/tile.ts'
import type { Track } from './track.ts'
import { lettersOf, numbersDiffer, saysSomethingElse } from './wording.ts'

/** `same`: another reading of the same ink. `grown`: the old text, written on. `other`: new text in its place. */
export type Verdict = 'same' | 'grown' | 'other'

/** Whether a line of `block` reaches most of a glyph past all the old lines. */
function reachesPast(old: readonly Track[], block: Block): boolean {
  const rooms = old.flatMap(({ block: { lines, appearance } }) =>
    lines.map(({ box }) => inflate(box, appearance.glyphSize / 2)),
  )
  return block.lines.some(({ box }) => rooms.every((room) => overlapArea(room, box) < 0.99 * area(box)))
}

/**
 * What a reading says about the tracks in its place. The ink decides whether anything changed, and the text only
 * what changed: so OCR noise never replaces a block, and a near match never hides a new number or a negation.
 */
export function compare(old: readonly Track[], block: Block, news: readonly Change[]): Verdict {
  const before = { ...block, lines: old.flatMap((track) => track.block.lines) }
  before.text = old.map((track) => track.block.text).join('')
  const settled = old.every((track) => track.state === 'settled')
  // A late question mark changes the meaning, which a late full stop does not.
  const lengthOf = ({ text }: Block): number =>
    settled ? lettersOf(text).length + Number(/[?？]$/.test(text)) : text.length
  const longer = lengthOf(block) > lengthOf(before)
  if (old.some((track) => track.touchedAt !== undefined) && saysSomethingElse(before, block)) return 'other'
  if (longer && (reachesPast(old, block) || (!settled && news.length > 0))) return 'grown'
  const inkAdded = news.some((change) => before.lines.some(({ box }) => containsPoint(box, centre(change.box))))
  return inkAdded && numbersDiffer(before.text, block.text) ? 'other' : 'same'
}
