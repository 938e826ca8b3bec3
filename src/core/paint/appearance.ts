import type { Box } from '../geometry.ts'

/** 0xRRGGBB. */
export type Colour = number

/** What lies behind one line of text: a coarse grid of colours, to be stretched smoothly over `box`. */
export interface Patch {
  box: Box
  columns: number
  /** Row after row. */
  colours: Colour[]
}

/** How a block looked on the screen. Its boxes are relative to the block's top left corner, so it moves with it. */
export interface Appearance {
  ink: Colour
  /** The typical colour behind the text. */
  paper: Colour
  /** `plain` is a flat or graded box. */
  backdrop: 'plain' | 'scenery'
  /** The edge that the original letters had, if any. */
  outline?: Colour
  /** The height of the original letters. */
  glyphSize: number
  /** Together they hide the original. */
  patches: Patch[]
  /** How far the backdrop runs on round the text: where a longer translation may go. */
  room: Box
}
