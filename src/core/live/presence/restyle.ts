import { boxFromEdges, bottom, intersection, right, shift, union, type Box, type Point } from '../../maths/geometry.ts'
import { isSameData } from '../../observable.ts'
import type { Appearance } from '../../appearance/appearance.ts'
import { findRoom } from '../../appearance/find-room.ts'
import { sampleAppearance } from '../../appearance/sample-appearance.ts'
import { BLACK, brightness, mix, WHITE } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { Block, Line } from '../../text/text-block.ts'
import type { Restyle } from './colour-watch.ts'

export const movedBy = <T extends Block>(block: T, by: Point): T => ({
  ...block,
  box: shift(block.box, by),
  lines: block.lines.map((line) => ({ ...line, box: shift(line.box, by) })),
})

/** A cover that copies scenery becomes a smear once the scenery has moved on. An even plate looks meant. */
export function onPlate(appearance: Appearance): Appearance {
  if (appearance.backdrop === 'plain') return appearance
  const paper = mix(appearance.paper, brightness(appearance.ink) > 127 ? BLACK : WHITE, 0.6)
  const patches = appearance.patches.map(({ box, feather }) => ({ box, feather, columns: 1, colours: [paper] }))
  return { ...appearance, paper, patches }
}

/** The overlay is always a little behind text that moves, so the cover reaches ahead, over where it will be. */
export function coveringAhead(appearance: Appearance, ahead: Point): Appearance {
  const patches = appearance.patches.map(({ box, columns, colours, feather }) => ({
    columns,
    colours,
    feather,
    box: boxFromEdges(
      box.x + Math.min(0, ahead.x),
      box.y + Math.min(0, ahead.y),
      right(box) + Math.max(0, ahead.x),
      bottom(box) + Math.max(0, ahead.y),
    ),
  }))
  return { ...appearance, patches }
}

/** The part of a block's room that is still free, measured from where its letters were before a cursor came. */
function roomLeft(frame: Frame, { box, appearance }: SceneBlock): Box {
  const { room, lines } = appearance
  const free = findRoom(frame, shift(union(lines), box), appearance)
  return intersection(room, shift(free, { x: -box.x, y: -box.y })) ?? room
}

/**
 * A block's appearance as the frame has it now. Its letters keep their size and place, and its room only shrinks:
 * so nothing jumps, and a place where a cursor has been seen stays free. `others` are the other lines on the screen.
 */
export function restyled(frame: Frame, block: SceneBlock, others: readonly Line[], how: Restyle): Appearance {
  const old = block.appearance
  const room = roomLeft(frame, block)
  if (how === 'room') return isSameData(room, old.room) ? old : { ...old, room }
  const fresh = sampleAppearance(frame, block, [...block.lines, ...others])
  const appearance = { ...fresh, glyphSize: old.glyphSize, weight: old.weight, lines: old.lines, room }
  return how === 'plate' ? onPlate(appearance) : appearance
}
