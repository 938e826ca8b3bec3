import { bottom, boxFromEdges, centre, overlapArea, right, type Box } from '../maths/geometry.ts'
import { gapX, gapY } from '../maths/flow.ts'

export interface Claim {
  /** Where the block's own letters are. */
  text: Box
  /** What it would like to have. */
  wanted: Box
  /** Left-aligned text grows to the right, so it needs little of the gap on its left. */
  growsLeft: boolean
  /** A slanted block's boxes are not where they seem to be, so it neither gives nor takes. */
  isApart: boolean
  /** It is not painted, and needs no more than its own place. */
  isFixed: boolean
}

/** Between neighbours in a row, in heights of the lower one. */
const GUTTER = 0.4

function keepSide(box: Box, axis: 'x' | 'y', side: 'low' | 'high', at: number): Box {
  const edges = { x: [box.x, right(box)], y: [box.y, bottom(box)] }
  const [low = 0, high = 0] = edges[axis]
  edges[axis] = side === 'low' ? [Math.min(low, at), Math.min(high, at)] : [Math.max(low, at), Math.max(high, at)]
  return boxFromEdges(edges.x[0]!, edges.y[0]!, edges.x[1]!, edges.y[1]!)
}

/** Trims claims until none overlap, by drawing a line between each two blocks whose claims meet. */
export function shareSpace(claims: readonly Claim[]): Box[] {
  const shares = claims.map(({ wanted }) => wanted)
  const pairs = claims
    .flatMap((a, i) =>
      claims
        .slice(0, i)
        .flatMap((b, j) => (!a.isApart && !b.isApart && overlapArea(a.wanted, b.wanted) > 0 ? [[i, j] as const] : [])),
    )
    .map(([i, j]) => ({
      i,
      j,
      across: gapX(claims[i]!.text, claims[j]!.text),
      down: gapY(claims[i]!.text, claims[j]!.text),
    }))
  // Direct neighbours come first. The lines between them usually keep diagonal ones apart too.
  const remoteness = ({ across, down }: (typeof pairs)[number]): number =>
    Math.max(0, Math.min(across, down)) * 1e4 + Math.max(across, down)
  for (const { i, j, across, down } of pairs.sort((a, b) => remoteness(a) - remoteness(b))) {
    if (overlapArea(shares[i]!, shares[j]!) === 0) continue
    const axis = down >= 0 || down > across ? 'y' : 'x'
    const [first, second] = centre(claims[i]!.text)[axis] < centre(claims[j]!.text)[axis] ? [i, j] : [j, i]
    const [a, b] = [claims[first]!, claims[second]!]
    const gutter = axis === 'x' ? Math.max(0, Math.min(across, GUTTER * Math.min(a.text.height, b.text.height))) : 0
    const gap = axis === 'y' ? down : across
    const wantsGap = axis === 'y' || b.growsLeft
    // The share of the gap that goes to the second block.
    const given = gap < 0 ? 0.5 : b.isFixed || !wantsGap ? 0 : a.isFixed ? 1 : 0.5
    const middle = b.text[axis] - gutter / 2 - given * (gap - gutter)
    shares[first] = keepSide(shares[first]!, axis, 'low', middle - gutter / 2)
    shares[second] = keepSide(shares[second]!, axis, 'high', middle + gutter / 2)
  }
  return shares
}
