import { BLACK, brightness, colourAt, distance, medianColour, type Colour } from './colour.ts'
import type { Frame } from './frame.ts'
import { clamp, inflate, type Box } from '../maths/geometry.ts'
import { directionOf } from '../maths/flow.ts'
import { resample, turnLeft } from './resample.ts'
import { best } from '../maths/statistics.ts'

export interface Palette {
  ink: Colour
  paper: Colour
  /** The letters' outline or shadow, where they have one. */
  edge: Colour | undefined
  /** Whether the line stands on a flat or graded box, and not over scenery. */
  isPlain: boolean
}

/** Lines are studied at no more than this height, so that the cost does not grow with the screen. */
const STUDY_HEIGHT = 32
/** Colours this close count as one, allowing for gradients and compression noise. */
export const SAME_COLOUR = 26
/** The middle of a stroke has the true colour. Its soft edges, which are most of its pixels, do not. */
const STROKE_CORE = 0.12
/** An outline covers at least this share of what the letters cover. */
const MIN_EDGE_SHARE = 0.3
/** A plain box is even to within this difference along much of a line's rim, or between many of its letters. */
const EVEN = { within: 13, rim: 0.7, middle: 0.3 }
/** Over scenery, games use light letters with a dark edge far more than the opposite. */
const ODDS_OF_LIGHT = 3
/** Letters and their outlines are mostly darker or lighter than these. */
const STROKE_LEVELS = { dark: 48, light: 245 }
const MAX_SAMPLES = 400
const OUTSIDE_SAMPLES = 48
/** Keeps the top three bits of each channel. */
const COARSE_COLOUR = 0xe0e0e0

/** The pixels that are lighter than the paper, or those that are darker. */
interface Side {
  colours: Colour[]
  /** The sum of their squared differences from the paper. */
  weight: number
  /** How many of them are the first thing that is met on the way in from the paper. */
  outermost: number
}

/** Every few pixels of a part of the picture, which is given in shares of its size. */
function sample(picture: Frame, left: number, top: number, width: number, height: number): Colour[] {
  const colours: Colour[] = []
  const stride = 1 + 2 * Math.floor((width * picture.width * height * picture.height) / (2 * MAX_SAMPLES))
  for (let y = Math.floor(top * (picture.height - 1)); y <= (top + height) * (picture.height - 1); y++) {
    const first = Math.floor(left * (picture.width - 1)) + (y % stride)
    for (let x = first; x <= (left + width) * (picture.width - 1); x += stride)
      colours.push(colourAt(picture, y * picture.width + x))
  }
  return colours
}

function shareNear(colours: readonly Colour[], to: Colour, within = SAME_COLOUR): number {
  let near = 0
  for (const colour of colours) if (distance(colour, to) <= within) near++
  return near / (colours.length || 1)
}

/** The few colours that most pixels have. */
function commonColours(colours: readonly Colour[]): Colour[] {
  const bins = new Map<number, Colour[]>()
  for (const colour of colours) {
    const bin = bins.get(colour & COARSE_COLOUR)
    if (bin) bin.push(colour)
    else bins.set(colour & COARSE_COLOUR, [colour])
  }
  return [...bins.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, 3)
    .map(medianColour)
}

/** Dense, bold letters may fill more of a tight box than the paper does, but only the paper goes on past it. */
function justOutside(frame: Frame, box: Box): Colour[] {
  const { x, y, width, height } = inflate(box, 0.1 * Math.min(box.width, box.height))
  const at = (across: number, down: number): Colour =>
    colourAt(
      frame,
      clamp(Math.floor(y + down * height), 0, frame.height - 1) * frame.width +
        clamp(Math.floor(x + across * width), 0, frame.width - 1),
    )
  return Array.from({ length: OUTSIDE_SAMPLES }, (_, i) => {
    const along = (i + 0.5) / OUTSIDE_SAMPLES
    return width >= height ? at(along, i % 2) : at(i % 2, along)
  })
}

/** The paper shows between the letters and round them, though a tight button may hide either its rim or its ends. */
function paperOf(row: Frame, outside: readonly Colour[]): { paper: Colour; isPlain: boolean } {
  const end = (0.08 * row.height) / row.width
  const middle = sample(row, 0, 0.2, 1, 0.6)
  const edges = [sample(row, 0, 0, 1, 0), sample(row, 0, 1, 1, 0)]
  const rim = edges.flat()
  const ends = [...sample(row, 0, 0.2, end, 0.6), ...sample(row, 1 - end, 0.2, end, 0.6)]
  const support = (colour: Colour): number => {
    const between = shareNear(middle, colour)
    return (
      between +
      Math.min(0.4, between) * (shareNear(rim, colour) + shareNear(ends, colour) + 2 * shareNear(outside, colour))
    )
  }
  const found = best([medianColour(rim), ...commonColours(middle)], support) ?? BLACK
  const paper = medianColour([found, ...middle.filter((colour) => distance(colour, found) <= SAME_COLOUR)])

  // Each edge is compared with itself, since a box may be graded from top to foot.
  const hasEvenRim =
    shareNear(rim, paper) > EVEN.rim &&
    edges.every((edge) => shareNear(edge, medianColour(edge), EVEN.within) > EVEN.rim)
  // Bold letters and thick outlines are even too, but do not reach the rim.
  const surrounds =
    (brightness(paper) > STROKE_LEVELS.dark && brightness(paper) < STROKE_LEVELS.light) ||
    Math.max(shareNear(ends, paper, EVEN.within), shareNear(rim, paper, EVEN.within)) > 0.4
  return { paper, isPlain: hasEvenRim || (surrounds && shareNear(middle, paper, EVEN.within) > EVEN.middle) }
}

function sidesOf(picture: Frame, paper: Colour): [Side, Side] {
  const [light, dark]: [Side, Side] = [
    { colours: [], weight: 0, outermost: 0 },
    { colours: [], weight: 0, outermost: 0 },
  ]
  const level = brightness(paper)
  // The frame of a tight button may run along the top and the foot.
  const margin = Math.floor(0.15 * picture.height)
  const stride = 1 + Math.floor(picture.width / MAX_SAMPLES)
  for (let x = 0; x < picture.width; x += stride) {
    let first: Side | undefined
    let last: Side | undefined
    for (let y = margin; y < picture.height - margin; y++) {
      const colour = colourAt(picture, y * picture.width + x)
      const difference = distance(colour, paper)
      if (difference <= SAME_COLOUR) continue
      last = brightness(colour) > level ? light : dark
      first ??= last
      last.colours.push(colour)
      last.weight += difference ** 2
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
  const upright = resample(frame, box, { width: Math.ceil(box.width * zoom), height: Math.ceil(box.height * zoom) })
  const picture = directionOf(box) === 'vertical' ? turnLeft(upright) : upright
  const { paper, isPlain } = paperOf(picture, justOutside(frame, box))
  const [light, dark] = sidesOf(picture, paper)
  // An outline may outweigh the letters, but it lies round them.
  const claim = (side: Side): number => side.weight * (1.1 - side.outermost / (light.outermost + dark.outermost || 1))
  const isLight = isPlain ? claim(light) >= claim(dark) : ODDS_OF_LIGHT * light.weight >= dark.weight
  const [letters, other] = isLight ? [light, dark] : [dark, light]
  return {
    ink: coreColour(letters, paper),
    paper,
    edge: other.colours.length > MIN_EDGE_SHARE * letters.colours.length ? coreColour(other, paper) : undefined,
    isPlain,
  }
}
