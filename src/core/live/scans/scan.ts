import { cropFrame, type Frame } from '../../picture/frame.ts'
import {
  area,
  inflate,
  intersection,
  overlapArea,
  roundOut,
  scale,
  union,
  wholeBox,
  type Box,
  type Size,
} from '../../maths/geometry.ts'
import { shareRow } from '../../maths/flow.ts'
import { inWholeFrame, shiftedLine, type FrameReader, type LineBox, type Reading } from '../../ocr/reader.ts'
import { readingTurns } from '../../scene/reading-turns.ts'
import type { Block } from '../../text/text-block.ts'
import type { Plan } from './scan-planner.ts'
import type { Change } from '../changes/tile.ts'
import type { Track } from '../tracks/track.ts'
import type { WatchedFrame } from '../watched-frame.ts'

/** Text this near the edge of a crop may run on outside it. */
const EDGE_PIXELS = 2
/** Text with less than this share in what changed reaches into the crop's margin. */
const IN_MARGIN = 0.6
/** How often a crop is widened for such text, and by how many rows' thickness. */
const WIDENING = { times: 2, rows: 4 }
/** A detected line with this much of it inside a known one is that line. */
const KNOWN_SHARE = 0.4
/** A change in this share of the frame is a new screen. */
const LARGE_SHARE = 0.4
/** With fewer tiles of letters than this, a scan has too few lines to be read in turns. */
const DENSE_TILES = 60

/** One request to the reader: a part of one frame. */
export interface Scan extends Plan {
  /** Its box without the margin. */
  wanted: Box
  frame: WatchedFrame
  /** The frame before it. */
  earlier: Frame
  time: number
  /** The news of the scan before, if that held no text. Leading dots and a first stroke are typed but cannot be read. */
  prelude: Change[]
  /** The tracks that it reads again. */
  again: Track[]
  /** Where each track stood in its frame. */
  places: Map<Track, Box>
  /** The lines that are known and unchanged. */
  known: Box[]
  /** Where speeches have stood. Only a scan that has these may leave labels for later. */
  speechPlaces?: readonly Box[] | undefined
  /** The lines to read, if an earlier scan has found them, and the language that it read. */
  lines?: LineBox[] | undefined
  language?: string | undefined
}

export interface ScanReading extends Reading {
  /** The lines that were found and left for later, turn by turn. */
  later?: LineBox[][]
}

export const isLarge = (box: Box, frame: Size): boolean => area(box) >= LARGE_SHARE * area(frame)
export const isWhole = ({ box, frame }: Scan): boolean => area(box) === area(frame)

async function readPart(reader: FrameReader, scan: Scan, part: Box, from: string): Promise<ScanReading> {
  const { frame, known, speechPlaces } = scan
  const cutFrom = { width: frame.width, height: frame.height }
  const crop = area(part) === area(frame) ? frame : { ...cropFrame(frame, part), cutFrom }
  const mayBeDense =
    speechPlaces && part.height > frame.height / 4 && scan.news.filter(({ lettered }) => lettered).length >= DENSE_TILES
  if (!mayBeDense && !scan.lines && !known.some((line) => intersection(line, part)))
    return inWholeFrame(await reader.read(crop, from), part)

  const moved = (line: LineBox, sign: number): LineBox => shiftedLine(line, scale(part, sign))
  const found = scan.lines ?? (await reader.detect(crop)).map((line) => moved(line, 1))
  const lines = found.filter((line) => known.every((old) => overlapArea(old, line) < KNOWN_SHARE * area(line)))
  // A line that the crop may have cut is read now, so that the crop can be widened for it.
  const isInside = (line: Box): boolean => {
    const reach = intersection(inflate(line, EDGE_PIXELS), wholeBox(frame)) ?? line
    return overlapArea(reach, part) > area(reach) - 1
  }
  const turns = speechPlaces && !scan.lines ? readingTurns(lines, speechPlaces).later : []
  const later = turns.filter((turn) => turn.every(isInside))
  const now = lines.filter((line) => !later.some((turn) => turn.includes(line))).map((line) => moved(line, -1))
  const reading = now.length > 0 ? await reader.recognise(crop, now, from) : { language: from, blocks: [] }
  return { ...inWholeFrame(reading, part), later }
}

/** A block's box, with so many rows' thickness more along its rows and across them. */
function grownBy({ box, direction, lines }: Block, along: number, across: number): Box {
  const thickness = (direction === 'horizontal' ? box.height : box.width) / lines.length
  const [x, y] = direction === 'horizontal' ? [along, across] : [across, along]
  return roundOut(inflate(box, x * thickness, y * thickness))
}

function fromEdgeToEdge(block: Block, { width, height }: Frame): Box {
  const band = grownBy(block, 0, 1)
  return block.direction === 'horizontal' ? { ...band, x: 0, width } : { ...band, y: 0, height }
}

/** Reads what is new in a scan. The answer's boxes are in pixels of the whole frame. */
export async function readScan(reader: FrameReader, scan: Scan, from: string): Promise<ScanReading> {
  if (scan.lines) return readPart(reader, scan, scan.box, scan.language ?? from)
  const inFrame = (box: Box): Box => intersection(box, wholeBox(scan.frame)) ?? box
  let part = scan.box
  for (let widened = 0; ; widened++) {
    const reading = await readPart(reader, scan, part, from)
    const cut = reading.blocks.filter((block) => {
      const { box, text } = block
      // The reader drops a letter that the crop has cut, so text in the margin is suspect from further away.
      const isInMargin = overlapArea(box, scan.wanted) < IN_MARGIN * area(box)
      const reach = inFrame(inflate(isInMargin ? grownBy(block, 1, 0) : box, EDGE_PIXELS))
      // A counter, with its digits and capitals, is never worth a second scan.
      return overlapArea(reach, part) < area(reach) && /[^\P{L}A-Z]/u.test(text)
    })
    if (cut.length === 0) return reading
    // Half a word that nobody asked about is worse than none.
    const isWanted = (block: Block): boolean => !cut.includes(block) || overlapArea(block.box, scan.wanted) > 0
    if (widened === WIDENING.times) return { ...reading, blocks: reading.blocks.filter(isWanted) }
    // In a row of buttons, any widening but to its ends would cut another.
    const isInRow = (block: Block): boolean =>
      reading.blocks.some((other) => other !== block && shareRow(other.box, block.box))
    const widen = (block: Block): Box =>
      isInRow(block) ? fromEdgeToEdge(block, scan.frame) : grownBy(block, WIDENING.rows, 1)
    part = inFrame(union([part, ...cut.map(widen)]))
  }
}
