// Ink that the overlay took away, and that no translation stands for.
import { FULL_WIDTH, widthInGlyphs } from '../../src/core/language/scripts.ts'
import {
  bottom,
  containsPoint,
  inflate,
  intersection,
  right,
  roundOut,
  wholeBox,
  type Box,
} from '../../src/core/maths/geometry.ts'
import { brightness, colourAt, distance } from '../../src/core/picture/colour.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import type { Scene } from '../../src/core/scene/scene.ts'
import type { Line } from '../../src/core/text/text-block.ts'

/** Ink is this much lighter or darker than what lies this many pixels to both sides of it. */
const INK = { contrast: 90, reach: 3 }
const CHANGED = 80
/** In widths of a glyph. A box that is higher than this holds another row too, which its text does not account for. */
const HIGHEST_ROW = 1.9

function ownPlace({ box, text }: Line): Box {
  const isRow = FULL_WIDTH.test(text) && text.length > 2 && box.width > box.height
  const excess = isRow ? Math.max(0, box.height - (HIGHEST_ROW * box.width) / widthInGlyphs(text)) : 0
  return inflate(box, 1, 1 - excess / 2)
}

function isInk(frame: Frame, at: number): boolean {
  const rise = (by: number): number => brightness(colourAt(frame, at)) - brightness(colourAt(frame, at + by))
  return [INK.reach, INK.reach * frame.width].some(
    (by) => Math.min(rise(by), rise(-by)) > INK.contrast || Math.max(rise(by), rise(-by)) < -INK.contrast,
  )
}

/** Counts pixels within the `painted` boxes. `bare` are pictures from before and after, to tell what the game moved itself. */
export function erasedInk(bare: [Frame, Frame], shown: Frame, scene: Scene, painted: readonly Box[]): Map<Box, number> {
  const [before, after] = bare
  const translated = scene.blocks.flatMap(({ lines, translation }) => (translation ? lines.map(ownPlace) : []))
  const counts = new Map<Box, number>()
  for (const box of painted.flatMap(
    (each) => intersection(roundOut(each), inflate(wholeBox(shown), -INK.reach)) ?? [],
  )) {
    for (let y = box.y; y < bottom(box); y++) {
      for (let x = box.x, at = y * shown.width + x; x < right(box); x++, at++) {
        const colour = colourAt(before, at)
        const isErased = colour === colourAt(after, at) && distance(colour, colourAt(shown, at)) > CHANGED
        if (isErased && isInk(before, at) && !translated.some((place) => containsPoint(place, { x, y })))
          counts.set(box, (counts.get(box) ?? 0) + 1)
      }
    }
  }
  return counts
}
