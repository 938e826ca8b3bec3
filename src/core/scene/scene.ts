import type { Size } from '../maths/geometry.ts'
import type { Appearance } from '../appearance/appearance.ts'
import type { Block } from '../text/text-block.ts'
import type { Translation } from '../translation/translation.ts'

export type Alignment = 'left' | 'centre' | 'right'

/** What is judged from a block's pixels and neighbours, and so could come out differently each time. */
export interface BlockStyle {
  align: Alignment
  isBold: boolean
  isOutlined: boolean
}

export interface SceneBlock extends Block {
  appearance: Appearance
  /** False for numbers, counters, text in the target language and text that a dialog cuts off, which stay as they are. */
  translatable: boolean
  /** Missing until the translator has answered. A block without one is not painted, but keeps its room. */
  translation?: Translation
  /** The style that its place had before. Without one, the painter judges afresh. */
  style?: BlockStyle
}

/** All that the painter needs. It holds no frame, and survives `structuredClone`. */
export interface Scene extends Size {
  /** The language that was read: never `auto`. */
  from: string
  to: string
  blocks: SceneBlock[]
}
