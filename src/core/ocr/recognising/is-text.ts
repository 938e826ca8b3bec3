// Tells text from what a recogniser makes of scenery.
import { count } from '../../language/scripts.ts'
import type { Line } from '../../text/text-block.ts'

/** The share of the doubt that the user allows which is left to a line of one letter, or of two. Scenery gives many such. */
const DOUBT_ALLOWED = [0.3, 0.6]
/** A line below this score, which only one network saw, is allowed only this share of that doubt. */
const WEAK_FIND = { score: 0.95, doubt: 0.3 }

/** Why a line is no text, or undefined if it is. `score` is how sure its finder was. */
export function reasonToDrop(
  { text, confidence }: Omit<Line, 'box'>,
  score: number,
  minConfidence: number,
): string | undefined {
  const letters = count(text, /[\p{L}\p{N}]/u)
  if (letters === 0) return 'It has no letter or digit.'
  const allowed = (DOUBT_ALLOWED[letters - 1] ?? 1) * (score < WEAK_FIND.score ? WEAK_FIND.doubt : 1)
  const needed = 1 - (1 - minConfidence) * allowed
  return confidence < needed
    ? `Its confidence is ${confidence.toFixed(2)}, and it needs ${needed.toFixed(2)}.`
    : undefined
}
