// From what the two networks found to the boxes that are read.
import { fromFlow, gapX, gapY, shareRow, toFlow } from '../../maths/flow.ts'
import { clusters } from '../../maths/clusters.ts'
import { area, bottom, boxFromEdges, centre, inflate, overlapArea, right, union } from '../../maths/geometry.ts'
import type { Box } from '../../maths/geometry.ts'
import { best } from '../../maths/statistics.ts'
import type { Direction } from '../../text/text-block.ts'
import type { LineBox } from '../reader.ts'
import { USUAL_SIZE } from '../recognising/glyph-widths.ts'
import { isSign, type Find } from './line-map.ts'

// In letter heights.
const MARGIN = (1 / USUAL_SIZE - 1) / 2
/** A band may break at a dot, or at a glyph that looks like part of a column. A true gap parts the pieces later. */
const BREAK = 1.5
/** A box is never so narrow that it passes for a column. */
const LEAST_ROW = 0.7
const SIGN_REACH = 2

/** Columns of one or two glyphs are too short to be read as such. */
const directionOfFind = ({ kind, box }: Find): Direction =>
  kind === 'row' || box.height < 2 * box.width ? 'horizontal' : 'vertical'

function areOneLine(a: Find, b: Find, signs: readonly Find[]): boolean {
  const direction = directionOfFind(a)
  if (a.kind !== b.kind || a.slant || b.slant || direction !== directionOfFind(b)) return false
  const [first, second] = [toFlow(a.box, direction), toFlow(b.box, direction)]
  if (!shareRow(first, second) || gapX(first, second) > BREAK * first.height) return false
  return !signs.some(({ box }) => overlapArea(box, union([a.box, b.box])) > area(box) / 2)
}

/** It has the sides of its largest part. */
function joined(parts: readonly Find[]): Find {
  const [main, all] = [best(parts, ({ box }) => area(box))!, union(parts.map(({ box }) => box))]
  const ends =
    directionOfFind(main) === 'horizontal' ? { x: all.x, width: all.width } : { y: all.y, height: all.height }
  return { ...main, box: { ...main.box, ...ends } }
}

/** The margin stops where the letters of another line begin. All are in flow coordinates. */
function ownPartOf(outline: Box, letters: Box, others: readonly Box[]): Box {
  let [left, top, last, foot] = [outline.x, outline.y, right(outline), bottom(outline)]
  for (const other of others.filter((each) => overlapArea(each, outline) > 0)) {
    const isStacked = gapY(other, letters) > gapX(other, letters)
    if (isStacked && centre(other).y < centre(letters).y) top = Math.max(top, Math.min(letters.y, bottom(other)))
    else if (isStacked) foot = Math.min(foot, Math.max(bottom(letters), other.y))
    else if (centre(other).x < centre(letters).x) left = Math.max(left, Math.min(letters.x, right(other)))
    else last = Math.min(last, Math.max(right(letters), other.x))
  }
  return boxFromEdges(left, top, last, foot)
}

export function lineBoxesOf(finds: readonly Find[]): LineBox[] {
  const signs = finds.filter(isSign)
  const parts = finds.filter((find) => !isSign(find))
  const lines = clusters(parts, (a, b) => areOneLine(a, b, signs)).map(joined)
  return lines.map((line) => {
    const direction = directionOfFind(line)
    const found = toFlow(line.box, direction)
    const letters = inflate(found, Math.max(0, LEAST_ROW * found.height - found.width) / 2, 0)
    const margin = MARGIN * (line.slant ? Math.min(line.slant.width, line.slant.height) : letters.height)
    const outline = inflate(letters, margin)
    const others = lines.filter((other) => other !== line && !other.slant).map(({ box }) => toFlow(box, direction))
    const isBeside = ({ box }: Find): boolean => {
      const sign = toFlow(box, direction)
      const isLevel = Math.abs(centre(sign).y - centre(letters).y) < letters.height / 2
      return isLevel && gapX(sign, letters) < SIGN_REACH * letters.height
    }
    return {
      ...fromFlow(outline, direction),
      letters: fromFlow(letters, direction),
      own: fromFlow(ownPartOf(inflate(outline, 2 * margin, margin), letters, others), direction),
      score: line.score,
      rivals: [],
      contests: 0,
      isRuby: line.kind === 'ruby',
      signs: signs.filter(isBeside),
      ...(line.slant && {
        slant: { ...line.slant, width: line.slant.width + 2 * margin, height: line.slant.height + 2 * margin },
      }),
    }
  })
}
