import { composeScene } from '../core/scene/compose-scene.ts'
import { clipRegion, cropFrame, type Frame } from '../core/picture/frame.ts'
import type { Box } from '../core/maths/geometry.ts'
import { inWholeFrame, type Reader, type Reading } from '../core/ocr/reader.ts'
import type { Scene } from '../core/scene/scene.ts'
import { translateScene, type TranslateSceneOptions } from '../core/scene/translate-scene.ts'
import type { LanguagePair, Translate } from '../core/translation/translation.ts'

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

async function readRegion(reader: Pick<Reader, 'read'>, frame: Frame, region: Box, from: string): Promise<Reading> {
  const part = clipRegion(region, frame)
  return inWholeFrame(await reader.read(cropFrame(frame, part), from), part)
}

/** From pixels to a scene that awaits its translations. */
export async function readScene(
  frame: Frame,
  reader: Pick<Reader, 'read'>,
  { from, to, region }: FrameRequest,
): Promise<{ scene: Scene; timings: Omit<Timings, 'translate'> }> {
  const lap = stopwatch()
  const { language, blocks } = await (region ? readRegion(reader, frame, region, from) : reader.read(frame, from))
  const read = lap()
  const scene = composeScene(frame, blocks, { from: language, to })
  return { scene, timings: { read, compose: lap() } }
}

/** The whole way from pixels to a scene that is ready to paint. */
export async function translateFrame(
  frame: Frame,
  { reader, translate }: Engines,
  request: FrameRequest,
): Promise<{ scene: Scene; timings: Timings }> {
  request.signal?.throwIfAborted()
  const read = await readScene(frame, reader, request)
  const lap = stopwatch()
  const scene = await translateScene(read.scene, translate, request)
  return { scene, timings: { ...read.timings, translate: lap() } }
}
