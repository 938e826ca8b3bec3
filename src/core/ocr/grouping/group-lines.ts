import { union } from '../../maths/geometry.ts'
import type { Block } from '../../text/text-block.ts'
import type { SourceLanguage } from '../recognising/glyphs-to-pieces.ts'
import { splitChain } from './chains.ts'
import { joinLines } from './join-lines.ts'
import { joinRows, type Row } from './join-rows.ts'
import { oddsOfJoining } from './judge.ts'
import judges from './judges.json' with { type: 'json' }
import { endsSentence } from '../../language/sentence-end.ts'
import { breakEvidence, stacksOf, type Surroundings } from './stacks.ts'
import type { Surveyed } from './survey.ts'

/** Joins the pieces of each row that make one line. */
export const groupPieces = (pieces: readonly Surveyed[], source: SourceLanguage): Row[] =>
  joinRows(pieces, source, (evidence) => oddsOfJoining(judges.gap, evidence) > 0)

function blockOf(rows: readonly Row[], language: string): Block {
  const lines = rows.map(({ text, box, confidence }) => ({ text, box, confidence }))
  const texts = lines.map(({ text }) => text)
  return {
    box: union(lines.map(({ box }) => box)),
    direction: rows[0]!.direction,
    text: joinLines(texts, language),
    lines,
  }
}

/** Joins wrapped sentences into blocks, and leaves names and menu items apart. Items that a cursor picks from are choices. */
export function groupLines(surroundings: Surroundings): Block[] {
  return stacksOf(surroundings).flatMap((stack) => {
    const [cursor, ...otherMarks] = stack.filter((row) => row.isMarked)
    const isOffered = ({ flow }: Row): boolean =>
      !!cursor && otherMarks.length === 0 && Math.abs(flow.x - cursor.flow.x) < 0.4 * flow.height
    // Sentences that a cursor can point at are picked one by one, however well they run on.
    const isReply = (row: Row): boolean => isOffered(row) && endsSentence(row.text)
    const joins = (index: number): boolean =>
      !(isReply(stack[index - 1]!) && isReply(stack[index]!) && isReply(cursor!)) &&
      oddsOfJoining(judges.break, breakEvidence(stack, index, surroundings)) > 0
    const groups = splitChain(stack, joins)
    const offered = groups.filter(([first]) => isOffered(first!))
    return groups.map((rows) => ({
      ...blockOf(rows, surroundings.language),
      ...(offered.length > 1 && offered.includes(rows) && { role: 'choice' as const }),
    }))
  })
}
