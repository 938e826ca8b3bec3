// What pages and the main process ask of the process that talks to the window system.
import type { Box, Point, Size } from '../maths/geometry.ts'
import type { Frame } from '../picture/frame.ts'

/** A window, or a display by its box in the system's units: points on macOS, and physical pixels elsewhere. */
export type Surface = { kind: 'window'; id: number } | { kind: 'display'; box: Box }

/** Whole RGBA rows of a picture of this size, from `top` down. */
export interface Band extends Size {
  top: number
  data: Uint8ClampedArray
}

/** A page's own line for frames from the X server. Its watches end with it. */
export interface DirectCapture {
  grab(surface: Surface): Promise<Frame>
  open(surface: Surface): Promise<number>
  /** The first answer is the whole picture. */
  next(watch: number, patienceMs: number): Promise<Band | undefined>
  close(watch: number): void
}

/** All in pixels of a frame of this `size`. */
export interface PointerQuestion {
  surface: Surface
  size: Size
  pointer: Point
  /** Pixels to a desktop unit. */
  zoom: number
  /** The pointer matters only here. */
  within: Box[]
}

export interface UnderPointer {
  /** Where a usual pointer would be drawn. */
  arrow: Box
  /** The true pixels around it, if they could be had. */
  patch?: Frame & Point
}
