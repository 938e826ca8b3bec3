// Slanted text is cut out, set upright, and read as a picture of its own.
import { clusters } from '../../maths/clusters.ts'
import { area, centre, containsPoint, inflate, overlapArea, roundOut, shift, union } from '../../maths/geometry.ts'
import type { Box, Point } from '../../maths/geometry.ts'
import { sum } from '../../maths/statistics.ts'
import { boxAround, turnBox, turnPoint } from '../../picture/turn.ts'
import type { Block, Slant } from '../../text/text-block.ts'
import { thickness } from '../../maths/flow.ts'
import type { LineBox } from '../reader.ts'

type Slanted = LineBox & { slant: Slant }

export interface SlantedPatch {
  /** The patch is this box, turned around its middle. */
  box: Box
  degrees: number
  /** The middles of the lines that it was made for, in its own pixels. */
  seeds: Point[]
}

const SAME_ANGLE = 6
/** In line heights. It takes in a short last line, whose slant does not show. */
const MARGIN = 1.8
/** Each costs a pass of both networks. */
const MAX_PATCHES = 6

const heightOf = ({ slant }: Slanted): number => thickness({ x: 0, y: 0, ...slant })

function patchOf(lines: readonly Slanted[]): SlantedPatch {
  const weightOf = ({ slant }: Slanted): number => Math.max(slant.width, slant.height) ** 2
  const degrees = sum(lines.map((line) => line.slant.degrees * weightOf(line))) / sum(lines.map(weightOf))
  const lineHeight = Math.max(...lines.map(heightOf))
  const origin = { x: 0, y: 0 }
  const upright = lines.map((line) => boxAround(turnPoint(centre(line), origin, -degrees), line.slant))
  const all = roundOut(inflate(union(upright), MARGIN * lineHeight))
  return {
    box: boxAround(turnPoint(centre(all), origin, degrees), all),
    degrees,
    seeds: upright.map((box) => centre(shift(box, { x: -all.x, y: -all.y }))),
  }
}

export function slantedPatches(boxes: readonly LineBox[]): SlantedPatch[] {
  const linked = (a: Slanted, b: Slanted): boolean =>
    Math.abs(a.slant.degrees - b.slant.degrees) < SAME_ANGLE && overlapArea(inflate(a, MARGIN * heightOf(a)), b) > 0
  const slanted = boxes.filter((box): box is Slanted => box.slant !== undefined)
  return clusters(slanted, linked)
    .map(patchOf)
    .sort((a, b) => area(b.box) - area(a.box))
    .slice(0, MAX_PATCHES)
}

/** Of the blocks that were read in a patch, those that it was made for, as they stand in the frame. */
export function outOfPatch(blocks: readonly Block[], { box: patch, degrees, seeds }: SlantedPatch): Block[] {
  const turned = <T extends { box: Box }>(item: T): T => ({
    ...item,
    box: roundOut(turnBox(shift(item.box, patch), centre(patch), degrees)),
    slant: { degrees, width: item.box.width, height: item.box.height },
  })
  const isWanted = ({ box }: Block): boolean =>
    seeds.some((seed) => seed.y > box.y && seed.y < box.y + box.height) ||
    seeds.some((seed) => containsPoint({ ...box, y: 0, height: patch.height }, seed) && box.height > box.width)
  return blocks.filter(isWanted).map((block) => ({ ...turned(block), lines: block.lines.map(turned) }))
}

/** Whether the middle of `box` lies on a slanted block. */
export function liesOn(box: Box, block: Block): boolean {
  if (!block.slant) return false
  const middle = centre(block.box)
  return containsPoint(boxAround(middle, block.slant), turnPoint(centre(box), middle, -block.slant.degrees))
}

/** A patch that was made for slanting scenery may hold the end of an upright line, and read it a second time. */
export const isPartOfLine = ({ box, text }: Block, upright: readonly Block[]): boolean =>
  upright
    .flatMap(({ lines }) => lines)
    .some((line) => line.text.length > text.length && overlapArea(line.box, box) > area(box) / 2)
