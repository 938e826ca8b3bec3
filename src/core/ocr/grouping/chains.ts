import type { Direction } from '../../maths/flow.ts'

/** Links each item to at most one that follows it, nearest pairs first, and gives the chains that this makes. */
export function chainsOf<T extends { direction: Direction }>(
  items: readonly T[],
  follows: (first: T, second: T) => boolean,
  gap: (first: T, second: T) => number,
): T[][] {
  const pairs = items
    .flatMap((a) => items.filter((b) => a.direction === b.direction && follows(a, b)).map((b) => [a, b] as const))
    .sort((one, other) => gap(...one) - gap(...other))
  const [next, taken] = [new Map<T, T>(), new Set<T>()]
  for (const [a, b] of pairs) {
    if (next.has(a) || taken.has(b)) continue
    next.set(a, b)
    taken.add(b)
  }
  return items
    .filter((item) => !taken.has(item))
    .map((first) => {
      const chain: T[] = []
      for (let item: T | undefined = first; item; item = next.get(item)) chain.push(item)
      return chain
    })
}

/** Cuts a chain before each item that does not join the one before it. */
export function splitChain<T>(chain: readonly T[], joins: (index: number) => boolean): T[][] {
  const groups: T[][] = []
  for (const [index, item] of chain.entries()) {
    if (index > 0 && joins(index)) groups.at(-1)?.push(item)
    else groups.push([item])
  }
  return groups
}
