import { distance, type Colour } from '../picture/colour.ts'
import type { Frame } from '../picture/frame.ts'
import { shift, type Box, type Point } from '../maths/geometry.ts'

/** A picture to stretch over `box`. It has the backdrop where the letters were, and is clear elsewhere. */
export interface Stencil {
  box: Box
  picture: Frame
}

/** What lies behind one line of text: a coarse grid of colours, to be stretched smoothly over `box`. */
export interface Patch {
  box: Box
  columns: number
  /** Row after row. */
  colours: Colour[]
  /** The width of the rim that fades out, so that the patch has no visible edge. */
  feather: number
  /** Painted instead of the grid, where that would hide more than the letters. */
  stencil?: Stencil
}

/** A stretch of a line's text that has another colour. */
export interface Accent {
  start: number
  end: number
  colour: Colour
}

/** How a block looked on the screen. Its boxes are relative to the block's top left corner, so it moves with it. */
export interface Appearance {
  ink: Colour
  /** The typical colour behind the text. */
  paper: Colour
  /** `plain` is a flat or graded box. */
  backdrop: 'plain' | 'scenery'
  /** The outline or shadow that the original letters had, if any. */
  outline?: Colour
  /** The font size of the original. */
  glyphSize: number
  /** The width of its strokes, where 1 is the least of a bold face. */
  weight?: number
  /** Degrees clockwise. The boxes are those of the block set upright around its middle. */
  slant?: number
  /** Close round the letters of each line. */
  lines: Box[]
  /** For each line. */
  accents?: Accent[][]
  /** Together they hide the original. */
  patches: Patch[]
  /** How far the backdrop runs on round the text: where a longer translation may go. */
  room: Box
}

export const shiftPatch = (patch: Patch, by: Point): Patch => ({
  ...patch,
  box: shift(patch.box, by),
  ...(patch.stencil && { stencil: { ...patch.stencil, box: shift(patch.stencil.box, by) } }),
})

const UNNOTICED = 7

/** Whether each row of a patch has nearly one colour, so that no picture or pattern lies behind the text. */
export const isEven = ({ columns, colours }: Patch): boolean =>
  colours.every((colour, i) => distance(colour, colours[i - (i % columns)]!) <= UNNOTICED)
