import { BLACK, colourAt, distance, medianColour, WHITE } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { bandOf, strokeWidth } from '../picture/band.ts'
import { boxAround, turnedCrop, turnPoint } from '../picture/turn.ts'
import {
  bottom,
  centre,
  inflate,
  intersection,
  overlapArea,
  right,
  roundOut,
  shift,
  union,
  wholeBox,
  type Box,
} from '../maths/geometry.ts'
import { paletteOf, SAME_COLOUR, type Palette } from '../picture/ink.ts'
import { fromFlow, toFlow } from '../maths/flow.ts'
import { FULL_WIDTH } from '../language/scripts.ts'
import { best, median, sum } from '../maths/statistics.ts'
import type { Block, Direction, Line } from '../text/text-block.ts'
import { shiftPatch, type Appearance, type Patch } from './appearance.ts'
import { findLetters } from './find-letters.ts'
import { findRoom } from './find-room.ts'
import { inpaint } from './inpaint.ts'
import { insideRules } from './inside-rules.ts'
import { shrinkCrop } from './shrunk-crop.ts'
import { stencilOf } from './stencil.ts'
import { maskOnPaper, maskOnScenery } from './text-mask.ts'

const CROP_HEIGHT = 26

// In line heights.
const SURROUND = { before: 0.6, after: 3.6, across: 0.65 }
/** Past the letters: their soft edges, and over scenery the outline that cannot be told from it. */
const COVER_MARGIN = { plain: 0.06, scenery: 0.12 }
const UNNOTICED = 7
const TRAILS_OFF = /[….・ー―—-]$/
const MAX_STRAYS = 0.25
/** Enough of a slanted block's surroundings to find its room in. */
const SLANT_SURROUND = 2
const FEATHER = 0.16
const CELL = { plain: { width: 0.7, height: 0.16 }, scenery: { width: 0.45, height: 0.25 } }

type Backdrop = Appearance['backdrop']

interface Surroundings {
  frame: Frame
  direction: Direction
  backdrop: Backdrop
  isSlanted: boolean
  /** Every line on the screen. */
  lines: readonly Line[]
}

/** Whether each row of a patch has nearly one colour, so that no picture or pattern lies behind the text. */
const isEven = ({ columns, colours }: Patch): boolean =>
  colours.every((colour, i) => distance(colour, colours[i - (i % columns)]!) <= UNNOTICED)

/** Whether an even patch ends on its own colour all around, so that it cuts into no frame, icon or picture. */
function hasBareRim(frame: Frame, { box, columns, colours }: Patch): boolean {
  const isBare = (x: number, y: number): boolean => {
    const wanted = colours[columns * Math.round(((y - box.y) / box.height) * (colours.length / columns - 1))] ?? BLACK
    return distance(colourAt(frame, y * frame.width + x), wanted) <= SAME_COLOUR
  }
  let strays = 0
  for (let x = box.x; x < right(box); x++) strays += Number(!isBare(x, box.y)) + Number(!isBare(x, bottom(box) - 1))
  for (let y = box.y; y < bottom(box); y++) strays += Number(!isBare(box.x, y)) + Number(!isBare(right(box) - 1, y))
  return strays < MAX_STRAYS * Math.min(box.width, box.height)
}

function sampleLine(
  line: Line,
  palette: Palette,
  { frame, direction, backdrop, lines, isSlanted }: Surroundings,
): { body: Box; patch: Patch } {
  const row = toFlow(line.box, direction)
  const padded = inflate(row, SURROUND.before * row.height, SURROUND.across * row.height)
  const part = fromFlow({ ...padded, width: padded.width + (SURROUND.after - SURROUND.before) * row.height }, direction)
  const crop = shrinkCrop(frame, part, Math.min(1, CROP_HEIGHT / row.height))
  const height = row.height * crop.zoom
  const isPlain = backdrop === 'plain'

  const others = lines
    .filter((other) => other !== line && overlapArea(other.box, part) > 0)
    .map(({ box }) => crop.fromFrame(box))
  const { body, extent } = findLetters(crop, palette, isPlain, { line: crop.fromFrame(line.box), direction, others })
  const margined = inflate(extent, Math.max(1, COVER_MARGIN[backdrop] * height))
  const solid = isPlain ? insideRules(crop, palette, margined) : margined
  const feather = isPlain ? 0 : FEATHER * row.height
  const wanted = roundOut(inflate(crop.toFrame(solid), feather))
  const box = feather > 0 ? wanted : (intersection(wanted, wholeBox(frame)) ?? wanted)

  const hidden = isPlain
    ? maskOnPaper(crop, palette)
    : maskOnScenery(crop, palette, [inflate(solid, FEATHER * height), ...others])
  const cell = { width: CELL[backdrop].width * height, height: CELL[backdrop].height * height }
  const patch: Patch = { box, feather, ...inpaint(crop, hidden, crop.fromFrame(box), cell, palette.paper) }
  const place = { body: crop.toFrame(body), lineHeight: row.height }
  if (!isPlain || isSlanted || !isEven(patch) || !hasBareRim(frame, patch)) {
    const near = others.map((other) => crop.toFrame(inflate(other, -0.05 * height)))
    // Past the end of a line, specks of a picture pass for the dots that trail from it.
    const reach = TRAILS_OFF.test(line.text) ? part : fromFlow(inflate(row, 0.1 * row.height, row.height), direction)
    const letters = intersection(crop.toFrame(extent), reach) ?? line.box
    patch.stencil = stencilOf(frame, { ...palette, isPlain }, { ...place, extent: letters, others: near })
  }
  return { body: place.body, patch }
}

/** The font size that gives letters this tall. Only alphabets with tails below the line fill it. */
function fontSizeOf(text: string, inkHeight: number): number {
  if (FULL_WIDTH.test(text)) return inkHeight / 0.95
  return inkHeight / (/[gjpqyудрф,;]/.test(text) ? 1 : 0.8)
}

/** In font sizes. Dense scripts have thinner strokes at any weight. */
const boldWeight = (text: string): number => (FULL_WIDTH.test(text) ? 0.108 : 0.135)

function strokeWidthOf(frame: Frame, body: Box, direction: Direction, palette: Palette): number {
  const row = toFlow(body, direction)
  const start = inflate({ ...row, width: Math.min(row.width, 6 * row.height) }, 2)
  return strokeWidth(bandOf(frame, start, direction, 48), palette)
}

/** For a block that will not be painted, and only has to keep others off its place. */
export function bareAppearance({ box, direction, lines }: Block): Appearance {
  const place = wholeBox(box)
  const glyphSize = toFlow(box, direction).height / Math.max(1, lines.length)
  return { ink: WHITE, paper: BLACK, backdrop: 'plain', glyphSize, lines: [place], patches: [], room: place }
}

function sampleUpright(frame: Frame, block: Block, lines: readonly Line[], isSlanted: boolean): Appearance {
  const own = block.lines.length > 0 ? block.lines : [{ text: block.text, box: block.box, confidence: 1 }]
  const palettes = own.map(({ box }) => paletteOf(frame, box))
  const backdrop = 2 * palettes.filter(({ isPlain }) => isPlain).length > palettes.length ? 'plain' : 'scenery'
  const samples = own.map((line, i) =>
    sampleLine(line, palettes[i]!, { frame, direction: block.direction, backdrop, lines, isSlanted }),
  )

  // Where words are picked out in other colours, the one that most of the text has is taken.
  const support = ({ ink }: Palette): number =>
    sum(palettes.map((other, i) => (distance(other.ink, ink) < 2 * SAME_COLOUR ? own[i]!.text.length : 0)))
  const { ink, edge } = best(palettes, support) ?? palettes[0]!
  const glyphSize = median(samples.map(({ body }, i) => fontSizeOf(own[i]!.text, toFlow(body, block.direction).height)))
  const covered = union(samples.map(({ patch }) => inflate(patch.box, -patch.feather)))
  const relative = (box: Box): Box => shift(box, { x: -block.box.x, y: -block.box.y })
  return {
    ink,
    paper: medianColour(samples.flatMap(({ patch }) => patch.colours)),
    backdrop,
    ...(edge !== undefined && { outline: edge }),
    glyphSize,
    weight:
      strokeWidthOf(frame, samples[0]!.body, block.direction, palettes[0]!) / (boldWeight(block.text) * glyphSize),
    lines: samples.map(({ body }) => relative(body)),
    patches: samples.map(({ patch }) => shiftPatch(patch, { x: -block.box.x, y: -block.box.y })),
    room: relative(findRoom(frame, covered, glyphSize, backdrop)),
  }
}

/** Measures what is needed to paint over a block as if the game had drawn it. `lines` are all those on the screen. */
export function sampleAppearance(frame: Frame, block: Block, lines: readonly Line[]): Appearance {
  if (!block.slant) return sampleUpright(frame, block, lines, false)
  const { degrees, width, height } = block.slant
  const middle = centre(block.box)
  const margin = (2 * SLANT_SURROUND * Math.min(width, height)) / Math.max(1, block.lines.length)
  const part = boxAround(middle, { width: Math.ceil(width + margin), height: Math.ceil(height + margin) })
  const inPart = (box: Box): Box => shift(box, { x: -part.x, y: -part.y })
  const upright = block.lines.map(({ slant, ...line }) => ({
    ...line,
    box: inPart(boxAround(turnPoint(centre(line.box), middle, -degrees), slant ?? line.box)),
  }))
  const picture = turnedCrop(frame, part, degrees)
  return {
    ...sampleUpright(picture, { ...block, box: inPart(block.box), lines: upright }, upright, true),
    slant: degrees,
  }
}
