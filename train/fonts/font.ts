import type { Mask } from '../drawing/mask.ts'

/** Its mask is placed from the pen, which stands on the baseline. */
export interface Shape {
  mask: Mask
  advance: number
  /** Of the letter itself along x, where the mask also holds a mark that stands apart. */
  middle?: number
}

/** A font at one size. */
export interface Face {
  /** In pixels. */
  size: number
  /** Whether each pixel is either ink or not. */
  isPixelated: boolean
  /** Undefined for a character that the font lacks. */
  shapeOf(character: string): Shape | undefined
}

export interface Font {
  name: string
  /** A pixel font has one, and an outline font several. */
  faces: Face[]
}

/** Each shape is made once. */
export function remembered(make: Face['shapeOf']): Face['shapeOf'] {
  const shapes = new Map<string, Shape | undefined>()
  return (character) => {
    if (!shapes.has(character)) shapes.set(character, make(character))
    return shapes.get(character)
  }
}
