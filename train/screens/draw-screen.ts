// A whole screen as some game might draw it, with the place of everything that is written on it.
import type { Dice } from '../../scripts/language/dice.ts'
import { inflate, type Box, type Size } from '../../src/core/maths/geometry.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { pickWeighted, type Weighted } from '../course/sources.ts'
import type { Art } from './art.ts'
import { Canvas } from './canvas.ts'
import { drawWindow } from './furniture.ts'
import { Pen, type Thing } from './pen.ts'
import { drawScenery } from './scenery.ts'
import type { Typeface, Typefaces } from './typefaces.ts'
import type { Widget } from './widgets.ts'
import type { FindVoice } from './words.ts'

export interface Studio {
  art: readonly Art[]
  typefaces: Typefaces
  findVoice: FindVoice
}

export interface Plan {
  size: Size
  /** Most of the text is in this face. */
  face: Typeface
  widgets: Weighted<Widget>
  /** The share of the screen's parts that show only scenery. */
  emptiness: number
}

export interface Screen {
  frame: Frame
  things: Thing[]
}

/** Cuts an area in two, again and again, into parts that hold a few letters each way. */
function partsOf(area: Box, letter: number, dice: Dice): Box[] {
  const [canCutAcross, canCutDown] = [area.height > 5 * letter, area.width > 12 * letter]
  if (!(canCutAcross || canCutDown) || dice.chance(area.height > 12 * letter ? 0.1 : 0.45)) return [area]
  const [axis, length] =
    canCutAcross && (!canCutDown || dice.chance(0.65)) ? (['y', 'height'] as const) : (['x', 'width'] as const)
  const cut = Math.round(area[length] * dice.between(0.3, 0.7))
  const halves = [
    { ...area, [length]: cut },
    { ...area, [axis]: area[axis] + cut, [length]: area[length] - cut },
  ]
  return halves.flatMap((half) => partsOf(half, letter, dice))
}

export function drawScreen({ art, typefaces, findVoice }: Studio, plan: Plan, dice: Dice): Screen {
  const canvas = new Canvas(plan.size)
  const { size: letter, isPixelated } = plan.face
  const isPlain = drawScenery(canvas, art, isPixelated, dice)
  const unit = Math.max(1, Math.round(letter / 16))
  const things = partsOf({ x: 0, y: 0, ...plan.size }, letter, dice).flatMap((part) => {
    if (dice.chance(plan.emptiness)) return []
    const other = isPixelated ? typefaces.pixel(dice) : typefaces.smooth(dice)
    const face = dice.chance(0.3) && other.size > 0.65 * letter && other.size < 2 * letter ? other : plan.face
    const window = inflate(part, -dice.whole(0, letter / 2), -dice.whole(0, letter / 3))
    const hasWindow = dice.chance(isPlain ? 0.5 : 0.78)
    const rim = hasWindow ? drawWindow(canvas, window, unit, art, dice) : 0
    const area = inflate(window, -rim - dice.whole(1, 0.8 * letter), -rim - dice.whole(hasWindow ? 0 : 1, 0.5 * letter))
    if (area.width < face.size || area.height < face.size) return []
    const voice = findVoice(face, dice)
    const on = { paper: canvas.colourUnder(area), isScenery: !hasWindow && !isPlain, isWide: voice.isJapanese }
    const desk = { canvas, art, typefaces, voice, dice, pen: new Pen(canvas, face, on, dice) }
    return pickWeighted(plan.widgets, dice)!(desk, area)
  })
  return { frame: canvas.toFrame(), things }
}
