import { bottom, right, type Box } from '../geometry.ts'
import { best } from '../statistics.ts'

interface Cut<T> {
  gap: number
  parts: [T[], T[]]
}

function widestCut<T>(items: readonly T[], span: (item: T) => [start: number, end: number]): Cut<T> {
  const sorted = items.toSorted((a, b) => span(a)[0] - span(b)[0])
  let [gap, at, reached] = [-Infinity, 1, -Infinity]
  for (const [index, item] of sorted.entries()) {
    const [start, end] = span(item)
    if (index > 0 && start - reached > gap) [gap, at] = [start - reached, index]
    reached = Math.max(reached, end)
  }
  return { gap, parts: [sorted.slice(0, at), sorted.slice(at)] }
}

/** Cuts the screen at its widest clear lane, again and again, so that a column is read to its end. */
export function inReadingOrder<T extends { box: Box }>(items: readonly T[], rightToLeft: boolean): T[] {
  if (items.length < 2) return [...items]
  const rows = widestCut(items, ({ box }) => [box.y, bottom(box)])
  const columns = widestCut(items, ({ box }) => (rightToLeft ? [-right(box), -box.x] : [box.x, right(box)]))
  // Things stand further apart sideways than down, so a lane between rows counts for more.
  const cut = best([rows, columns], (each) => (each === rows && each.gap > 0 ? 3 * each.gap : each.gap)) ?? rows
  return cut.parts.flatMap((part) => inReadingOrder(part, rightToLeft))
}
