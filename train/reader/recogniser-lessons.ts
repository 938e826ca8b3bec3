// For the pixel recogniser: lines cut from screens and laid end to end, and where the middle of each glyph is.
import type { Dice } from '../../scripts/language/dice.ts'
import { bottom, boxFromEdges, inflate, overlapArea, right, type Box } from '../../src/core/maths/geometry.ts'
import { LETTER_PICTURE, letterPicture } from '../../src/core/ocr/recognising/letter-picture.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../src/core/picture/frame.ts'
import type { SetGlyph } from '../drawing/typeset.ts'
import { drawScreen, type Screen, type Studio } from '../screens/draw-screen.ts'
import { transmitted } from '../screens/transmit.ts'
import { ROW_WIDGETS, unstackedColumns } from '../screens/widgets.ts'
import type { Lesson } from './lesson.ts'

const { height: HEIGHT, step: STEP } = LETTER_PICTURE
const WIDTH = 512
const STEPS = WIDTH / STEP
/** Grey, as the network pads a line that stands alone. */
const [GAP, GREY] = [8, 128]

interface Cutting {
  picture: Frame
  /** In pixels of the picture. */
  glyphs: SetGlyph[]
  isPixelated: boolean
}

/** As the finder might place it. */
function roughly(box: Box, dice: Dice): Box {
  const slip = (deviation: number): number => dice.noise(deviation * box.height)
  return boxFromEdges(
    box.x + Math.min(slip(0.2), 0.3 * box.height),
    box.y + slip(0.065),
    right(box) + Math.max(slip(0.2), -0.3 * box.height),
    bottom(box) + slip(0.055),
  )
}

/** A found line often runs on over an icon or a frame, and those must be read as nothing. */
function overrun(box: Box, others: readonly Box[], dice: Dice): Box {
  const reach = (): number => (dice.chance(0.2) ? dice.between(0.3, 1.6) * box.height : 0)
  const longer = boxFromEdges(box.x - reach(), box.y, right(box) + reach(), bottom(box))
  const seen = inflate(longer, box.height / 2, -box.height / 4)
  return others.some((other) => overlapArea(seen, other) > 0) ? box : longer
}

function cuttingsOf({ frame, things }: Screen, dice: Dice): Cutting[] {
  const wanted = things.filter(
    ({ kind, box }) => box.height >= 5 && (kind === 'row' || (kind === 'icon' && dice.chance(0.15))),
  )
  return wanted.flatMap(({ box, glyphs, isPixelated = false }) => {
    const others = things.filter((other) => other.box !== box && other.kind !== 'icon').map((other) => other.box)
    const found = overrun(roughly(box, dice), others, dice)
    if (found.width < 1) return []
    const line = letterPicture(frame, found, Math.exp(dice.noise(0.1)))
    const [start, end] = [0, 1].map((at) => found.x + line.toShareOfBox(at) * found.width) as [number, number]
    const { picture } = line
    return {
      picture,
      isPixelated,
      glyphs: glyphs.map((glyph) => ({ ...glyph, at: ((glyph.at - start) * picture.width) / (end - start) })),
    }
  })
}

/** The answers are three rows of steps: the nearest glyph's class, its share in 255ths, and 1 for a pixel font. */
function mark(answers: Uint16Array, glyph: number, at: number): void {
  const place = at / STEP - 0.5
  for (const step of [Math.floor(place), Math.floor(place) + 1]) {
    const share = Math.round(255 * (1 - Math.abs(place - step)))
    if (step < 0 || step >= STEPS || share <= answers[STEPS + step]!) continue
    answers[step] = glyph
    answers[STEPS + step] = share
  }
}

async function* cuttings(studio: Studio, dice: Dice): AsyncGenerator<Cutting, never> {
  for (;;) {
    const face = dice.chance(0.78) ? studio.typefaces.pixel(dice) : studio.typefaces.smooth(dice)
    const size = { width: face.size * dice.whole(9, 18), height: face.size * dice.whole(3, 7) }
    const plan = {
      size,
      face,
      emptiness: 0,
      widgets: [...ROW_WIDGETS, [30, ROW_WIDGETS[0]![1]] as const, [7, unstackedColumns] as const],
    }
    yield* cuttingsOf(await transmitted(drawScreen(studio, plan, dice), face.size, dice), dice)
  }
}

export async function* recogniserLessons(
  studio: Studio,
  classOf: (character: string) => number,
  dice: Dice,
): AsyncGenerator<Lesson, never> {
  const source = cuttings(studio, dice)
  const waiting: Cutting[] = []
  for (;;) {
    const data = new Uint8ClampedArray(WIDTH * HEIGHT * BYTES_PER_PIXEL).fill(GREY)
    const answers = new Uint16Array(3 * STEPS)
    for (let x = 0; ;) {
      // A choice of lines fills the strip better, and mixes screens.
      while (waiting.length < 64) waiting.push((await source.next()).value)
      const index = waiting.findIndex(({ picture }) => x === 0 || x + picture.width <= WIDTH)
      if (index < 0) break
      const { picture, glyphs, isPixelated } = waiting.splice(index, 1)[0]!
      const [stride, kept] = [picture.width * BYTES_PER_PIXEL, Math.min(WIDTH, picture.width) * BYTES_PER_PIXEL]
      for (let y = 0; y < HEIGHT; y++)
        data.set(picture.data.subarray(y * stride, y * stride + kept), (y * WIDTH + x) * BYTES_PER_PIXEL)
      for (const { character, at } of glyphs) mark(answers, classOf(character), x + at)
      answers.fill(Number(isPixelated), 2 * STEPS + x / STEP)
      x += picture.width + GAP
    }
    yield { picture: { width: WIDTH, height: HEIGHT, data }, answers: new Uint8Array(answers.buffer) }
  }
}
