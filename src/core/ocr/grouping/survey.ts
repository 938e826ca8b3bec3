// All that the pixels say about pieces of text. Grouping itself looks at no pixels, so that it can be fitted without any.
import type { Box } from '../../maths/geometry.ts'
import { bandOf, strokeWidth } from '../../picture/band.ts'
import type { Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import { paletteOf } from '../../picture/ink.ts'
import type { Direction } from '../../text/text-block.ts'
import { directionOf, gapX, gapY, toFlow } from '../../maths/flow.ts'
import type { Piece } from '../recognising/glyphs-to-pieces.ts'

export interface Surveyed extends Piece {
  direction: Direction
  /** Its box, turned so that the text flows along x. */
  flow: Box
  ink: Colour
  paper: Colour
  /** The width of its strokes, in font sizes. */
  weight: number
}

/** In line heights. So many glyphs are enough to tell a weight. */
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

export function survey(frame: Frame, pieces: readonly Piece[]): Surveyed[] {
  return pieces.map((piece) => {
    const direction = directionAmong(piece, pieces)
    const [flow, palette] = [toFlow(piece.outline ?? piece.box, direction), paletteOf(frame, piece.box)]
    const start = { ...flow, width: Math.min(flow.width, WEIGHED_LENGTH * flow.height) }
    return {
      ...piece,
      direction,
      flow,
      ink: palette.ink,
      paper: palette.paper,
      weight: strokeWidth(bandOf(frame, start, direction, BAND_HEIGHT), palette) / piece.fontSize,
    }
  })
}
