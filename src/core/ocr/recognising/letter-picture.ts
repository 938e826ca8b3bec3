// A row as the pixel recogniser sees it, in the app and in training alike.
import { bottom, boxFromEdges, right, type Box } from '../../maths/geometry.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import { resample } from '../../picture/resample.ts'
import type { LinePicture } from './line-picture.ts'

/** In pixels of the picture. Voicing marks may stand in a row of their own, so there is more room above. */
export const LETTER_PICTURE = { height: 32, above: 9, letters: 18, end: 8, step: 4 }
const MAX_WIDTH = 4000
/** Of the picture's bytes, around 128. A nearly flat picture is not raised further than `mostGain`. */
const SPREAD = { wanted: 40, mostGain: 8 }

/** Gives every picture the same mean colour and contrast. */
function standardise({ data }: Frame): void {
  const pixels = data.length / BYTES_PER_PIXEL
  let variance = 0
  const means = [0, 1, 2].map((channel) => {
    let [total, squares] = [0, 0]
    for (let at = channel; at < data.length; at += BYTES_PER_PIXEL) {
      total += data[at]!
      squares += data[at]! * data[at]!
    }
    variance += (squares / pixels - (total / pixels) ** 2) / 3
    return total / pixels
  })
  const gain = Math.min(SPREAD.mostGain, SPREAD.wanted / Math.sqrt(Math.max(1, variance)))
  for (const [channel, mean] of means.entries()) {
    for (let at = channel; at < data.length; at += BYTES_PER_PIXEL) data[at] = 128 + gain * (data[at]! - mean)
  }
}

/** `letters` is the row's box without margins. Above 1, `stretch` makes glyphs wider than they are. */
export function letterPicture(frame: Frame, letters: Box, stretch = 1): LinePicture {
  const { height, above, end, step } = LETTER_PICTURE
  const unit = letters.height / LETTER_PICTURE.letters
  const below = height - above - LETTER_PICTURE.letters
  const part = boxFromEdges(
    letters.x - end * unit,
    letters.y - above * unit,
    right(letters) + end * unit,
    bottom(letters) + below * unit,
  )
  const width = Math.min(MAX_WIDTH, step * Math.ceil((stretch * part.width) / unit / step))
  const picture = resample(frame, part, { width, height })
  standardise(picture)
  return { picture, toShareOfBox: (at) => (part.x + at * part.width - letters.x) / letters.width }
}
