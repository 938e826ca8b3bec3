import type { Frame } from '../../core/picture/frame.ts'
import type { FrameReader } from '../../core/ocr/reader.ts'
import type { Scene } from '../../core/scene/scene.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'
import { readScene, stopwatch } from '../../engine/pipeline.ts'

export interface PictureReader extends Pick<FrameReader, 'read'> {
  /** Refuses a picture that is too large before it takes the memory. */
  decode(bytes: Uint8Array): Promise<Frame>
}

export interface ReadPicture {
  scene: Scene
  timings: Record<string, number>
}

/** From a file's bytes to a scene that awaits its translations: all the work that needs the pixels. */
export async function readPictureFile(
  reader: PictureReader,
  bytes: Uint8Array,
  pair: LanguagePair,
): Promise<ReadPicture> {
  const lap = stopwatch()
  const frame = await reader.decode(bytes)
  const decode = lap()
  const { scene, timings } = await readScene(frame, reader, pair)
  return { scene, timings: { decode, ...timings } }
}
