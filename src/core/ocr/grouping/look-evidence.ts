import { centre, right } from '../../maths/geometry.ts'
import { distance, tintDistance } from '../../picture/colour.ts'
import { gapX, gapY, ratio } from '../../maths/flow.ts'
import type { Evidence } from './judge.ts'
import type { Surveyed } from './survey.ts'

const FULL_COLOUR_STEP = 100
const FULL_TINT_STEP = 40

export const colourStep = (a: number, b: number): number => Math.min(1.2, distance(a, b) / FULL_COLOUR_STEP)

/** How alike two pieces of text look. */
export function lookEvidence(a: Surveyed, b: Surveyed): Evidence {
  return {
    vertical: a.direction === 'vertical',
    taller: 3 * Math.log(a.flow.height / b.flow.height),
    heightStep: 3 * Math.log(ratio(a.flow.height, b.flow.height)),
    larger: 3 * Math.log(a.fontSize / b.fontSize),
    sizeStep: 3 * Math.log(ratio(a.fontSize, b.fontSize)),
    bolder: 2 * Math.log((a.weight + 0.01) / (b.weight + 0.01)),
    inkStep: colourStep(a.ink, b.ink),
    tintStep: Math.min(2, tintDistance(a.ink, b.ink) / FULL_TINT_STEP),
    paperStep: colourStep(a.paper, b.paper),
    markedBefore: a.isMarked,
    markedAfter: b.isMarked,
  }
}

/** Whether two lines follow one another closely enough to be lines of one text. */
export function isStackedOn({ flow: upper }: Surveyed, { flow: lower }: Surveyed): boolean {
  const height = Math.min(upper.height, lower.height)
  return centre(lower).y - centre(upper).y > 0.5 * height && gapY(upper, lower) < 1.5 * height && gapX(upper, lower) < 0
}

/** Whether two pieces start, or end, one under the other, as in the columns of a table. */
export const linesUp = (a: Surveyed, b: Surveyed): boolean =>
  Math.min(Math.abs(a.flow.x - b.flow.x), Math.abs(right(a.flow) - right(b.flow))) < 0.3 * a.flow.height
