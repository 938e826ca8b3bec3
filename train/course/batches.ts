import type { Dice } from '../../scripts/language/dice.ts'
import { FULL_WIDTH } from '../../src/core/language/scripts.ts'
import { lengthInLines } from '../../src/core/maths/flow.ts'
import { linePicture } from '../../src/core/ocr/recognising/line-picture.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { FRAMING } from '../../src/engine/ocr/paddle-recogniser.ts'
import type { LabelledLine } from '../drawing/draw-line.ts'
import type { Classes } from './classes.ts'
import type { Source } from './sources.ts'

/** Pictures of one size, and the classes of each. */
export interface Batch {
  pictures: Frame[]
  labels: number[][]
}

const HEIGHT = 48
/** Of all the pictures of a batch, laid end to end. */
const BATCH_WIDTH = 3000
/** Lines are stretched to the nearest of a few widths, so that a batch needs no padding. */
const WIDTH_RATIO = 1.25

/** The line as the app shows it to the recogniser, with the margins that a finder might have given it. */
function framed({ frame, box }: LabelledLine, dice: Dice): Frame {
  const framing = { ...FRAMING, sides: dice.noise(0.04) }
  const aspect = (lengthInLines(box) + 2 * framing.ends) / (1 + 2 * framing.sides)
  const rounded = WIDTH_RATIO ** Math.round(Math.log(framing.stretch * aspect) / Math.log(WIDTH_RATIO))
  return linePicture(frame, box, { ...framing, stretch: rounded / aspect }, HEIGHT).picture
}

/** Undefined if the recogniser cannot give the text. Spaces in Japanese are left out: the app finds them by their gaps. */
function labelOf(text: string, classes: Classes): number[] | undefined {
  const label = Array.from(FULL_WIDTH.test(text) ? text.replaceAll(' ', '') : text, (each) => classes.classOf(each))
  return label.every((each) => each !== undefined) ? label : undefined
}

export async function* batchesOf(source: Source, classes: Classes, dice: Dice): AsyncGenerator<Batch, never> {
  const filling = new Map<number, Batch>()
  for (;;) {
    const line = await source(dice)
    const label = labelOf(line.text, classes)
    if (!label) continue
    const picture = framed(line, dice)
    const batch = filling.get(picture.width) ?? { pictures: [], labels: [] }
    batch.pictures.push(picture)
    batch.labels.push(label)
    filling.set(picture.width, batch)
    if (batch.pictures.length * picture.width < BATCH_WIDTH) continue
    filling.delete(picture.width)
    yield batch
  }
}
