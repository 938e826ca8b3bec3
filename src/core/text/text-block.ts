import type { Direction } from '../maths/flow.ts'
import type { Box, Size } from '../maths/geometry.ts'

export type { Direction }

export const BLOCK_ROLES = ['speech', 'speaker', 'choice', 'label', 'number'] as const
export type BlockRole = (typeof BLOCK_ROLES)[number]

/** A button inside a sentence: a lettered one as Ⓐ to Ⓩ, a shape as itself, and any other picture as ◆. */
export const BUTTON_ICON = /[Ⓐ-Ⓩ○×△□◆]/u

/** Slanted text fills a box of this size, turned around the middle of the upright box that holds it. */
export interface Slant extends Size {
  /** Clockwise. */
  degrees: number
}

/** One row, or one column of vertical text. */
export interface Line {
  text: string
  box: Box
  /** From 0 to 1. */
  confidence: number
  slant?: Slant
}

/** Lines that are translated together: a wrapped sentence, a name, a menu item. */
export interface Block {
  box: Box
  direction: Direction
  text: string
  lines: Line[]
  role?: BlockRole
  slant?: Slant
  /** Set for text in another language than the one that was asked for, such as a second row of subtitles. */
  foreign?: true
}
