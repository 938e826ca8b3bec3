import { composeScene } from '../core/compose-scene.ts'
import { clipRegion, cropFrame, type Frame } from '../core/frame.ts'
import { shift, type Box } from '../core/geometry.ts'
import type { Reader, Reading } from '../core/ocr/reader.ts'
import type { Scene } from '../core/scene.ts'
import { translateScene, type Translate, type TranslateSceneOptions } from '../core/translation/translate-scene.ts'
import type { LanguagePair } from '../core/translation/translation.ts'

export interface Engines {
  reader: Reader
  translate: Translate
}

/** `from` may be `auto`. */
export interface FrameRequest extends LanguagePair, TranslateSceneOptions {
  /** Only this part is read. Boxes stay in pixels of the whole frame. */
  region?: Box | undefined
}

/** In milliseconds. */
export interface Timings {
  read: number
  compose: number
  translate: number
}

/** Each call of the result gives the milliseconds since the call before, to a tenth. */
export function stopwatch(): () => number {
  let last = performance.now()
  return () => {
    const started = last
    last = performance.now()
    return Math.round(10 * (last - started)) / 10
  }
}

async function readRegion(reader: Reader, frame: Frame, region: Box, from: string): Promise<Reading> {
  const part = clipRegion(region, frame)
  const { language, blocks } = await reader.read(cropFrame(frame, part), from)
  const moved = <T extends { box: Box }>(item: T): T => ({ ...item, box: shift(item.box, part) })
  return { language, blocks: blocks.map((block) => ({ ...moved(block), lines: block.lines.map(moved) })) }
}

/** The whole way from pixels to a scene that is ready to paint. */
export async function translateFrame(
  frame: Frame,
  { reader, translate }: Engines,
  request: FrameRequest,
): Promise<{ scene: Scene; timings: Timings }> {
  const { from, to, region } = request
  const lap = stopwatch()
  request.signal?.throwIfAborted()
  const { language, blocks } = await (region ? readRegion(reader, frame, region, from) : reader.read(frame, from))
  const read = lap()
  const untranslated = composeScene(frame, blocks, { from: language, to })
  const compose = lap()
  const scene = await translateScene(untranslated, translate, request)
  return { scene, timings: { read, compose, translate: lap() } }
}
