// For the line finder: a square of a screen, and for each cell of 2 by 2 pixels what stands there.
import type { Dice } from '../../scripts/language/dice.ts'
import { centre, clamp, inflate, shift, wholeBox, type Box } from '../../src/core/maths/geometry.ts'
import { FIND_KINDS } from '../../src/core/ocr/finding/line-map.ts'
import { toFlow } from '../../src/core/maths/flow.ts'
import { resample } from '../../src/core/picture/resample.ts'
import { boxAround, turnedCrop, turnPoint } from '../../src/core/picture/turn.ts'
import { drawScreen, type Screen, type Studio } from '../screens/draw-screen.ts'
import type { Thing } from '../screens/pen.ts'
import { resized, transmitted } from '../screens/transmit.ts'
import { columns, ROW_WIDGETS } from '../screens/widgets.ts'
import type { Lesson } from './lesson.ts'

export const SIDE = 160
const CELL = 2
const CELLS = SIDE / CELL
/** The size of letters in a lesson, in pixels. Small ones are the most common. */
const LETTER = { least: 8, most: 60 }
/** A line's centre band, as a share of its thickness. Bands of rows that touch stay apart. */
const BAND = 0.5
/** Distances are stored in a byte, in quarters of a pixel. */
const QUARTERS = 4

/** Three planes: the kind, counted from 1, and the distances to the line's two sides. */
function answersFor(things: readonly Thing[], degrees: number): Uint8Array {
  const answers = new Uint8Array(3 * CELLS * CELLS)
  const middle = { x: SIDE / 2, y: SIDE / 2 }
  const points = Array.from({ length: CELLS * CELLS }, (_, i) => {
    const point = { x: CELL * ((i % CELLS) + 0.5), y: CELL * (Math.floor(i / CELLS) + 0.5) }
    return degrees === 0 ? point : turnPoint(point, middle, degrees)
  })
  for (const { kind, box, glyphs } of things) {
    const isColumn = kind === 'column' || (kind === 'ruby' && glyphs.length > 1 && box.height > box.width)
    const { height: thickness, width: length } = toFlow(box, isColumn ? 'vertical' : 'horizontal')
    const across = Math.max(CELL, BAND * thickness) - thickness
    const along = Math.max(CELL, length - (glyphs.length > 0 ? 0 : BAND * length)) - length
    const band = isColumn ? inflate(box, across / 2, along / 2) : inflate(box, along / 2, across / 2)
    const [first, last] = degrees === 0 ? [band.y / CELL - 1, (band.y + band.height) / CELL + 1] : [0, CELLS]
    for (let i = CELLS * clamp(Math.floor(first), 0, CELLS); i < CELLS * Math.min(CELLS, Math.ceil(last)); i++) {
      const { x, y } = points[i]!
      if (x < band.x || y < band.y || x >= band.x + band.width || y >= band.y + band.height) continue
      const near = isColumn ? x - box.x : y - box.y
      answers[i] = FIND_KINDS.indexOf(kind) + 1
      answers[CELLS * CELLS + i] = clamp(Math.round(QUARTERS * near), 1, 255)
      answers[2 * CELLS * CELLS + i] = clamp(Math.round(QUARTERS * (thickness - near)), 1, 255)
    }
  }
  return answers
}

function lessonAt({ frame, things }: Screen, part: Box, degrees: number): Lesson {
  const picture = degrees === 0 ? resample(frame, part, part) : turnedCrop(frame, part, degrees)
  const inPart = things.map((thing) => ({ ...thing, box: shift(thing.box, { x: -part.x, y: -part.y }) }))
  return { picture, answers: answersFor(inPart, degrees) }
}

export async function* finderLessons(studio: Studio, dice: Dice): AsyncGenerator<Lesson, never> {
  const { typefaces } = studio
  for (;;) {
    const face = dice.chance(0.55)
      ? typefaces.pixel(dice)
      : dice.chance(0.7)
        ? typefaces.smooth(dice)
        : typefaces.world(dice)
    const letter = LETTER.least * (LETTER.most / LETTER.least) ** (dice.between(0, 1) ** 1.6)
    const zoom = clamp(
      letter / face.size,
      face.isPixelated ? Math.min(1, 9 / face.size) : 0.4,
      face.isPixelated ? 5 : 2.2,
    )
    const degrees = dice.chance(0.05) ? dice.between(-28, 28) : 0
    // Mostly a larger screen, so that the lesson's edge cuts through lines.
    const shown = Math.round(SIDE * (degrees === 0 ? dice.pick([0.9, 1, 1.15, 1.3]) : 1.4))
    const size = { width: Math.round(shown / zoom / dice.pick([1, 1, 1, 0.8, 1.2])), height: Math.round(shown / zoom) }
    const plan = {
      size,
      face,
      emptiness: dice.pick([0.1, 0.2, 0.5, 0.7]),
      widgets: [...ROW_WIDGETS, [16, columns] as const],
    }
    const drawn = await transmitted(drawScreen(studio, plan, dice), face.size, dice)
    const screen = resized(drawn, { width: shown, height: shown }, zoom > 2 && dice.chance(0.4))
    const slack = degrees === 0 ? Math.abs(shown - SIDE) / 2 : 0
    const { x, y } = boxAround(centre(wholeBox(screen.frame)), { width: SIDE, height: SIDE })
    const corner = { x: Math.round(x + dice.between(-slack, slack)), y: Math.round(y + dice.between(-slack, slack)) }
    yield lessonAt(screen, { ...corner, width: SIDE, height: SIDE }, degrees)
  }
}
