import { cropFrame, type Frame } from '../frame.ts'
import { area, inflate, intersection, overlapArea, wholeBox, shift, type Box } from '../geometry.ts'
import type { Reader, Reading } from '../ocr/reader.ts'
import type { Block } from '../text-block.ts'
import type { Plan } from './look-planner.ts'
import type { Track } from './track.ts'

export type LiveReader = Pick<Reader, 'read' | 'detect' | 'recognise'>

const EDGE_PIXELS = 2

/** One request to the reader: a part of one frame. */
export interface Look extends Plan {
  frame: Frame
  /** The frame before it. */
  earlier: Frame
  time: number
  /** The tracks that it reads again. */
  again: Track[]
  /** Lines in the box that are known and unchanged. */
  known: Box[]
}

/** Whether a block runs into the edge of the look, so that there may be more of it outside. */
export function isCut({ box, direction, text }: Block, look: Look): boolean {
  const ends = direction === 'horizontal' ? inflate(box, EDGE_PIXELS, 0) : inflate(box, 0, EDGE_PIXELS)
  const inFrame = intersection(ends, wholeBox(look.frame)) ?? box
  // A counter is never worth a second look.
  return overlapArea(inFrame, look.box) < area(inFrame) && /[^\P{L}A-Z]/u.test(text)
}

/** Reads what is new in a look. The answer's boxes are in pixels of the whole frame. */
export async function readLook(reader: LiveReader, { frame, box, known }: Look, from: string): Promise<Reading> {
  const crop = area(box) === area(frame) ? frame : cropFrame(frame, box)
  const isNew = (line: Box): boolean => known.every((old) => overlapArea(old, shift(line, box)) < 0.4 * area(line))
  const readNew = async (): Promise<Reading | undefined> => {
    const lines = (await reader.detect(crop)).filter(isNew)
    return lines.length > 0 ? reader.recognise(crop, lines, from) : undefined
  }
  const reading = await (known.length > 0 ? readNew() : reader.read(crop, from))
  const blocks = (reading?.blocks ?? []).map((block) => ({
    ...block,
    box: shift(block.box, box),
    lines: block.lines.map((line) => ({ ...line, box: shift(line.box, box) })),
  }))
  return { language: reading?.language ?? from, blocks }
}
