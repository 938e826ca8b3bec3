import { css, type Colour } from '../picture/colour.ts'
import {
  area,
  centre,
  inflate,
  intersection,
  overlapArea,
  roundOut,
  union,
  wholeBox,
  type Box,
} from '../maths/geometry.ts'
import { turnBox } from '../picture/turn.ts'
import type { Scene, SceneBlock } from '../scene/scene.ts'
import { isRightToLeft } from '../language/scripts.ts'
import { shiftPatch, type Patch } from '../appearance/appearance.ts'
import type { PaintContext } from './context.ts'
import type { SetLine } from './fit-text.ts'
import { cssFont, fontStack } from './fonts.ts'
import type { Look } from './look.ts'
import { paintWarningDots, paintWordByWordLabel } from './paint-marks.ts'
import { paintPatch, type ToImage } from './paint-patch.ts'
import { setScene, type Setting } from './set-scene.ts'
import { textColours, type TextColours } from './text-colours.ts'
import type { Measure } from './wrap-text.ts'

export type { PaintContext } from './context.ts'

export interface PaintedBlock {
  /** Its place in `scene.blocks`. */
  index: number
  /** All that was painted for it: the cover and the letters. */
  box: Box
  /** The translation as it was set. */
  lines: SetLine[]
  /** The "word by word" label, which is painted once and reported with the largest block that it is about. */
  label?: Box
}

/** Text is measured and drawn at this size and then scaled, so that its width is exactly in proportion to its size. */
const REFERENCE_SIZE = 64
// In font sizes.
const BASELINE_BELOW_MIDDLE = 0.3
const OUTLINE = 0.085
/** Added to each side of a stroke. It works in every script and in the user's own font, with no second set of faces. */
const BOLD = 0.019

function measurer(context: PaintContext): Measure {
  const widths = new Map<string, number>()
  return (text) => {
    const width = widths.get(text) ?? context.measureText(text).width / REFERENCE_SIZE
    widths.set(text, width)
    return width
  }
}

const outlineOf = ({ fontSize }: SetLine): number => Math.max(0.8, OUTLINE * fontSize)

function paintLines(context: PaintContext, { lines, slot }: Setting, colours: TextColours, measure: Measure): void {
  const each = (draw: (line: SetLine) => void): void => {
    for (const line of lines) {
      context.save()
      context.translate(centre(line.box).x, centre(line.box).y + BASELINE_BELOW_MIDDLE * line.fontSize)
      context.scale(line.box.width / (measure(line.text) || 1) / REFERENCE_SIZE, line.fontSize / REFERENCE_SIZE)
      draw(line)
      context.restore()
    }
  }
  const weight = slot.isBold ? BOLD : 0
  const stroke = (colour: Colour, widthOf: (line: SetLine) => number): void => {
    context.strokeStyle = css(colour)
    each((line) => {
      context.lineWidth = 2 * widthOf(line) * REFERENCE_SIZE
      context.strokeText(line.text, 0, 0)
    })
  }
  if (colours.outline !== undefined) stroke(colours.outline, (line) => weight + outlineOf(line) / line.fontSize)
  if (weight > 0) stroke(colours.fill, () => weight)
  context.fillStyle = css(colours.fill)
  each((line) => context.fillText(line.text, 0, 0))
}

/** Runs `paint` with the context turned as the block is. */
function alongSlant(context: PaintContext, { box, appearance: { slant } }: SceneBlock, paint: () => void): void {
  if (!slant) return paint()
  const { x, y } = centre(box)
  context.save()
  context.translate(x, y)
  context.rotate((slant * Math.PI) / 180)
  context.translate(-x, -y)
  paint()
  context.restore()
}

function labelWordByWord(
  context: PaintContext,
  scene: Scene,
  settings: readonly Setting[],
  painted: PaintedBlock[],
): void {
  const glossed = settings
    .filter(({ block }) => block.translation?.translator === 'dictionary')
    .sort((a, b) => area(b.slot.text) - area(a.slot.text))
  const [largest] = glossed
  const labelled = painted.find(({ index }) => index === largest?.index)
  if (!largest || !labelled) return
  const rooms = glossed.flatMap(({ block, slot }) => (block.slant ? [] : [slot.room]))
  const standing = scene.blocks.filter((block, index) => block.slant ?? !painted.some((each) => each.index === index))
  const taken = [...standing, ...painted.flatMap(({ lines }) => lines)].map(({ box }) => box)
  labelled.label = paintWordByWordLabel(context, rooms, largest.block.appearance.glyphSize, taken, scene)
}

/** Paints each translated block over its original, in frame pixels, and leaves the context as it found it. */
export function paintScene<Image>(
  context: PaintContext<Image>,
  scene: Scene,
  look: Look,
  toImage: ToImage<Image>,
): PaintedBlock[] {
  context.save()
  context.font = cssFont(REFERENCE_SIZE, fontStack(scene.to, look.font))
  context.direction = isRightToLeft(scene.to) ? 'rtl' : 'ltr'
  context.textAlign = 'center'
  context.textBaseline = 'alphabetic'
  context.lineJoin = 'round'

  const measure = measurer(context)
  const settings = setScene(scene, look, measure)
  const patchesOf = ({ appearance, box }: SceneBlock): Patch[] =>
    appearance.patches.map((patch) => shiftPatch(patch, box))

  // Every cover goes down before any letters, since a cover's soft rim may reach under a neighbour.
  for (const { block } of settings) {
    alongSlant(context, block, () => {
      for (const patch of patchesOf(block)) paintPatch(context, patch, look.opacity, toImage)
    })
  }
  const painted = settings.map((setting): PaintedBlock => {
    const { index, block, slot, lines } = setting
    const { appearance } = block
    const letters = union(lines.map(({ box }) => box))
    const isExposed = look.opacity < 0.9 || overlapArea(letters, slot.room) < 0.98 * area(letters)
    alongSlant(context, block, () => {
      paintLines(context, setting, textColours(appearance, isExposed), measure)
      if (block.translation?.warning) for (const { box } of lines) paintWarningDots(context, box, appearance.paper)
    })
    const upright = union([
      ...lines.map((line) => inflate(line.box, outlineOf(line))),
      ...patchesOf(block).map((patch) => patch.stencil?.box ?? patch.box),
    ])
    const box = roundOut(appearance.slant ? turnBox(upright, centre(block.box), appearance.slant) : upright)
    return { index, box: intersection(box, wholeBox(scene)) ?? box, lines }
  })
  labelWordByWord(context, scene, settings, painted)
  context.restore()
  return painted
}
