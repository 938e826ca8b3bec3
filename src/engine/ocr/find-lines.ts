import type { Frame } from '../../core/frame.ts'
import type { Box } from '../../core/geometry.ts'
import { checkLineCount, checkPixels } from '../../core/ocr/limits.ts'
import { closeViews, firstView, mergeLooks, wideView, type View } from '../../core/ocr/second-looks.ts'
import { wholeLines } from '../../core/ocr/whole-lines.ts'
import type { Detector } from './detector.ts'

/** Looks at the whole frame coarsely, then again wherever the text's size asks for another scale. */
export async function findLines(detector: Detector, frame: Frame): Promise<Box[]> {
  checkPixels(frame)
  const first = firstView(frame)
  let regions = await detector.find(frame, first)
  const lookAgain = async (view: View): Promise<void> => {
    checkLineCount(regions.length)
    regions = mergeLooks(regions, await detector.find(frame, view), view, frame)
  }

  const wide = wideView(regions, first)
  if (wide) await lookAgain(wide)
  for (const view of closeViews(regions, first)) await lookAgain(view)
  checkLineCount(regions.length)
  return wholeLines(
    frame,
    regions.map(({ box }) => box),
  )
}
