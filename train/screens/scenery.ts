// What lies behind a game's windows. Much of it is meant to look a little like text.
import type { Dice } from '../../scripts/language/dice.ts'
import { inflate, wholeBox, type Box, type Size } from '../../src/core/maths/geometry.ts'
import { BLACK, brightness, colourAt, mix, WHITE, type Colour } from '../../src/core/picture/colour.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { resample } from '../../src/core/picture/resample.ts'
import { withHardPixels } from '../drawing/display.ts'
import type { Art } from './art.ts'
import { anyColour, colourNear, type Brush, type Canvas } from './canvas.ts'

const DITHER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5]

/** A part of any picture, at any scale. */
export function anyPicture(art: readonly Art[], size: Size, dice: Dice): Frame {
  const picture = dice.pick(dice.pick(art).pictures)
  const most = Math.min(picture.width / size.width, picture.height / size.height)
  const step = Math.min(most, dice.pick([1, 1, dice.between(0.5, 3), most]))
  const [width, height] = [step * size.width, step * size.height]
  const [x, y] = [dice.whole(0, picture.width - width), dice.whole(0, picture.height - height)]
  return resample(picture, { x, y, width, height }, size)
}

export function anySprite(art: readonly Art[], size: Size, dice: Dice): Frame {
  const sprite = dice.pick(dice.pick(art.filter(({ sprites }) => sprites.length > 0)).sprites)
  return dice.chance(0.3) ? withHardPixels(sprite, size) : resample(sprite, wholeBox(sprite), size)
}

/** A tile that repeats: bricks, a lattice, a mirrored ornament or a scrap of art. */
export function anyPattern(art: readonly Art[], side: number, dice: Dice): Brush {
  const colours = [anyColour(dice), anyColour(dice), colourNear(dice.pick([BLACK, WHITE]), 0.6, dice)]
  const [kind, share, low] = [dice.whole(0, 4), dice.between(0.15, 0.5), Math.max(2, side >> dice.whole(0, 2))]
  const specks = Array.from({ length: side * side }, () => (dice.chance(share) ? dice.whole(1, 2) : 0))
  const scrap = anyPicture(art, { width: side, height: side }, dice)
  const folded = (at: number): number => Math.min(at, side - 1 - at)
  const tile = Array.from({ length: side * side }, (_, i): Colour => {
    const [x, y] = [i % side, Math.floor(i / side)]
    if (kind === 0) return colours[y % low === 0 || x === (Math.floor(y / low) % 2) * (side >> 1) ? 2 : 0]!
    if (kind === 1) return colours[specks[folded(y) * side + folded(x)]!]!
    if (kind === 2) return colours[Math.hypot(folded(x) - side / 2, folded(y) - side / 2) < share * side ? 1 : 0]!
    return colourAt(scrap, kind === 3 ? i : y * side + folded(x))
  })
  return (x, y) => tile[(y % side) * side + (x % side)]
}

function anyPart({ width, height }: Size, dice: Dice): Box {
  const size = { width: dice.whole(8, width), height: dice.whole(8, height) }
  return { x: dice.whole(-4, width - size.width + 4), y: dice.whole(-4, height - size.height + 4), ...size }
}

/** Few colours, dithered or not, as an old palette has. */
function reducePalette(canvas: Canvas, dice: Dice): void {
  const [levels, dither, isGrey] = [dice.pick([1, 2, 3, 3, 7]), dice.pick([0, 0.5, 1]), dice.chance(0.25)]
  const table = Uint8Array.from({ length: 16 * 256 }, (_, i) => {
    const noise = dither * ((i >> 8) / 16 - 0.47)
    return (255 * Math.max(0, Math.min(levels, Math.round(((i & 255) * levels) / 255 + noise)))) / levels
  })
  canvas.recolour((colour, x, y) => {
    const row = DITHER[(y & 3) * 4 + (x & 3)]! << 8
    if (isGrey) return 0x010101 * table[row + brightness(colour)]!
    return (
      (table[row + ((colour >> 16) & 255)]! << 16) |
      (table[row + ((colour >> 8) & 255)]! << 8) |
      table[row + (colour & 255)]!
    )
  })
}

/** Dark lines along the edges of things, as a cartoon or a sprite has. */
function inkEdges(canvas: Canvas, dice: Dice): void {
  const [before, least, ink] = [
    canvas.toFrame(),
    dice.whole(12, 50),
    colourNear(dice.chance(0.85) ? BLACK : WHITE, 0.3, dice),
  ]
  const levels = Int16Array.from({ length: before.width * before.height }, (_, i) => brightness(colourAt(before, i)))
  canvas.fill(inflate(wholeBox(canvas), -1), (x, y) => {
    const at = y * before.width + x
    const around = levels[at - 1]! + levels[at + 1]! + levels[at - before.width]! + levels[at + before.width]!
    return around - 4 * levels[at]! > least ? ink : undefined
  })
}

/** A row or a grid of empty frames: slots, cards, fences, windows. */
function drawSlots(canvas: Canvas, part: Box, dice: Dice): void {
  const [width, height, gap, colour] = [dice.whole(4, 24), dice.whole(4, 24), dice.whole(0, 8), anyColour(dice)]
  const [line, stagger] = [dice.whole(1, 2), dice.pick([0, 0, width >> 1])]
  canvas.fill(part, (x, y) => {
    const row = Math.floor((y - part.y) / (height + gap))
    const [across, down] = [(x - part.x + row * stagger) % (width + gap), (y - part.y) % (height + gap)]
    const depth = Math.min(across, down, width - 1 - across, height - 1 - down)
    return depth >= 0 && depth < line ? colour : undefined
  })
}

/** Says whether it left the screen plain. */
export function drawScenery(canvas: Canvas, art: readonly Art[], isRetro: boolean, dice: Dice): boolean {
  const whole = wholeBox(canvas)
  const [top, foot] = [colourNear(dice.chance(0.7) ? BLACK : WHITE, 0.8, dice), anyColour(dice)]
  const fade = dice.pick([0, 0, 0.5])
  const rows = Array.from({ length: canvas.height }, (_, y) => mix(top, foot, (fade * y) / canvas.height))
  canvas.fill(whole, (_, y) => rows[y])
  if (dice.chance(0.2)) return true

  const pattern = (): Brush => anyPattern(art, dice.pick([4, 8, 8, 12, 16, 16, 24, 32]), dice)
  if (dice.chance(isRetro ? 0.3 : 0.1)) canvas.fill(whole, pattern(), dice.pick([1, 1, 0.3]))
  else canvas.paste(anyPicture(art, canvas, dice), whole)
  for (const part of dice.some(0, 2, () => anyPart(canvas, dice))) {
    if (dice.chance(0.35)) canvas.fill(part, pattern())
    else canvas.paste(anyPicture(art, part, dice), part)
  }
  for (const { x, y } of dice.some(0, 3, () => anyPart(canvas, dice))) {
    const side = dice.whole(10, 48)
    const sprite = anySprite(art, { width: side, height: side }, dice)
    for (let copy = dice.pick([0, 0, 0, 2, 4]); copy >= 0; copy--)
      canvas.paste(sprite, { ...whole, x: x + copy * side, y })
  }
  if (dice.chance(0.2)) drawSlots(canvas, anyPart(canvas, dice), dice)
  if (dice.chance(isRetro ? 0.35 : 0.1)) inkEdges(canvas, dice)
  if (isRetro && dice.chance(0.5)) reducePalette(canvas, dice)
  if (dice.chance(0.2)) canvas.fill(whole, () => top, dice.between(0.3, 0.8))
  return false
}
