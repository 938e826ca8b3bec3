import type { Frame } from '../picture/frame.ts'
import { shift, type Box, type Size } from '../maths/geometry.ts'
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

/** Where a row or a column stands. */
export interface LineBox extends Box {
  slant?: Slant
}

export interface TextFrame extends Frame {
  /** The height of the lines that were seen here before. Such lines are looked for first, which is cheaper. */
  lineHeight?: number | undefined
  /** Of the picture that it is a crop of, whose size says how small text may be. */
  cutFrom?: Size
}

/** Finds and reads the text of a frame. `from` is a BCP 47 code, or `auto`. */
export interface Reader {
  /** Both steps, with a second pass wherever the first was unsure. Its cost falls with the frame's size. */
  read(frame: TextFrame, from: string): Promise<Reading>
  /** The box of each row or column that looks like text. */
  detect(frame: TextFrame): Promise<LineBox[]>
  /** Reads boxes that `detect` gave, drops what is not text, and groups the rest. */
  recognise(frame: Frame, boxes: readonly LineBox[], from: string): Promise<Reading>
  dispose(): Promise<void>
}

export type FrameReader = Omit<Reader, 'dispose'>
