import type { Glyph, Guess } from './glyph.ts'

/** A recogniser's answer: for each step along the line, the chance of each class. */
export interface Lattice {
  chances: Float32Array
  steps: number
  classes: number
}

/** By class, the character that it stands for: '' for the blank between characters, undefined where it is ruled out. */
export type Alphabet = readonly (string | undefined)[]

/** Less likely readings than this are not worth weighing. */
const RIVAL_CHANCE = 0.004

/** The characters worth weighing at one step, likeliest first. */
function guessesAt({ chances, classes }: Lattice, step: number, alphabet: Alphabet): Guess[] {
  const row = chances.subarray(step * classes, (step + 1) * classes)
  const guesses: Guess[] = []
  let unseen = 1
  // Chances add up to one, so most steps are settled long before the last of some 18,000 classes.
  for (let index = 0; index < classes && unseen > RIVAL_CHANCE; index++) {
    const chance = row[index]!
    if (chance < RIVAL_CHANCE) continue
    unseen -= chance
    const character = alphabet[index]
    const twin = guesses.find((guess) => guess.character === character)
    if (twin) twin.chance += chance
    else if (character !== undefined) guesses.push({ character, chance })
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
