import type { Scene } from '../../../core/scene.ts'
import { translateScene } from '../../../core/translation/translate-scene.ts'
import type { LanguagePair } from '../../../core/translation/translation.ts'
import { readPicture } from '../../shared/capture/read-picture.ts'
import { translate } from '../../shared/engines.ts'
import { fontsLoaded } from '../../shared/fonts.ts'

export const SAMPLE_SCENE = { url: '/resources/sample-scene.png', width: 960, height: 540 }

export async function loadPicture(url: string): Promise<HTMLImageElement> {
  const image = new Image()
  image.src = url
  await image.decode()
  return image
}

export async function translatePicture(image: HTMLImageElement, pair: LanguagePair): Promise<Scene> {
  const bitmap = await createImageBitmap(image)
  const scene = await readPicture(bitmap, { regions: [], pair }).finally(() => bitmap.close())
  await fontsLoaded
  return translateScene(scene, translate)
}

/** The sample is Japanese, whatever the profile reads. */
export async function translateSample(to: string): Promise<Scene> {
  return translatePicture(await loadPicture(SAMPLE_SCENE.url), { from: 'ja', to: to === 'ja' ? 'en' : to })
}
