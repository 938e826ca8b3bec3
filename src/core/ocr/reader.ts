import type { Frame } from '../frame.ts'
import type { Box } from '../geometry.ts'
import type { Block } from '../text-block.ts'

export interface Reading {
  /** The language that was read: never `auto`. */
  language: string
  /** In reading order. */
  blocks: Block[]
}

/** Finds and reads the text of a frame. `from` is a BCP 47 code, or `auto`. */
export interface Reader {
  /** Both steps, with a second look wherever the first was unsure. Its cost falls with the frame's size. */
  read(frame: Frame, from: string): Promise<Reading>
  /** The box of each row or column that looks like text. */
  detect(frame: Frame): Promise<Box[]>
  /** Reads boxes that `detect` gave, drops what is not text, and groups the rest. */
  recognise(frame: Frame, boxes: readonly Box[], from: string): Promise<Reading>
  dispose(): Promise<void>
}
