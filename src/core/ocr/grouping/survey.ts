// All that the pixels say about pieces of text. Grouping itself looks at no pixels, so that it can be fitted without any.
import { bottom, inflate, overlapArea, right, type Box } from '../../maths/geometry.ts'
import { bandOf, marksOn, strokeWidth } from '../../picture/band.ts'
import { findBlobs } from '../../picture/blobs.ts'
import type { Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import { paletteOf, type Palette } from '../../picture/ink.ts'
import type { Direction } from '../../text/text-block.ts'
import { directionOf, fromFlow, gapX, gapY, toFlow } from '../../maths/flow.ts'
import type { Piece } from '../recognising/glyphs-to-pieces.ts'
import { findPanels, type Panel } from './panels.ts'

export interface Surveyed extends Piece {
  direction: Direction
  /** Its box, turned so that the text flows along x. */
  flow: Box
  ink: Colour
  paper: Colour
  /** The width of its strokes, in font sizes. */
  weight: number
  /** Whether a cursor, a bullet or an icon stands before it. */
  isMarked: boolean
  panel: Panel | undefined
}

// In line heights.
const MARK_ZONE = { before: 2.1, across: 0.2 }
const MIN_MARK = 0.13
/** So many glyphs are enough to tell a weight. */
const WEIGHED_LENGTH = 8
const BAND_HEIGHT = 40

/** A box of a glyph or two has no direction of its own. It is vertical beside a column, or at the end of one. */
function directionAmong(piece: Piece, pieces: readonly Piece[]): Direction {
  if (piece.direction) return piece.direction
  if (piece.text.length > 1 && directionOf(piece.box) === 'vertical') return 'vertical'
  const own = toFlow(piece.box, 'vertical')
  const follows = ({ box, direction }: Piece): boolean => {
    const column = toFlow(box, 'vertical')
    return direction === 'vertical' && Math.max(gapX(column, own), gapY(column, own)) < 1.2 * column.height
  }
  return pieces.some(follows) ? 'vertical' : 'horizontal'
}

function isMarked(frame: Frame, flow: Box, direction: Direction, palette: Palette, pieces: readonly Piece[]): boolean {
  if (!palette.isPlain) return false
  const width = MARK_ZONE.before * flow.height
  const zone = inflate(
    { ...flow, x: flow.x - width, width: width + 0.1 * flow.height },
    0,
    MARK_ZONE.across * flow.height,
  )
  const band = bandOf(frame, zone, direction, BAND_HEIGHT)
  const blobs = findBlobs(marksOn(band, palette), band, 0).map(({ box }) => box)
  // What lies beyond the frame of a box, or a portrait, is not the line's.
  const wall = Math.max(0, ...blobs.filter(({ height }) => height === band.height).map(right))
  return blobs
    .filter((box) => box.x > wall && box.y > 0 && right(box) < band.width && bottom(box) < band.height)
    .map((box) => band.toFlow(box))
    .some(
      (mark) =>
        Math.min(mark.width, mark.height) > MIN_MARK * flow.height &&
        Math.abs(mark.y + mark.height / 2 - flow.y - flow.height / 2) < 0.3 * flow.height &&
        pieces.every(({ box }) => overlapArea(box, fromFlow(mark, direction)) < (mark.width * mark.height) / 2),
    )
}

export function survey(frame: Frame, pieces: readonly Piece[]): Surveyed[] {
  const looks = pieces.map((piece) => {
    const direction = directionAmong(piece, pieces)
    const [flow, palette] = [toFlow(piece.box, direction), paletteOf(frame, piece.box)]
    const start = { ...flow, width: Math.min(flow.width, WEIGHED_LENGTH * flow.height) }
    return {
      ...piece,
      direction,
      flow,
      ink: palette.ink,
      paper: palette.paper,
      weight: strokeWidth(bandOf(frame, start, direction, BAND_HEIGHT), palette) / piece.fontSize,
      isMarked: piece.badges.before !== undefined || isMarked(frame, flow, direction, palette, pieces),
    }
  })
  const panels = pieces.length > 1 ? findPanels(frame, looks) : []
  // The backdrop of the whole picture holds nothing together.
  const isClosed = (panel: Panel | undefined): boolean =>
    !!panel && panel.box.width * panel.box.height < 0.9 * frame.width * frame.height
  return looks.map((look, i) => ({ ...look, panel: isClosed(panels[i]) ? panels[i] : undefined }))
}
