// Each block's alignment, weight and outline, as far as one screen shows them.
import { clusters } from '../maths/clusters.ts'
import { ratio } from '../maths/flow.ts'
import { median } from '../maths/statistics.ts'
import { distance } from '../picture/colour.ts'
import type { Alignment, BlockStyle, Scene, SceneBlock } from '../scene/scene.ts'
import { alignmentOf, shareColumn, standingOf, type Standing } from './alignment.ts'
import { standsOutBare } from './text-colours.ts'

/** A weight that is this many times over or under the least of a bold face leaves no doubt. */
export const CLEAR_WEIGHT = 1.25

/** The weight of small letters is hard to measure, so a close call goes the way of the text that looks like it. */
function isBoldAmong({ appearance: own }: SceneBlock, blocks: readonly SceneBlock[]): boolean {
  const { weight = 0 } = own
  if (ratio(weight, 1) > CLEAR_WEIGHT) return weight > 1
  const alike = blocks.filter(
    ({ appearance: { glyphSize, ink } }) => ratio(glyphSize, own.glyphSize) < 1.15 && distance(ink, own.ink) < 60,
  )
  return median(alike.flatMap(({ appearance }) => appearance.weight ?? [])) > 1
}

function needsOutline({ appearance }: SceneBlock): boolean {
  return appearance.backdrop === 'scenery' && (appearance.outline !== undefined || !standsOutBare(appearance))
}

export function judgeStyles(scene: Scene): BlockStyle[] {
  const standings = scene.blocks.map(standingOf)
  const columnOf = new Map(clusters(standings, shareColumn).flatMap((column) => column.map((each) => [each, column])))
  const ownAlignment = (each: Standing): Alignment =>
    each.block.direction === 'vertical' ? 'centre' : alignmentOf(each, columnOf.get(each) ?? [], scene)
  const votedAlignment = (each: Standing): Alignment => {
    if (each.lines.length > 1) return ownAlignment(each)
    const votes = (columnOf.get(each) ?? []).filter(({ lines }) => lines.length === 1).map(ownAlignment)
    return 2 * votes.filter((vote) => vote === 'centre').length > votes.length ? 'centre' : 'left'
  }
  const judge = (each: Standing): BlockStyle => ({
    align: votedAlignment(each),
    isBold: isBoldAmong(each.block, scene.blocks),
    isOutlined: needsOutline(each.block),
  })
  return standings.map((each) => each.block.style ?? judge(each))
}
