/** A recogniser's answer: for each step along the line, the chance of each class. Class 0 is "no character". */
export interface Lattice {
  chances: Float32Array
  steps: number
  classes: number
}

export interface Alphabet {
  /** By class. */
  characters: readonly string[]
  /** By class: 1 where it may be read. */
  allowed: Uint8Array
}

export interface Guess {
  character: string
  chance: number
}

export interface Glyph extends Guess {
  /** Its middle, as a share of the line's length. */
  at: number
  /** What else it may be, likeliest first. */
  rivals: Guess[]
}

const BLANK = 0
/** Less likely readings than this are not worth weighing. */
const RIVAL_CHANCE = 0.004

/** The allowed classes worth weighing at one step, likeliest first. */
function likelyClasses({ chances, classes }: Lattice, step: number, allowed: Uint8Array): number[] {
  const row = chances.subarray(step * classes, (step + 1) * classes)
  const found: number[] = []
  let unseen = 1
  // Chances add up to one, so most steps are settled long before the last of some 18,000 classes.
  for (let index = 0; index < classes && unseen > RIVAL_CHANCE; index++) {
    const chance = row[index]!
    if (chance < RIVAL_CHANCE) continue
    unseen -= chance
    if (allowed[index]) found.push(index)
  }
  return found.sort((a, b) => row[b]! - row[a]!)
}

/** Greedy CTC decoding: the likeliest allowed class of each step, with repeats joined and blanks dropped. */
export function decodeLattice(lattice: Lattice, { characters, allowed }: Alphabet): Glyph[] {
  const glyphs: Glyph[] = []
  let [previous, firstStep] = [BLANK, 0]
  for (let step = 0; step < lattice.steps; step++) {
    const [top = BLANK, ...others] = likelyClasses(lattice, step, allowed)
    const guess = (index: number): Guess => ({
      character: characters[index] ?? '',
      chance: lattice.chances[step * lattice.classes + index] ?? 0,
    })
    if (top !== BLANK) {
      const earlier = top === previous ? glyphs.pop() : undefined
      if (!earlier) firstStep = step
      const now = { ...guess(top), rivals: others.filter((index) => index !== BLANK).map(guess) }
      const surest = earlier && earlier.chance > now.chance ? earlier : now
      glyphs.push({ ...surest, at: (firstStep + step + 1) / 2 / lattice.steps })
    }
    previous = top
  }
  return glyphs
}
