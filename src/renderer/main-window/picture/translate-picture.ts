import { flatten } from '../../../core/picture/flatten.ts'
import { checkPixels } from '../../../core/ocr/limits.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { translateScene } from '../../../core/scene/translate-scene.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { readRegions } from '../../shared/capture/read-regions.ts'
import type { Picture } from '../../shared/capture/sampler.ts'
import { translate } from '../../shared/remote-engines.ts'
import { loadFontsFor } from '../../shared/load-fonts.ts'

export const SAMPLE_SCENE = { url: '/resources/sample-scene.png', width: 960, height: 540 }

/** Its pixels are not decoded yet, so that one that is too large is refused before it takes the memory. */
export function loadPicture(url: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image()
    image.addEventListener('load', () => resolve(image))
    image.addEventListener('error', reject)
    image.src = url
  })
}

/** A see-through picture gets a backdrop on which its text shows. */
export function opaqueCanvas(image: HTMLImageElement): OffscreenCanvas {
  const { width, height } = image
  checkPixels({ width, height })
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('There is no memory left for this picture. Scale it down.')
  context.drawImage(image, 0, 0)
  const pixels = context.getImageData(0, 0, width, height)
  flatten(pixels)
  context.putImageData(pixels, 0, 0)
  return canvas
}

export async function translatePicture(picture: Picture, pair: LanguagePair): Promise<Scene> {
  const scene = await translateScene(await readRegions(picture, { regions: [], pair }), translate)
  await loadFontsFor(scene)
  return scene
}

/** The sample is Japanese, whatever the profile reads. */
export async function translateSample(to: string): Promise<Scene> {
  return translatePicture(await loadPicture(SAMPLE_SCENE.url), { from: 'ja', to: to === 'ja' ? 'en' : to })
}
