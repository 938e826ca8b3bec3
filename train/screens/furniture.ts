// Windows, bars, cursors, icons and buttons.
import type { Dice } from '../../scripts/language/dice.ts'
import { bottom, centre, inflate, right, type Box } from '../../src/core/maths/geometry.ts'
import { BLACK, brightness, mix, WHITE, type Colour } from '../../src/core/picture/colour.ts'
import { maskOf, moved, type Mask } from '../drawing/mask.ts'
import type { Face } from '../fonts/font.ts'
import type { Art } from './art.ts'
import { anyColour, colourNear, type Canvas } from './canvas.ts'
import { anyPattern, anyPicture, anySprite } from './scenery.ts'

/** Whether a point of the square from -1 to 1 belongs to it. */
type Figure = (x: number, y: number) => boolean

const within = (value: number, low: number, high: number): boolean => value > low && value < high
const disc: Figure = (x, y) => Math.hypot(x, y) < 1
const key: Figure = (x, y) => x ** 6 + y ** 6 < 1
const pointer: Figure = (x, y) => Math.abs(y) < (0.7 - x) / 1.5 && x > -0.7

const SIGNS: readonly Figure[] = [
  pointer,
  pointer,
  pointer,
  (x, y) => pointer(x, y) && !pointer(1.9 * x + 0.4, 1.9 * y),
  (x, y) => pointer(-x, y),
  (x, y) => pointer(y, x),
  (x, y) => pointer(y, x),
  (x, y) => pointer(2 * x - 0.6, y) || (Math.abs(y) < 0.25 && x < 0.2),
  (x, y) => Math.abs(x) + Math.abs(y) < 0.9,
  (x, y) => Math.hypot(x, y) < 0.65 + 0.35 * Math.cos(5 * Math.atan2(x, -y)),
  (x, y) => (1.2 * x) ** 2 + (1.25 * y + Math.sqrt(Math.abs(x)) * 0.8 - 0.25) ** 2 < 1,
  (x, y) => disc(1.3 * x, 1.3 * y),
  (x, y) => key(1.2 * x, 1.2 * y),
  (x, y) => disc(1.6 * x + 0.6, 1.3 * y) || within(y, -0.6, -0.15),
]

/** Those of a game controller: a ring, a cross, a triangle and a square. */
const PAD_SHAPES: readonly Figure[] = [
  (x, y) => within(Math.hypot(x, y), 0.72, 1),
  (x, y) => Math.abs(Math.abs(x) - Math.abs(y)) < 0.2,
  (x, y) => pointer(-0.75 * y, 0.95 * x) && !pointer(-1.2 * y + 0.15, 1.55 * x),
  (x, y) => within(Math.max(Math.abs(x), Math.abs(y)), 0.66, 0.92),
]

function maskOfFigure(figure: Figure, box: Box): Mask {
  const middle = centre(box)
  const covers = (x: number, y: number): number =>
    Number(figure((2 * (x - middle.x)) / box.width, (2 * (y - middle.y)) / box.height))
  return maskOf(
    box,
    (x, y) =>
      63.75 *
      (covers(x + 0.25, y + 0.25) +
        covers(x + 0.75, y + 0.25) +
        covers(x + 0.25, y + 0.75) +
        covers(x + 0.75, y + 0.75)),
  )
}

/** `unit` is the width of a thin line. The frame lies inside `box`, and its width is given back. */
export function drawWindow(canvas: Canvas, box: Box, unit: number, art: readonly Art[], dice: Dice): number {
  const paper = dice.chance(0.2) ? anyColour(dice) : colourNear(dice.chance(0.72) ? BLACK : WHITE, 0.6, dice)
  const other = dice.chance(0.35) ? mix(paper, anyColour(dice), dice.between(0.1, 0.45)) : paper
  const rims = dice.some(0, 3, () =>
    dice.chance(0.6) ? colourNear(dice.pick([BLACK, WHITE, WHITE]), 0.5, dice) : anyColour(dice),
  )
  const ornament = dice.chance(0.15) ? anyPattern(art, dice.pick([4, 6, 8]), dice) : undefined
  const rim = ornament ? dice.whole(3, 8) : unit * rims.length
  const radius = dice.chance(0.5) ? 0 : Math.min(box.height / 2, unit * dice.whole(2, 10))
  const isChequered = dice.chance(0.08)
  const rows = Array.from({ length: box.height }, (_, y) => mix(paper, other, y / box.height))
  const [left, top, last, foot] = [box.x, box.y, right(box) - 1, bottom(box) - 1]
  function depthAt(x: number, y: number): number {
    const across = Math.min(x - left, last - x)
    const down = Math.min(y - top, foot - y)
    return across < radius && down < radius
      ? radius - Math.hypot(radius - across, radius - down)
      : Math.min(across, down)
  }
  const opacity = dice.chance(0.3) ? dice.between(0.5, 0.92) : 1
  canvas.fill(
    box,
    (x, y) => (depthAt(x, y) < 0 ? undefined : isChequered && (x + y) % 2 ? other : rows[y - box.y]),
    opacity,
  )
  const inside = inflate(box, -rim)
  if (dice.chance(0.1) && inside.width > 0 && inside.height > 0)
    canvas.fill(inside, anyPattern(art, dice.pick([8, 16, 32]), dice), dice.between(0.05, 0.2))
  const reach = Math.ceil(rim + radius / 3)
  const sides = [
    { ...box, height: reach },
    { ...box, y: bottom(box) - reach, height: reach },
    { ...box, width: reach },
    { ...box, x: right(box) - reach, width: reach },
  ]
  for (const side of sides)
    canvas.fill(side, (x, y) => {
      const depth = depthAt(x, y)
      return depth < 0 || depth >= rim ? undefined : (ornament?.(x, y) ?? rims[Math.floor(depth / unit)])
    })
  return rim
}

export function drawPortrait(canvas: Canvas, box: Box, art: readonly Art[], dice: Dice): void {
  canvas.paste(anyPicture(art, box, dice), box)
}

/** A gauge, whole or in cells. */
export function drawBar(canvas: Canvas, box: Box, dice: Dice): void {
  const [full, empty, end] = [anyColour(dice), colourNear(BLACK, 0.5, dice), box.x + box.width * dice.between(0, 1.3)]
  const cell = dice.chance(0.3) ? dice.whole(2, 8) : Infinity
  canvas.fill(box, (x) => ((x - box.x + 1) % cell === 0 ? undefined : x < end ? full : empty))
}

/** A cursor, a sign or an item's picture. */
export function drawIcon(canvas: Canvas, box: Box, ink: Colour, art: readonly Art[], dice: Dice): void {
  if (dice.chance(0.45)) return canvas.paste(anySprite(art, box, dice), box)
  const [mask, colour] = [maskOfFigure(dice.pick(SIGNS), box), dice.chance(0.6) ? ink : anyColour(dice)]
  if (dice.chance(0.3)) canvas.stamp(moved(mask, 1, 1), () => BLACK)
  canvas.stamp(mask, () => colour)
}

/** A controller's button or a key, with a letter of `face` or a shape on it, or that shape alone. */
export function drawButton(canvas: Canvas, box: Box, ink: Colour, face: Face, dice: Dice): void {
  const style = dice.pick(['solid', 'solid', 'solid', 'ring', 'bare'] as const)
  const colour = dice.chance(0.5) ? ink : mix(ink, anyColour(dice), 0.7)
  if (style === 'bare') return canvas.stamp(maskOfFigure(dice.pick(PAD_SHAPES), inflate(box, -1)), () => colour)
  const outline = dice.chance(0.7) ? disc : key
  const figure: Figure = style === 'solid' ? outline : (x, y) => outline(x, y) && !outline(1.2 * x, 1.2 * y)
  canvas.stamp(maskOfFigure(figure, box), () => colour)
  const onTop = style === 'ring' ? colour : brightness(colour) > 128 ? BLACK : WHITE
  const letter = dice.chance(0.7) ? face.shapeOf(dice.pick(Array.from('ABXYLRZEF')))?.mask : undefined
  const sign = letter ?? maskOfFigure(dice.pick(PAD_SHAPES), inflate(box, -Math.round(0.22 * box.height)))
  const [from, to] = [centre(sign), centre(box)]
  canvas.stamp(moved(sign, Math.round(to.x - from.x), Math.round(to.y - from.y)), () => onTop)
}
