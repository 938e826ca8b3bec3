import { tooLarge } from './read-yomitan.ts'

/** Three million entries, each under a spelling and a reading, come to about two thirds of this. */
const MAX_BYTES = 256_000_000
const POSITION_DIGITS = 10
const LINES_A_WRITE = 10_000

/** Builds index.tsv. A line is held as a string of its UTF-8 bytes, which is small and sorts in the order of the search. */
export class KeyIndex {
  readonly #name: string
  readonly #lines: string[] = []
  #bytes = 0

  /** `name` is for messages. */
  constructor(name: string) {
    this.#name = name
  }

  add(key: string, position: number, length: number): void {
    // With the padding, the listings of one key keep their order.
    const line = Buffer.from(`${key}\t${String(position).padStart(POSITION_DIGITS, '0')}\t${length}\n`)
    if ((this.#bytes += line.length) > MAX_BYTES) throw tooLarge(this.#name, `${MAX_BYTES / 1e6} MB of headwords`)
    this.#lines.push(line.toString('latin1'))
  }

  *sorted(): Generator<Buffer> {
    this.#lines.sort()
    for (let at = 0; at < this.#lines.length; at += LINES_A_WRITE) {
      yield Buffer.from(this.#lines.slice(at, at + LINES_A_WRITE).join(''), 'latin1')
    }
  }
}
