import { brightness, colourAt, distance, medianColour, type Colour } from './colour.ts'
import type { Frame } from './frame.ts'
import type { Box } from './geometry.ts'
import { resample } from './resample.ts'

export interface Palette {
  ink: Colour
  paper: Colour
  /** The letters' outline or shadow, where they have one. */
  edge: Colour | undefined
  /** The share of the line's rim that has the paper's colour. */
  evenness: number
}

/** Lines are studied at no more than this height, so that the cost does not grow with the screen. */
const STUDY_HEIGHT = 32
/** Colours this close count as one, allowing for gradients and compression noise. */
export const SAME_COLOUR = 26
/** The middle of a stroke has the true colour. Its soft edges, which are most of its pixels, do not. */
const STROKE_CORE = 0.3
/** An outline covers at least this share of what the letters cover. */
const MIN_EDGE_SHARE = 0.3

/** The pixels that are lighter than the paper, or those that are darker. */
interface Side {
  colours: Colour[]
  /** Their summed difference from the paper. */
  weight: number
  /** How many of them are the first thing that is met on the way in from the paper. */
  outermost: number
}

function rimOf(picture: Frame): Colour[] {
  const { width, height } = picture
  const rim: Colour[] = []
  for (let x = 0; x < width; x++) rim.push(colourAt(picture, x), colourAt(picture, (height - 1) * width + x))
  for (let y = 0; y < height; y++) rim.push(colourAt(picture, y * width), colourAt(picture, (y + 1) * width - 1))
  return rim
}

const shareNear = (colours: readonly Colour[], to: Colour): number =>
  colours.filter((colour) => distance(colour, to) <= SAME_COLOUR).length / colours.length

function sidesOf(picture: Frame, paper: Colour): [Side, Side] {
  const [light, dark]: [Side, Side] = [
    { colours: [], weight: 0, outermost: 0 },
    { colours: [], weight: 0, outermost: 0 },
  ]
  const level = brightness(paper)
  for (let x = 0; x < picture.width; x++) {
    let first: Side | undefined
    let last: Side | undefined
    for (let y = 0; y < picture.height; y++) {
      const colour = colourAt(picture, y * picture.width + x)
      const difference = distance(colour, paper)
      if (difference <= SAME_COLOUR) continue
      last = brightness(colour) > level ? light : dark
      first ??= last
      last.colours.push(colour)
      last.weight += difference
    }
    if (first) first.outermost++
    if (last) last.outermost++
  }
  return [light, dark]
}

function coreColour({ colours }: Side, paper: Colour): Colour {
  const counts = new Uint32Array(256)
  for (const colour of colours) counts[distance(colour, paper)]!++
  let [cut, taken] = [256, 0]
  while (cut > 0 && taken < STROKE_CORE * colours.length) taken += counts[--cut]!
  return medianColour(colours.filter((colour) => distance(colour, paper) >= cut))
}

/** The colours of the line of text in `box`. */
export function paletteOf(frame: Frame, box: Box): Palette {
  const zoom = Math.min(1, STUDY_HEIGHT / Math.min(box.width, box.height))
  const picture = resample(frame, box, { width: Math.ceil(box.width * zoom), height: Math.ceil(box.height * zoom) })
  const rim = rimOf(picture)
  const paper = medianColour(rim)
  const [light, dark] = sidesOf(picture, paper)
  // An outline may outweigh the letters, but it lies round them.
  const claim = (side: Side): number => side.weight * (1.1 - side.outermost / (light.outermost + dark.outermost || 1))
  const [letters, other] = claim(light) >= claim(dark) ? [light, dark] : [dark, light]
  return {
    ink: coreColour(letters, paper),
    paper,
    edge: other.colours.length > MIN_EDGE_SHARE * letters.colours.length ? coreColour(other, paper) : undefined,
    evenness: shareNear(rim, paper),
  }
}
