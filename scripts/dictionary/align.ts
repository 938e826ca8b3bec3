// IBM model 1: which word of a Japanese line each English word comes from, learned from nothing but their company.
import { sum } from '../../src/core/maths/statistics.ts'

const ROUNDS = 5
/** Stands in every line, for the English words that nothing translates. */
const NOTHING = ''

export class Counts {
  readonly #rows = new Map<string, Map<string, number>>()

  add(row: string, column: string, amount = 1): void {
    const counts = this.#rows.get(row) ?? new Map<string, number>()
    this.#rows.set(row, counts.set(column, (counts.get(column) ?? 0) + amount))
  }

  get(row: string, column: string): number {
    return this.#rows.get(row)?.get(column) ?? 0
  }

  rows(): [string, Map<string, number>][] {
    return [...this.#rows]
  }

  /** Makes each row add up to 1. */
  asShares(): this {
    for (const counts of this.#rows.values()) {
      const total = [...counts.values()].reduce((sum, count) => sum + count)
      for (const [column, count] of counts) counts.set(column, count / total)
    }
    return this
  }
}

/** A Japanese word and an English one that have stood in the same line. */
interface Link {
  favour: number
  chance: number
  count: number
}

export interface Pair {
  japanese: string[]
  english: string[]
}

/** For each English word of each line, the chance that it comes from each Japanese one. `isListed` pairs are favoured. */
export function align(pairs: readonly Pair[], isListed: (japanese: string, english: string) => boolean): number[][][] {
  const links = new Map<string, Map<string, Link>>()
  const linkOf = (source: string, word: string): Link => {
    const own = links.get(source) ?? links.set(source, new Map()).get(source)!
    return own.get(word) ?? own.set(word, { favour: isListed(source, word) ? 4 : 1, chance: 1, count: 0 }).get(word)!
  }
  const lines = pairs.map(({ japanese, english }) =>
    english.map((word) => [...japanese, NOTHING].map((source) => linkOf(source, word))),
  )
  const sharesOf = (rivals: readonly Link[]): number[] => {
    const weights = rivals.map(({ chance, favour }) => chance * favour)
    const total = sum(weights)
    return weights.map((weight) => weight / total)
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const rivals of lines.flat()) sharesOf(rivals).forEach((share, index) => (rivals[index]!.count += share))
    for (const own of links.values()) {
      const total = sum([...own.values()].map(({ count }) => count))
      for (const link of own.values()) [link.chance, link.count] = [link.count / total, 0]
    }
  }
  return lines.map((line) => line.map(sharesOf))
}
