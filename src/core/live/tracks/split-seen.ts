import { union } from '../../maths/geometry.ts'
import { joinLines } from '../../ocr/grouping/join-lines.ts'
import type { Block, Line } from '../../text/text-block.ts'
import { lettersOf } from './wording.ts'

/** How many of the first `lines` are the last lines of `old`. */
export function sharedLines(old: Block, lines: readonly Line[]): number {
  const [before, now] = [old.lines, lines].map((each) => each.map(({ text }) => lettersOf(text))) as [
    string[],
    string[],
  ]
  for (let count = Math.min(before.length, now.length); count > 0; count--) {
    if (before.slice(-count).every((text, index) => text !== '' && text === now[index])) return count
  }
  return 0
}

/** Cuts the messages that have been `seen` off the top of a block, as when a box scrolls or grows by a line. */
export function splitSeen(block: Block, seen: readonly Block[], language: string): Block[] {
  const count = Math.max(0, ...seen.map((old) => sharedLines(old, block.lines)))
  if (count === 0 || count === block.lines.length) return [block]
  const part = (lines: Line[]): Block => ({
    ...block,
    lines,
    text: joinLines(
      lines.map(({ text }) => text),
      language,
    ),
    box: union(lines.map(({ box }) => box)),
  })
  return [part(block.lines.slice(0, count)), ...splitSeen(part(block.lines.slice(count)), seen, language)]
}
