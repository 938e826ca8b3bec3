const WORDS = 4
/** An edit takes away, or brings, at most the two pairs of letters that it touches. */
const PAIRS_AN_EDIT = 2

/** 128 bits, with one set for each pair of neighbouring letters. */
function signatureOf(letters: string): number[] {
  const words = Array.from({ length: WORDS }, () => 0)
  for (let at = 0; at <= letters.length; at++) {
    const pair = ((letters.charCodeAt(at - 1) || 0) << 16) | (letters.charCodeAt(at) || 0)
    const bit = Math.imul(pair, 0x9e3779b1) >>> 25
    words[bit >> 5]! |= 1 << (bit & 31)
  }
  return words
}

function countBits(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555)
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333)
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** Rules out most lines far more cheaply than an edit distance would. */
export class NearLines<Line extends { letters: string }> {
  readonly #lines: Line[] = []
  readonly #signatures: number[] = []

  add(line: Line): void {
    this.#lines.push(line)
    this.#signatures.push(...signatureOf(line.letters))
  }

  /** Every line that is within so many edits of `letters`, and some that are not. */
  *candidates(letters: string, edits: number): Generator<Line> {
    const wanted = signatureOf(letters)
    for (let index = 0; index < this.#lines.length; index++) {
      let [missing, extra] = [0, 0]
      for (let word = 0; word < WORDS; word++) {
        const own = this.#signatures[WORDS * index + word]!
        missing += countBits(wanted[word]! & ~own)
        extra += countBits(own & ~wanted[word]!)
      }
      if (Math.max(missing, extra) <= PAIRS_AN_EDIT * edits) yield this.#lines[index]!
    }
  }
}
