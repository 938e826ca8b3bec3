// The recogniser sees that there are dots, but not how many.
import { bottom, boxFromEdges, centre, inflate, right, type Box } from '../../maths/geometry.ts'
import { median } from '../../maths/statistics.ts'
import { gapX } from '../../maths/flow.ts'
import { splitChain } from '../grouping/chains.ts'
import { isSpace, type Glyph } from './glyph.ts'
import { inkStretches, type LineInk } from './line-ink.ts'

const DOT = /[.·・･…‥⋯]/
// In font sizes.
const MAX_DOT = 0.3
const OFF_LEVEL = 0.12
/** More than this is a leader, which says nothing. */
const MAX_ELLIPSES = 4

/** Gives each run of dots one ellipsis for every three that its ink shows. Each glyph's `at` is in pixels. */
export function withEllipsesCounted(glyphs: readonly Glyph[], ink: LineInk, row: Box, fontSize: number): Glyph[] {
  const isDot = (glyph: Glyph | undefined): boolean => DOT.test(glyph?.character ?? '')
  const words = glyphs.filter((glyph, i) => !isSpace(glyph) || !isDot(glyphs[i - 1]) || !isDot(glyphs[i + 1]))
  const runs = splitChain(words, (i) => isDot(words[i - 1]) && isDot(words[i]))
  return runs.flatMap((run) => {
    const [first, last] = [run[0]!, run.at(-1)!]
    const mayBeDots = first === words.at(-1) ? /[…‥⋯.。・·]/ : /[…‥⋯]/
    if (run.length === 1 && !mayBeDots.test(first.character)) return run
    const start = words.findLast((glyph) => glyph.at < first.at && !isSpace(glyph))?.at ?? row.x - fontSize / 2
    const end = words.find((glyph) => glyph.at > last.at && !isSpace(glyph))?.at ?? right(row) + fontSize / 2
    const strip = boxFromEdges(start + 0.4 * fontSize, row.y + 0.2 * row.height, end - 0.35 * fontSize, bottom(row))
    // The tip of a neighbour's stroke is no dot, which shows only when the stroke is seen whole.
    const small = inkStretches(ink, inflate(strip, MAX_DOT * fontSize, 0), 0).filter(
      (mark) => gapX(mark, strip) < 0 && Math.max(mark.width, mark.height) < MAX_DOT * fontSize,
    )
    const level = median(small.map((dot) => centre(dot).y))
    const dots = small.filter((dot) => Math.abs(centre(dot).y - level) < OFF_LEVEL * fontSize)
    // Two dots are enough to confirm an ellipsis, but not to overrule a full stop.
    const count = (isDot(first) ? Math.round : Math.floor)(dots.length / 3)
    if (count === 0 || count > MAX_ELLIPSES) return run
    return Array.from({ length: count }, (_, i) => ({
      ...first,
      character: '…',
      at: centre(dots[Math.floor(((i + 0.5) * dots.length) / count)]!).x,
    }))
  })
}
