// From the pixel recogniser's answer to glyphs.
import { haveSameShape } from '../spelling/twins.ts'
import { guessesAt, type Alphabet, type Lattice } from './ctc.ts'
import type { Glyph } from './glyph.ts'

/** A peak and its two neighbours hold about 1 for a clear glyph. */
const LEAST_MASS = 0.35
const FULL_MASS = 0.7
/** It holds the place of a glyph that is not in the alphabet, so that the line is known to be in doubt. */
const UNREAD = { character: '', chance: 0 }

/** `middles` has each step's share of the middle of a glyph. */
export function decodePeaks(middles: ArrayLike<number>, lattice: Lattice, alphabet: Alphabet): Glyph[] {
  const glyphs: Glyph[] = []
  for (let step = 0; step < lattice.steps; step++) {
    const [before, here, after] = [middles[step - 1] ?? 0, middles[step]!, middles[step + 1] ?? 0]
    const mass = before + here + after
    if (here <= before || here < after || mass < LEAST_MASS) continue
    const [top, ...rivals] = guessesAt(lattice, step, alphabet).map((guess) => ({
      ...guess,
      chance: guess.chance * Math.min(1, mass / FULL_MASS),
    }))
    // Doubt between two characters of one shape is no doubt about the shape.
    if (top) top.chance += rivals.find(({ character }) => haveSameShape(top.character, character))?.chance ?? 0
    glyphs.push({ ...(top ?? UNREAD), rivals, at: (step + 0.5 + (after - before) / mass) / lattice.steps })
  }
  return glyphs
}
