import { area } from '../maths/geometry.ts'
import type { Block, BlockRole } from '../text/text-block.ts'

const RANK: Readonly<Record<BlockRole, number>> = { speech: 0, choice: 1, speaker: 2, label: 3, number: 3 }

/** For sorting: what the player is waiting to read comes first. Of two blocks with one role, that is the larger. */
export const byUrgency = (a: Block, b: Block): number =>
  RANK[a.role ?? 'label'] - RANK[b.role ?? 'label'] || area(b.box) - area(a.box)
