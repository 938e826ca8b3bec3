// How much a frame is enlarged for each network.
import { area, type Size } from '../../maths/geometry.ts'
import type { TextFrame } from '../reader.ts'

/** Text grows with the screen, though not as fast, so a view's side grows with a small power of the screen's. */
const CONSOLE = { side: 256, zoom: 2 }
const GROWTH = { finder: 0.42, detector: 0.24 }
/** This bounds the memory of one pass. */
const MAX_VIEW_PIXELS = 1_200_000
/** A long, low picture is a crop round a few lines, whose text is as large as on a whole screen. */
const STRIP = { aspect: 2.5, screen: { width: 1920, height: 1080 }, height: 96 }

/** A part of a frame is seen as the whole is, so that live mode reads what the hotkey would. */
export function zoomFor(network: keyof typeof GROWTH, frame: TextFrame): number {
  const onScreen = ({ width, height }: Size): number =>
    CONSOLE.zoom * Math.min(1, CONSOLE.side / Math.max(width, height)) ** (1 - GROWTH[network])
  const whole = frame.cutFrom ?? frame
  const [long, short] = [Math.max(whole.width, whole.height), Math.min(whole.width, whole.height)]
  const asStrip = long > STRIP.aspect * short ? Math.max(onScreen(STRIP.screen), STRIP.height / short) : Infinity
  return Math.min(onScreen(whole), asStrip, Math.sqrt(MAX_VIEW_PIXELS / area(frame)))
}
