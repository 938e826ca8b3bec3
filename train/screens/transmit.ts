// What an emulator's scaler, a television filter or a capture card makes of a screen.
import type { Dice } from '../../scripts/language/dice.ts'
import { scale, wholeBox, type Size } from '../../src/core/maths/geometry.ts'
import { blur, resample } from '../../src/core/picture/resample.ts'
import { compressed, darkenScanlines, withHardPixels } from '../drawing/display.ts'
import type { Screen } from './draw-screen.ts'

export function resized({ frame, things }: Screen, size: Size, hasHardPixels = false): Screen {
  const [across, down] = [size.width / frame.width, size.height / frame.height]
  return {
    frame: hasHardPixels ? withHardPixels(frame, size) : resample(frame, wholeBox(frame), size),
    things: things.map(({ kind, box, glyphs, ...rest }) => ({
      ...rest,
      kind,
      box: scale(box, across, down),
      glyphs: glyphs.map((glyph) => ({ ...glyph, at: glyph.at * (kind === 'column' ? down : across) })),
    })),
  }
}

/** In pixels. Smaller letters are past reading, and so are somewhat larger ones after JPEG. */
const LEAST_LETTER = { shrunk: 8, compressed: 13 }

/** `letter` is the size of the screen's text. */
export async function transmitted(screen: Screen, letter: number, dice: Dice): Promise<Screen> {
  const { width, height } = screen.frame
  const times = (across: number, down = across): Size => ({
    width: Math.round(across * width),
    height: Math.round(down * height),
  })
  let shown = screen
  if (letter >= 12 && dice.chance(0.2)) {
    // Pictures of 640-pixel computers are often kept at half their size.
    const least = Math.max(0.5, LEAST_LETTER.shrunk / letter)
    shown = resized(screen, times(dice.chance(0.5) ? least : dice.between(least, 0.9)))
  } else if (letter <= 16 && dice.chance(0.35)) {
    const factor = dice.pick([2, 2, 3, dice.between(1.2, 2.6)])
    shown = resized(screen, times(factor), dice.chance(0.65))
    if (Number.isInteger(factor) && dice.chance(0.2)) darkenScanlines(shown.frame, factor, dice.between(0.3, 0.8))
  } else if (dice.chance(0.05)) shown = resized(screen, times(dice.between(0.7, 0.9), 1))
  const isLarge = (letter * shown.frame.height) / height >= LEAST_LETTER.compressed
  const frame = blur(shown.frame, isLarge && dice.chance(0.15) ? 1 : 0)
  return { ...shown, frame: isLarge && dice.chance(0.25) ? await compressed(frame, dice.whole(35, 90)) : frame }
}
