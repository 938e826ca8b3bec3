import { areaInPixels } from '../../../core/desktop/coordinates.ts'
import { cutRegion, ignoredIn } from '../../../core/desktop/cut-region.ts'
import { mergeScenes } from '../../../core/desktop/merge-scenes.ts'
import { areasToIgnore, regionsToRead } from '../../../core/desktop/regions.ts'
import type { ReadJob } from '../../../core/ipc/capture.ts'
import { wholeBox, type Box } from '../../../core/maths/geometry.ts'
import type { LineBox } from '../../../core/ocr/reader.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import { freePixels } from '../../../core/picture/free-pixels.ts'
import { composeScene } from '../../../core/scene/compose-scene.ts'
import { readingTurns } from '../../../core/scene/reading-turns.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { hasRegionsToRead } from '../../../core/settings/profile.ts'
import { reader } from '../remote-engines.ts'
import { Sampler, type Picture } from './sampler.ts'

/** The untranslated scene of a frame's regions. */
async function readFrame(whole: Frame, { regions, pair }: ReadJob): Promise<Scene> {
  const parts = []
  for (const { area } of regionsToRead(regions)) {
    const box = areaInPixels(area, whole)
    const frame = regions.length === 0 ? whole : cutRegion(whole, box, ignoredIn(box, areasToIgnore(regions), whole))
    const { language, blocks } = await reader.read(frame, pair.from)
    parts.push({ origin: box, scene: composeScene(frame, blocks, { from: language, to: pair.to }) })
    if (frame !== whole) freePixels(frame)
  }
  return mergeScenes(whole, pair, parts)
}

export interface FirstReading {
  scene: Scene
  /** Reads what the scene left out. */
  readRest?: () => Promise<Scene>
}

/** Like `readFrame`, but a dense screen gives its speech alone. `speechPlaces` are where speeches stood before. */
export async function readSpeechFirst(whole: Frame, job: ReadJob, speechPlaces: readonly Box[]): Promise<FirstReading> {
  const { regions, pair } = job
  if (hasRegionsToRead(regions)) return { scene: await readFrame(whole, job) }
  const all = wholeBox(whole)
  const frame = regions.length === 0 ? whole : cutRegion(whole, all, ignoredIn(all, areasToIgnore(regions), whole))
  const read = async (lines: readonly LineBox[], from: string): Promise<Scene> => {
    const { language, blocks } = await reader.recognise(frame, lines, from)
    return composeScene(frame, blocks, { from: language, to: pair.to })
  }
  const lines = await reader.detect(frame)
  const { first, later } = readingTurns(lines, speechPlaces)
  if (first.length === 0 || later.length === 0) return { scene: await read(lines, pair.from) }
  const scene = await read(first, pair.from)
  const hasText = scene.blocks.some(({ translatable }) => translatable)
  // What looked like a speech may be a window's title, which says nothing about the game's language.
  return hasText ? { scene, readRest: () => read(later.flat(), scene.from) } : { scene: await read(lines, pair.from) }
}

/** The untranslated scene of a picture's regions. Its pixels are taken at once, so the picture may go on. */
export function readRegions(picture: Picture, job: ReadJob): Promise<Scene> {
  const { frame } = new Sampler().sample(picture)
  return readFrame(frame, job).finally(() => freePixels(frame))
}
