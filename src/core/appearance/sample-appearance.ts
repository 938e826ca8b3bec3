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
  type Size,
} from '../maths/geometry.ts'
import { SAME_COLOUR, type Palette } from '../picture/ink.ts'
import { fromFlow, ratio, toFlow } from '../maths/flow.ts'
import { FULL_WIDTH, widthInGlyphs } from '../language/scripts.ts'
import { best, median, sum } from '../maths/statistics.ts'
import type { Block, Direction, Line } from '../text/text-block.ts'
import { accentsOf } from './accents.ts'
import { isEven, shiftPatch, type Accent, type Appearance, type Patch } from './appearance.ts'
import { findLetters } from './find-letters.ts'
import { findRoom } from './find-room.ts'
import { inpaint } from './inpaint.ts'
import { insideRules } from './inside-rules.ts'
import { paletteOfLine } from './line-palette.ts'
import { shrinkCrop } from './shrunk-crop.ts'
import { stencilOf } from './stencil.ts'
import { maskOnPaper, maskOnScenery } from './text-mask.ts'

const CROP_HEIGHT = 26

// In line heights.
const SURROUND = { before: 0.6, after: 3.6, across: 0.65 }
/** Past the letters: their soft edges, and over scenery the outline that cannot be told from it. */
const COVER_MARGIN = { plain: 0.06, scenery: 0.12 }
/** Between a line's box and its letters. */
const BOX_MARGIN = 0.12
/** Enough of a slanted block's surroundings to find its room in. */
const SLANT_SURROUND = 2
const LONG_ROW = 6
const SQUARE = 1.18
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
  /** Those of the block. */
  own: readonly Line[]
}

interface Sample {
  body: Box
  fontSize: number
  patch: Patch
  accents: Accent[]
}

/** Whether an even patch ends on its own colour all around, so that it cuts into no frame, icon, picture or other text. */
function hasBareRim(frame: Frame, { box, columns, colours }: Patch): boolean {
  const isBare = (x: number, y: number): boolean => {
    const wanted = colours[columns * Math.round(((y - box.y) / box.height) * (colours.length / columns - 1))] ?? BLACK
    return distance(colourAt(frame, y * frame.width + x), wanted) <= SAME_COLOUR
  }
  let strays = 0
  for (let x = box.x; x < right(box); x++) strays += Number(!isBare(x, box.y)) + Number(!isBare(x, bottom(box) - 1))
  for (let y = box.y; y < bottom(box); y++) strays += Number(!isBare(box.x, y)) + Number(!isBare(right(box) - 1, y))
  return strays === 0
}

function sampleLine(
  line: Line,
  palette: Palette,
  { frame, direction, backdrop, lines, own, isSlanted }: Surroundings,
): Sample {
  const row = toFlow(line.box, direction)
  const padded = inflate(row, SURROUND.before * row.height, SURROUND.across * row.height)
  const part = fromFlow({ ...padded, width: padded.width + (SURROUND.after - SURROUND.before) * row.height }, direction)
  const crop = shrinkCrop(frame, part, Math.min(1, CROP_HEIGHT / row.height))
  const height = row.height * crop.zoom
  const isPlain = backdrop === 'plain'

  const others = lines
    .filter((other) => other !== line && overlapArea(other.box, part) > 0)
    .map(({ box }) => crop.fromFrame(box))
  const { text } = line
  const { body, extent, inkHeight } = findLetters(crop, palette, isPlain, {
    line: crop.fromFrame(line.box),
    text,
    direction,
    others,
  })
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
    const sameBlock = own.filter((other) => other !== line).map((other) => other.box)
    patch.stencil = stencilOf(
      frame,
      { ...palette, isPlain },
      { ...place, extent: crop.toFrame(extent), others: near, sameBlock },
    )
  }
  // Where little ink was seen, as in 一 or over scenery of the ink's colour, the box says more.
  const bodyHeight = toFlow(body, direction).height
  const isMeasured = FULL_WIDTH.test(text) && inkHeight > 0.6 * bodyHeight
  const fontSize =
    fontSizeOf(text, { ...toFlow(body, direction), height: isMeasured ? inkHeight : bodyHeight }) / crop.zoom
  return { body: place.body, fontSize, patch, accents: accentsOf(crop, palette, { text, body, direction }) }
}

/** The font size that gives letters of this size. Only alphabets with tails below the line fill it. */
function fontSizeOf(text: string, { width, height }: Size): number {
  if (!FULL_WIDTH.test(text)) return height / (/[gjpqyудрф,;]/.test(text) ? 1 : 0.8)
  const [byHeight, byPitch] = [height / 0.95, width / widthInGlyphs(text)]
  // Square letters in a long row give their size far more exactly than a height of a few pixels does.
  return text.length >= LONG_ROW && ratio(byHeight, byPitch) < SQUARE ? byPitch : byHeight
}

/** In font sizes. Dense scripts have thinner strokes at any weight. */
const boldWeight = (text: string): number => (FULL_WIDTH.test(text) ? 0.108 : 0.135)

function strokeWidthOf(frame: Frame, body: Box, direction: Direction, palette: Palette): number {
  const row = toFlow(body, direction)
  const start = inflate({ ...row, width: Math.min(row.width, 6 * row.height) }, 2)
  // Smoothing makes any stroke about a pixel wide, which would make all small letters bold.
  return Math.sqrt(Math.max(0.25, strokeWidth(bandOf(frame, start, direction, 48), palette) ** 2 - 1))
}

/** For a block that will not be painted, and only has to keep others off its place. */
export function bareAppearance({ box, direction, lines }: Block): Appearance {
  const rowHeight = toFlow(box, direction).height / Math.max(1, lines.length)
  const glyphSize = (1 - 2 * BOX_MARGIN) * rowHeight
  const place = inflate(wholeBox(box), -Math.min(BOX_MARGIN * rowHeight, box.width / 4, box.height / 4))
  return { ink: WHITE, paper: BLACK, backdrop: 'plain', glyphSize, lines: [place], patches: [], room: place }
}

function sampleUpright(frame: Frame, block: Block, lines: readonly Line[], isSlanted: boolean): Appearance {
  const own = block.lines.length > 0 ? block.lines : [{ text: block.text, box: block.box, confidence: 1 }]
  const palettes = own.map(({ box }) => paletteOfLine(frame, box))
  const backdrop = 2 * palettes.filter(({ isPlain }) => isPlain).length > palettes.length ? 'plain' : 'scenery'
  const samples = own.map((line, i) =>
    sampleLine(line, palettes[i]!, { frame, direction: block.direction, backdrop, lines, own, isSlanted }),
  )

  // Where words are picked out in other colours, the one that most of the text has is taken.
  const support = ({ ink }: Palette): number =>
    sum(palettes.map((other, i) => (distance(other.ink, ink) < 2 * SAME_COLOUR ? own[i]!.text.length : 0)))
  const { ink, edge } = best(palettes, support) ?? palettes[0]!
  const glyphSize = median(samples.map(({ fontSize }) => fontSize))
  const paper = medianColour(samples.flatMap(({ patch }) => patch.colours))
  const patches = samples.map(({ patch }) => patch)
  const relative = (box: Box): Box => shift(box, { x: -block.box.x, y: -block.box.y })
  return {
    ink,
    paper,
    backdrop,
    ...(edge !== undefined && { outline: edge }),
    glyphSize,
    weight:
      strokeWidthOf(frame, samples[0]!.body, block.direction, palettes[0]!) / (boldWeight(block.text) * glyphSize),
    lines: samples.map(({ body }) => relative(body)),
    ...(samples.some(({ accents }) => accents.length > 0) && { accents: samples.map(({ accents }) => accents) }),
    patches: patches.map((patch) => shiftPatch(patch, { x: -block.box.x, y: -block.box.y })),
    room: relative(findRoom(frame, union(samples.map(({ body }) => body)), { ink, paper, backdrop, glyphSize })),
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
