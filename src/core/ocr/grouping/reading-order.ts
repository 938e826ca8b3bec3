import { bottom, right, type Box } from '../../maths/geometry.ts'
import { best } from '../../maths/statistics.ts'
import { gapX, gapY } from '../../maths/flow.ts'

interface Item {
  box: Box
  text: string
}

/** A number further than this many line heights from a label is not its value. */
const MAX_VALUE_GAP = 12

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

const isValue = ({ text }: Item): boolean => !/\p{L}{3}|[^\P{L}A-Za-z]/u.test(text) && /\d/.test(text)

/** Cuts the screen at its widest clear lane, again and again, so that a column is read to its end. */
function cutUp<T extends Item>(items: readonly T[], rightToLeft: boolean): T[] {
  if (items.length < 2) return [...items]
  const rows = widestCut(items, ({ box }) => [box.y, bottom(box)])
  const columns = widestCut(items, ({ box }) => (rightToLeft ? [-right(box), -box.x] : [box.x, right(box)]))
  // Things stand further apart sideways than down, so a lane between rows counts for more.
  const cut = best([rows, columns], (each) => (each === rows && each.gap > 0 ? 3 * each.gap : each.gap)) ?? rows
  return cut.parts.flatMap((part) => cutUp(part, rightToLeft))
}

/** Columns are read from top to bottom, but in a table each number follows the label on its left. */
export function inReadingOrder<T extends Item>(items: readonly T[], rightToLeft: boolean): T[] {
  const valueOf = new Map<T, T>()
  for (const value of items.filter(isValue)) {
    const inRow = items.filter(
      ({ box }) => box.x < value.box.x && -gapY(box, value.box) > Math.max(box.height, value.box.height) / 2,
    )
    const label = best(inRow, ({ box }) => box.x)
    if (label && !valueOf.has(label) && gapX(label.box, value.box) < MAX_VALUE_GAP * label.box.height)
      valueOf.set(label, value)
  }
  const values = new Set(valueOf.values())
  const withValues = (item: T | undefined): T[] => (item ? [item, ...withValues(valueOf.get(item))] : [])
  return cutUp(
    items.filter((item) => !values.has(item)),
    rightToLeft,
  ).flatMap(withValues)
}
