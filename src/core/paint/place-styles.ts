import { isEven } from '../appearance/appearance.ts'
import { ratio, toFlow } from '../maths/flow.ts'
import { area, bottom, centre, inflate, overlapArea, right, shift, type Box } from '../maths/geometry.ts'
import { distance } from '../picture/colour.ts'
import type { BlockStyle, Scene, SceneBlock } from '../scene/scene.ts'
import { alignmentOfLines, standingOf, type Standing } from './alignment.ts'
import { CLEAR_WEIGHT, judgeStyles } from './judge-styles.ts'
import { standsOutBare } from './text-colours.ts'

const PLACES_REMEMBERED = 400
/** Two measurements of one font differ by less than this ratio, and two of one colour by less than this distance. */
const SAME = { size: 1.22, ink: 30 }
// In glyphs.
/** An edge that has moved less than this has only been measured again. */
const JITTER = 0.45
/** A speech's box may grow by some rows, and its text may start further in to make room for a portrait. */
const SPEECH_REACH = { along: 30, across: 4 }

interface Place extends Standing {
  style: BlockStyle
  /** A picture has been seen behind it. */
  isSeeThrough: boolean
}

const showsPicture = ({ appearance }: SceneBlock): boolean => !appearance.patches.every(isEven)

const edgesOf = (box: Box): number[] => [box.x, box.y, right(box), bottom(box)]

const isWithin = (slack: number, a: Box, b: Box): boolean =>
  edgesOf(a).every((edge, i) => Math.abs(edge - edgesOf(b)[i]!) <= slack)

function isSamePlace(old: Standing, now: Standing): boolean {
  const { direction } = now.block
  if (old.block.direction !== direction || ratio(old.glyphSize, now.glyphSize) > SAME.size) return false
  const [a, b] = [toFlow(old.text, direction), toFlow(now.text, direction)]
  if (old.block.role === 'speech' && now.block.role === 'speech')
    return overlapArea(inflate(a, SPEECH_REACH.along * now.glyphSize, SPEECH_REACH.across * now.glyphSize), b) > 0
  return overlapArea(a, b) > 0 && Math.abs(centre(a).y - centre(b).y) < now.glyphSize / 2
}

/** Lines of different lengths, one after the other in a place, show its alignment better than any one screen does. */
function alignmentAfter(old: Place, now: Standing, judged: BlockStyle): BlockStyle['align'] {
  const { glyphSize, lines, text, block } = now
  if (block.direction === 'vertical') return judged.align
  const sharesEdge =
    Math.abs(old.text.x - text.x) < glyphSize || Math.abs(centre(old.text).x - centre(text).x) < glyphSize
  const shown = sharesEdge ? alignmentOfLines([old.text, text], glyphSize) : undefined
  return alignmentOfLines(lines, glyphSize) ?? shown ?? old.style.align
}

function styledAs(old: Place, now: Standing, judged: BlockStyle): SceneBlock {
  const { block, glyphSize } = now
  const { appearance } = block
  const before = old.block.appearance
  const weighsOtherwise = ratio(appearance.weight || 1, before.weight || 1) > CLEAR_WEIGHT ** 2
  const style = {
    align: alignmentAfter(old, now, judged),
    isBold: weighsOtherwise ? judged.isBold : old.style.isBold,
    isOutlined: old.style.isOutlined || (judged.isOutlined && !standsOutBare(appearance)),
  }
  const here = (box: Box): Box => shift(box, { x: -block.box.x, y: -block.box.y })
  const isStill = old.lines.length === now.lines.length && isWithin(JITTER * glyphSize, old.text, now.text)
  // On a see-through box, what passes behind it seems to take room, and does not. A choice's cursor does.
  const isSeeThrough =
    block.role !== 'choice' && old.block.text === block.text && (old.isSeeThrough || showsPicture(block))
  const isRoomFree = overlapArea(inflate(now.room, JITTER * glyphSize), old.room) > 0.999 * area(old.room)
  return {
    ...block,
    style,
    appearance: {
      ...appearance,
      glyphSize: old.glyphSize,
      ...(!weighsOtherwise && { weight: before.weight }),
      ...(distance(before.ink, appearance.ink) < SAME.ink && { ink: before.ink }),
      ...(isStill && { lines: old.lines.map(here) }),
      ...(isStill && (isRoomFree || isSeeThrough) && { room: here(old.room) }),
    },
  }
}

/** Remembers how each place on the screen was painted, so that it looks the same from line to line and from press to press. */
export class PlaceStyles {
  /** The latest last. */
  #places: Place[] = []
  #screen = ''

  /** The scene with each block in the style of its place. A block that is new to its place sets the style. */
  steady(scene: Scene): Scene {
    const screen = `${scene.width}x${scene.height} ${scene.from}`
    if (scene.blocks.every(({ style, translatable }) => style ?? !translatable)) return scene
    if (screen !== this.#screen) [this.#places, this.#screen] = [[], screen]
    const [judged, earlier] = [judgeStyles(scene), this.#places]
    const replaced = new Set<Place>()
    const places: Place[] = []
    const blocks = scene.blocks.map((block, index) => {
      if (!block.translatable || block.style) return block
      const now = standingOf(block)
      const matches = earlier.filter((place) => isSamePlace(place, now))
      const old = matches.findLast(({ text }) => overlapArea(text, now.text) > 0) ?? matches.at(-1)
      const styled = old ? styledAs(old, now, judged[index]!) : { ...block, style: judged[index]! }
      if (old && overlapArea(old.text, now.text) > 0) replaced.add(old)
      // Covers are large, and of no use once their frame has gone.
      const kept = { ...styled, appearance: { ...styled.appearance, patches: [] } }
      const isSeeThrough = showsPicture(block) || (old?.block.text === block.text && old.isSeeThrough)
      places.push({ ...standingOf(kept), style: styled.style!, isSeeThrough })
      return styled
    })
    this.#places = [...earlier.filter((place) => !replaced.has(place)), ...places].slice(-PLACES_REMEMBERED)
    return { ...scene, blocks }
  }
}
