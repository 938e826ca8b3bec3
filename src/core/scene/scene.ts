import type { Size } from '../maths/geometry.ts'
import type { Appearance } from '../appearance/appearance.ts'
import type { Block } from '../text/text-block.ts'
import type { Translation } from '../translation/translation.ts'

export interface SceneBlock extends Block {
  appearance: Appearance
  /** False for numbers, counters and text already in the target language, which stay as they are. */
  translatable: boolean
  /** Missing until the translator has answered. A block without one is not painted, but keeps its room. */
  translation?: Translation
}

/** All that the painter needs. It holds no frame, and survives `structuredClone`. */
export interface Scene extends Size {
  /** The language that was read: never `auto`. */
  from: string
  to: string
  blocks: SceneBlock[]
}
