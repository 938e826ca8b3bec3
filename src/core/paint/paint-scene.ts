import { css, type Colour } from '../picture/colour.ts'
import { area, centre, inflate, intersection, roundOut, union, wholeBox, type Box } from '../maths/geometry.ts'
import { turnBox } from '../picture/turn.ts'
import type { BlockStyle, Scene, SceneBlock } from '../scene/scene.ts'
import { isRightToLeft } from '../language/scripts.ts'
import { shiftPatch, type Patch } from '../appearance/appearance.ts'
import { colouredWords, inStretches } from './coloured-words.ts'
import type { PaintContext } from './context.ts'
import type { SetLine } from './fit-text.ts'
import { cssFont, fontStack } from './fonts.ts'
import type { Look } from './look.ts'
import { paintWarningDots, paintWordByWordLabel } from './paint-marks.ts'
import { paintPatch, type ToImage } from './paint-patch.ts'
import { setScene, type Setting } from './set-scene.ts'
import { textColours } from './text-colours.ts'
import type { Hyphenate, Measure } from './wrap-text.ts'

export type { PaintContext } from './context.ts'

export interface PaintedBlock {
  /** Its place in `scene.blocks`. */
  index: number
  /** All that was painted for it: the cover and the letters. */
  box: Box
  style: BlockStyle
  /** The translation as it was set. */
  lines: SetLine[]
  /** The "word by word" label, which is painted once and reported with the largest block that it is about. */
  label?: Box
}

/** What a page and Node each do in their own way. */
export interface PaintTools<Image> {
  toImage: ToImage<Image>
  /** For the scene's target language. */
  hyphenate?: Hyphenate | undefined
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

function paintLines(context: PaintContext, { block, lines, slot }: Setting, look: Look, measure: Measure): void {
  // Through a faint cover the original shows, whatever the backdrop.
  const wantsOutline = slot.isOutlined || look.opacity < 0.9
  const { fill, outline } = textColours(block.appearance, wantsOutline)
  const fillFor = (ink: Colour | undefined): Colour =>
    ink === undefined ? fill : textColours({ ...block.appearance, ink }, outline !== undefined).fill
  // Text that runs both ways cannot be drawn in pieces.
  const colours = context.direction === 'rtl' ? new Map<string, Colour>() : colouredWords(block)
  const stretches = inStretches(
    lines.map(({ text }) => text),
    colours,
  )
  const each = (draw: (text: string, x: number, colour: Colour, line: SetLine) => void): void => {
    for (const [row, line] of lines.entries()) {
      context.save()
      context.translate(centre(line.box).x, centre(line.box).y + BASELINE_BELOW_MIDDLE * line.fontSize)
      context.scale(line.box.width / (measure(line.text) || 1) / REFERENCE_SIZE, line.fontSize / REFERENCE_SIZE)
      let left = -measure(line.text) / 2
      for (const { text, colour } of stretches[row]!) {
        draw(text, (left + measure(text) / 2) * REFERENCE_SIZE, fillFor(colour), line)
        left += measure(text)
      }
      context.restore()
    }
  }
  const stroke = (text: string, x: number, colour: Colour, width: number): void => {
    context.strokeStyle = css(colour)
    context.lineWidth = 2 * width * REFERENCE_SIZE
    context.strokeText(text, x, 0)
  }
  const weight = slot.isBold ? BOLD : 0
  if (outline !== undefined)
    each((text, x, _, line) => stroke(text, x, outline, weight + outlineOf(line) / line.fontSize))
  each((text, x, colour) => {
    if (weight > 0) stroke(text, x, colour, weight)
    context.fillStyle = css(colour)
    context.fillText(text, x, 0)
  })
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
  { toImage, hyphenate }: PaintTools<Image>,
): PaintedBlock[] {
  context.save()
  context.font = cssFont(REFERENCE_SIZE, fontStack(scene.to, look.font))
  context.direction = isRightToLeft(scene.to) ? 'rtl' : 'ltr'
  context.textAlign = 'center'
  context.textBaseline = 'alphabetic'
  context.lineJoin = 'round'

  const measure = measurer(context)
  const settings = setScene(scene, look, { measure, hyphenate })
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
    alongSlant(context, block, () => {
      paintLines(context, setting, look, measure)
      if (block.translation?.warning) for (const { box } of lines) paintWarningDots(context, box, appearance.paper)
    })
    const upright = union([
      ...lines.map((line) => inflate(line.box, outlineOf(line))),
      ...patchesOf(block).map((patch) => patch.stencil?.box ?? patch.box),
    ])
    const box = roundOut(appearance.slant ? turnBox(upright, centre(block.box), appearance.slant) : upright)
    const style = { align: slot.align, isBold: slot.isBold, isOutlined: slot.isOutlined }
    return { index, box: intersection(box, wholeBox(scene)) ?? box, style, lines }
  })
  labelWordByWord(context, scene, settings, painted)
  context.restore()
  return painted
}
