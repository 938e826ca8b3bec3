import type { Scene, SceneBlock } from './scene.ts'
import { byUrgency } from './urgency.ts'
import { speakerOf } from '../text/speaker.ts'
import type { Translate, Translation, TranslationRequest } from '../translation/translation.ts'

export interface TranslateSceneOptions {
  signal?: AbortSignal
  /** Called with the whole scene so far, each time a block or a sentence of one is done. */
  onProgress?(scene: Scene): void
}

export function requestFor(block: SceneBlock, { blocks, from, to }: Scene): TranslationRequest {
  return { text: block.text, role: block.role, speaker: speakerOf(block, blocks), from, to }
}

/** Translates the blocks that have no translation yet, the speech first. */
export async function translateScene(
  scene: Scene,
  translate: Translate,
  options: TranslateSceneOptions = {},
): Promise<Scene> {
  const waiting = scene.blocks.filter((block) => block.translatable && !block.translation).sort(byUrgency)
  const withTranslation = (base: Scene, block: SceneBlock, translation: Translation): Scene => ({
    ...base,
    blocks: base.blocks.map((each) => (each === block ? { ...block, translation } : each)),
  })
  let latest = scene
  for (const block of waiting) {
    options.signal?.throwIfAborted()
    const translation = await translate(requestFor(block, scene), options.signal, (soFar) => {
      if (!options.signal?.aborted) options.onProgress?.(withTranslation(latest, block, soFar))
    })
    options.signal?.throwIfAborted()
    // The translator `none` answers with no text.
    if (!translation.text) continue
    latest = withTranslation(latest, block, translation)
    options.onProgress?.(latest)
  }
  return latest
}
