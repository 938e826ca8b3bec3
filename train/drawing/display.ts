// What lies between a game's pixels and Kasane: an emulator's scaler, a television filter, a capture card.
import sharp from 'sharp'
import type { Dice } from '../../scripts/language/dice.ts'
import { scale, wholeBox, type Size } from '../../src/core/maths/geometry.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../src/core/picture/frame.ts'
import { resample } from '../../src/core/picture/resample.ts'
import { decodePicture } from '../../src/engine/picture/decode-picture.ts'
import type { Crop } from './paint.ts'

/** JPEG leaves nothing of the marks on a line that is thinner than this, in pixels. */
const MIN_COMPRESSED = 16
/** Larger letters belong to a game that is drawn at the screen's own resolution. */
const MAX_ENLARGED = 16

export function withHardPixels(frame: Frame, { width, height }: Size): Frame {
  const [from, to] = [new Int32Array(frame.data.buffer), new Int32Array(width * height)]
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * frame.height) / height) * frame.width
    for (let x = 0; x < width; x++) to[at++] = from[row + Math.floor(((x + 0.5) * frame.width) / width)]!
  }
  return { width, height, data: new Uint8ClampedArray(to.buffer) }
}

export function darkenScanlines({ data, width, height }: Frame, period: number, kept: number): void {
  const stride = width * BYTES_PER_PIXEL
  for (let y = period - 1; y < height; y += period) {
    for (let at = y * stride; at < (y + 1) * stride; at++) if (at % BYTES_PER_PIXEL < 3) data[at]! *= kept
  }
}

export async function compressed({ data, width, height }: Frame, quality: number): Promise<Frame> {
  const picture = sharp(data, { raw: { width, height, channels: BYTES_PER_PIXEL } })
  return decodePicture(await picture.jpeg({ quality }).toBuffer())
}

function enlarged({ frame, box }: Crop, dice: Dice): Crop {
  const times = dice.chance(0.7) ? dice.whole(2, 4) : dice.between(1.5, 4)
  // A console's pixels are seldom square.
  const across = dice.chance(0.3) ? times * dice.between(0.9, 1.25) : times
  const size = { width: Math.round(across * frame.width), height: Math.round(times * frame.height) }
  const large = dice.chance(0.65) ? withHardPixels(frame, size) : resample(frame, wholeBox(frame), size)
  if (Number.isInteger(times) && dice.chance(0.2)) darkenScanlines(large, times, dice.between(0.3, 0.8))
  return { frame: large, box: scale(box, size.width / frame.width, size.height / frame.height) }
}

export async function display(crop: Crop, fontSize: number, dice: Dice): Promise<Crop> {
  const { frame, box } = fontSize <= MAX_ENLARGED && dice.chance(0.6) ? enlarged(crop, dice) : crop
  const isCompressed = Math.min(box.width, box.height) >= MIN_COMPRESSED && dice.chance(0.25)
  return { frame: isCompressed ? await compressed(frame, dice.whole(30, 90)) : frame, box }
}
