// The finder sees only so far round each cell, and breaks large letters apart. So it also looks at smaller sizes.
import { area, overlapArea } from '../../maths/geometry.ts'
import { isSign, type Find } from './line-map.ts'

/** In pixels of the closer view. */
const LARGE = 30
/** Lines below this share of a far line's thickness are rows of their own, which ran together at half the size. */
const ROW_OF_ITS_OWN = { share: 0.6, score: 0.85 }

const thicknessOf = ({ kind, box, slant }: Find): number => (slant ?? box)[kind === 'column' ? 'width' : 'height']

/** `far` was found at half of `zoom`. */
export function atBestScale(near: readonly Find[], far: readonly Find[], zoom: number): Find[] {
  const within = (large: Find): Find[] => near.filter(({ box }) => overlapArea(box, large.box) > 0.4 * area(box))
  const isRowOf = (large: Find, find: Find): boolean =>
    !isSign(find) && find.score > ROW_OF_ITS_OWN.score && thicknessOf(find) < ROW_OF_ITS_OWN.share * thicknessOf(large)
  const isWhole = (find: Find): boolean => !within(find).some((part) => isRowOf(find, part))
  const large = far.filter((find) => zoom * thicknessOf(find) > LARGE && isWhole(find))
  const replaced = new Set(large.flatMap(within))
  return [...near.filter((find) => !replaced.has(find)), ...large]
}
