import type { Frame } from '../picture/frame.ts'
import { shift, type Box, type Point, type Size } from '../maths/geometry.ts'
import type { Find } from './finding/line-map.ts'
import type { Block, Slant } from '../text/text-block.ts'

export interface Reading {
  /** The language that was read: never `auto`. */
  language: string
  /** In reading order. */
  blocks: Block[]
}

/** Moves the reading of a crop to where its `part` lies in the whole frame. */
export function inWholeFrame({ language, blocks }: Reading, part: Box): Reading {
  const moved = <T extends { box: Box }>(item: T): T => ({ ...item, box: shift(item.box, part) })
  return { language, blocks: blocks.map((block) => ({ ...moved(block), lines: block.lines.map(moved) })) }
}

/** Where a row or a column stands, with a margin round its letters. */
export interface LineBox extends Box {
  letters: Box
  /** Its surroundings, as far as no other line reaches into them. */
  own: Box
  /** How sure the finder was, from 0 to 1. */
  score: number
  isRuby: boolean
  /** PP-OCR's lines in its place, which are read only if it leaves a doubt. */
  rivals: LineBox[]
  /** For a rival: how many of the finder's lines are in its place. */
  contests: number
  /** The cursors, icons and buttons beside it. */
  signs: Find[]
  slant?: Slant
}

export const shiftedLine = (line: LineBox, by: Point): LineBox => ({
  ...line,
  ...shift(line, by),
  letters: shift(line.letters, by),
  own: shift(line.own, by),
  rivals: line.rivals.map((rival) => shiftedLine(rival, by)),
  signs: line.signs.map((sign) => ({ ...sign, box: shift(sign.box, by) })),
})

export interface TextFrame extends Frame {
  /** Of the picture that it is a crop of, whose size says how small text may be. */
  cutFrom?: Size
}

/** Finds and reads the text of a frame. `from` is a BCP 47 code, or `auto`. */
export interface Reader {
  /** Both steps. Its cost falls with the frame's size. */
  read(frame: TextFrame, from: string): Promise<Reading>
  /** The box of each row or column that looks like text. */
  detect(frame: TextFrame): Promise<LineBox[]>
  /** Reads boxes that `detect` gave, drops what is not text, and groups the rest. */
  recognise(frame: TextFrame, boxes: readonly LineBox[], from: string): Promise<Reading>
  dispose(): Promise<void>
}

export type FrameReader = Omit<Reader, 'dispose'>
