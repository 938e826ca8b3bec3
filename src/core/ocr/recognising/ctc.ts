import type { Glyph, Guess } from './glyph.ts'

/** A recogniser's answer: for each step along the line, its few likeliest classes and their chances, best first. */
export interface Lattice {
  steps: number
  classes: ArrayLike<number>
  chances: ArrayLike<number>
}

/** By class, the character that it stands for: '' for the blank between characters, undefined where it is ruled out. */
export type Alphabet = readonly (string | undefined)[]

/** Less likely readings than this are not worth weighing. */
const RIVAL_CHANCE = 0.004

/** The characters worth weighing at one step, likeliest first. */
export function guessesAt({ chances, classes, steps }: Lattice, step: number, alphabet: Alphabet): Guess[] {
  const kept = classes.length / steps
  const guesses: Guess[] = []
  for (let i = step * kept; i < (step + 1) * kept && chances[i]! >= RIVAL_CHANCE; i++) {
    const character = alphabet[classes[i]!]
    const twin = guesses.find((guess) => guess.character === character)
    if (twin) twin.chance += chances[i]!
    else if (character !== undefined) guesses.push({ character, chance: chances[i]! })
  }
  return guesses.sort((a, b) => b.chance - a.chance)
}

/** Greedy CTC decoding: the likeliest character of each step, with repeats joined and blanks dropped. */
export function decodeLattice(lattice: Lattice, alphabet: Alphabet): Glyph[] {
  const glyphs: Glyph[] = []
  let [previous, firstStep] = ['', 0]
  for (let step = 0; step < lattice.steps; step++) {
    const [top, ...others] = guessesAt(lattice, step, alphabet)
    if (top?.character) {
      const earlier = top.character === previous ? glyphs.pop() : undefined
      if (!earlier) firstStep = step
      const now = { ...top, rivals: others.filter(({ character }) => character !== '') }
      const surest = earlier && earlier.chance > now.chance ? earlier : now
      glyphs.push({ ...surest, at: (firstStep + step + 1) / 2 / lattice.steps })
    }
    previous = top?.character ?? ''
  }
  return glyphs
}
