import type { UnderPointer } from './desktop-link.ts'
import type { WatchedFrame } from '../live/watched-frame.ts'
import { area, inflate, intersection, relativeTo, shift, wholeBox, type Box, type Point } from '../maths/geometry.ts'
import { colourAt, distance, medianColour, type Colour } from '../picture/colour.ts'
import { BYTES_PER_PIXEL, cropFrame, type Frame } from '../picture/frame.ts'
import { best } from '../maths/statistics.ts'

/** A stream's colour conversion moves a channel by less than this, except at sharp edges. */
const SAME_COLOUR = 40
/** The pointer is a small part of a patch. One that is less alike is black, stale, or of something else. */
const MIN_LIKENESS = 0.75
/** The two captures may be cut a pixel apart. */
const NUDGES: readonly Point[] = [0, -1, 1].flatMap((y) => [0, -1, 1].map((x) => ({ x, y })))

interface Erasure {
  box: Box
  /** What the stream showed there, and what is put in its place. */
  shown: Frame
  truth: Frame
  isBlank: boolean
}

const coloursOf = (frame: Frame): Colour[] => Array.from({ length: area(frame) }, (_, index) => colourAt(frame, index))

function likeness(a: Frame, b: Frame, tolerance: number): number {
  return coloursOf(a).filter((colour, index) => distance(colour, colourAt(b, index)) <= tolerance).length / area(a)
}

function paste(frame: Frame, part: Frame, at: Point): void {
  const rowBytes = part.width * BYTES_PER_PIXEL
  for (let row = 0; row < part.height; row++) {
    const start = ((at.y + row) * frame.width + at.x) * BYTES_PER_PIXEL
    frame.data.set(part.data.subarray(row * rowBytes, (row + 1) * rowBytes), start)
  }
}

function filled(box: Box, colour: Colour): Frame {
  const pixel = [colour >> 16, (colour >> 8) & 255, colour & 255, 255]
  const data = Uint8ClampedArray.from(
    { length: area(box) * BYTES_PER_PIXEL },
    (_, index) => pixel[index % BYTES_PER_PIXEL]!,
  )
  return { width: box.width, height: box.height, data }
}

function patched(frame: Frame, patch: Frame & Point): Erasure | undefined {
  const box = intersection(patch, inflate(wholeBox(frame), -1))
  if (!box) return undefined
  const truth = cropFrame(patch, relativeTo(box, patch))
  const fits = NUDGES.map((nudge) => shift(box, nudge)).map((place) => ({ box: place, shown: cropFrame(frame, place) }))
  const fit = best(fits, ({ shown }) => likeness(shown, truth, SAME_COLOUR))
  return fit && likeness(fit.shown, truth, SAME_COLOUR) >= MIN_LIKENESS ? { ...fit, truth, isBlank: false } : undefined
}

function blanked(frame: Frame, arrow: Box): Erasure | undefined {
  const [box, around] = [arrow, inflate(arrow, arrow.width)].map((each) => intersection(each, wholeBox(frame)))
  if (!box || !around) return undefined
  const truth = filled(box, medianColour(coloursOf(cropFrame(frame, around))))
  return { box, shown: cropFrame(frame, box), truth, isBlank: true }
}

/**
 * Chromium draws the mouse pointer into every stream, where it would be read as a letter. This puts back what lies
 * under it, or else blanks it out, for as long as nothing there changes.
 */
export class PointerEraser {
  #erasure?: Erasure

  /** Changes a frame that is fresh from the stream. */
  erase(frame: Frame): WatchedFrame {
    const erasure = this.#erasure
    const fits =
      erasure && area(intersection(erasure.box, wholeBox(frame)) ?? { width: 0, height: 0 }) === area(erasure.box)
    if (!fits || likeness(cropFrame(frame, erasure.box), erasure.shown, SAME_COLOUR) < 1) {
      this.#erasure = undefined
      return frame
    }
    paste(frame, erasure.truth, erasure.box)
    return erasure.isBlank ? { ...frame, unknown: erasure.box } : frame
  }

  /** Whether the latest frame had its pointer erased. */
  get isErasing(): boolean {
    return this.#erasure !== undefined
  }

  /** Erases the pointer in a frame that still holds it. `origin` is where that frame lies in the whole picture. */
  learn(frame: Frame, { arrow, patch }: UnderPointer, origin: Point): WatchedFrame {
    const local = { x: -origin.x, y: -origin.y }
    this.#erasure =
      (patch && patched(frame, { ...patch, ...shift(patch, local) })) ?? blanked(frame, shift(arrow, local))
    return this.erase(frame)
  }
}
