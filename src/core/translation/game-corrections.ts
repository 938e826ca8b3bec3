import { z } from 'zod'
import { normalise } from './normalise.ts'
import type { LanguagePair } from './translation.ts'

/** A translation that the player wrote over the game. It is kept in that game's profile. */
export const gameCorrectionSchema = z.object({
  from: z.string(),
  to: z.string(),
  text: z.string().min(1),
  translation: z.string().min(1),
})

export type GameCorrection = z.infer<typeof gameCorrectionSchema>
type Line = LanguagePair & { text: string }

/** OCR adds and drops spaces, and varies the width of marks. */
const keyOf = ({ from, to, text }: Line): string => `${from} ${to} ${normalise(text).replaceAll(' ', '')}`

const indexes = new WeakMap<readonly GameCorrection[], Map<string, string>>()

export function findCorrection(corrections: readonly GameCorrection[] | undefined, line: Line): string | undefined {
  if (!corrections) return undefined
  const index = indexes.get(corrections) ?? new Map(corrections.map((each) => [keyOf(each), each.translation]))
  indexes.set(corrections, index)
  return index.get(keyOf(line))
}

/** An empty translation takes the correction back. */
export function withCorrection(
  corrections: readonly GameCorrection[],
  line: Line,
  translation: string,
): GameCorrection[] {
  const { from, to, text } = line
  const others = corrections.filter((each) => keyOf(each) !== keyOf(line))
  return translation ? [{ from, to, text, translation }, ...others] : others
}
