import { area, overlapArea } from '../../maths/geometry.ts'
import type { Block } from '../../text/text-block.ts'

/** Whether a block that seems to have moved has gone, and was only found again in another row with the same words. */
export const isDouble = (moved: Block, others: readonly Block[]): boolean =>
  others.some(({ box, text }) => text.includes(moved.text) && overlapArea(box, moved.box) > area(moved.box) / 2)
