// From the answer of PP-OCR's detector to lines.
import { directionOf, thickness } from '../../maths/flow.ts'
import { centre, inflate, type Box, type Size } from '../../maths/geometry.ts'
import { findBlobs, type Blob } from '../../picture/blobs.ts'
import { boxAround, turnBox } from '../../picture/turn.ts'
import { USUAL_SIZE } from '../recognising/glyph-widths.ts'
import type { Find } from './line-map.ts'
import { slantOf } from './slant.ts'

/** For each pixel, the chance that it lies in the core of a line of text. */
export interface TextMap extends Size {
  chances: Float32Array
}

const CORE_CHANCE = 0.2
const MIN_SCORE = 0.6
const MIN_CORE_SIDE = 2
/** The detector is trained on outlines shrunk by a multiple of area over perimeter. This undoes that. */
const UNSHRINK = 1.5

/** The detector's outlines have a margin, which the line finder's boxes do not. */
function lettersAround(core: Box, pixels: number): Box {
  const outline = inflate(core, (UNSHRINK * pixels) / (2 * (core.width + core.height)))
  return inflate(outline, (-(1 - USUAL_SIZE) * Math.min(outline.width, thickness(outline))) / 2)
}

function findOf(blob: Blob): Find {
  const bar = slantOf(blob)
  const box = lettersAround(bar ? boxAround(centre(blob.box), bar) : blob.box, blob.pixels)
  const find: Find = { kind: directionOf(box) === 'vertical' ? 'column' : 'row', box, score: blob.total / blob.pixels }
  if (!bar) return find
  return {
    ...find,
    box: turnBox(box, centre(box), bar.degrees),
    slant: { ...bar, width: box.width, height: box.height },
  }
}

/** One line for each connected patch of likely text. */
export const linesOn = (map: TextMap): Find[] =>
  findBlobs(map.chances, map, CORE_CHANCE)
    .filter(({ box, pixels, total }) => total >= MIN_SCORE * pixels && Math.min(box.width, box.height) >= MIN_CORE_SIDE)
    .map(findOf)
