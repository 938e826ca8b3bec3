import { union } from '../../maths/geometry.ts'
import { tintDistance } from '../../picture/colour.ts'
import type { Block } from '../../text/text-block.ts'
import type { Tongue } from '../recognising/glyphs-to-pieces.ts'
import { splitChain } from './chains.ts'
import { joinLines } from './join-lines.ts'
import { joinRows, type Row } from './join-rows.ts'
import { oddsOfJoining } from './judge.ts'
import judges from './judges.json' with { type: 'json' }
import { cannotStart, endsInParticle, followsButton, isProse, lengthOf } from './sentence-cues.ts'
import { endsSentence } from '../../language/sentence-end.ts'
import { breakEvidence, stacksOf, type Surroundings } from './stacks.ts'
import type { Surveyed } from './survey.ts'

/** In full-width glyphs, in line heights, and in levels. */
const NAME_PLATE = { longest: 8, indent: 0.35, tint: 25 }

/** Joins the pieces of each row that make one line. */
export const groupPieces = (pieces: readonly Surveyed[], tongue: Tongue): Row[] =>
  joinRows(pieces, tongue, (evidence) => oddsOfJoining(judges.gap, evidence) > 0)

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

/** A name and a short remark run on well enough as words. But a name has its own colour, and the speech is indented. */
function isNameOver(name: Row, speech: Row): boolean {
  const looksApart =
    tintDistance(name.ink, speech.ink) > NAME_PLATE.tint &&
    speech.flow.x - name.flow.x > NAME_PLATE.indent * speech.flow.height
  const isName = lengthOf(name.text) <= NAME_PLATE.longest && !isProse(name.text) && !endsInParticle(name.text)
  return looksApart && isName && endsSentence(speech.text) && !cannotStart(speech.text) && !followsButton(speech.text)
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
      !(index === 1 && isNameOver(stack[0]!, stack[1]!)) &&
      oddsOfJoining(judges.break, breakEvidence(stack, index, surroundings)) > 0
    const groups = splitChain(stack, joins)
    const offered = groups.filter(([first]) => isOffered(first!))
    return groups.map((rows) => ({
      ...blockOf(rows, surroundings.language),
      ...(offered.length > 1 && offered.includes(rows) && { role: 'choice' as const }),
    }))
  })
}
