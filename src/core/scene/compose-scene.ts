import type { Frame } from '../picture/frame.ts'
import { isTranslatable } from '../ocr/grouping/translatable.ts'
import { isCutOff } from '../appearance/cut-off.ts'
import { bareAppearance, sampleAppearance } from '../appearance/sample-appearance.ts'
import { holdsTwoRows } from '../appearance/two-rows.ts'
import type { Scene } from './scene.ts'
import type { Block, Line } from '../text/text-block.ts'
import type { LanguagePair } from '../translation/translation.ts'

/** Takes from a frame all that the painter will need, so that the frame can be let go. `pair.from` is never `auto`. */
export function composeScene(frame: Frame, blocks: readonly Block[], pair: LanguagePair): Scene {
  const lines = blocks.flatMap((block) => block.lines)
  return {
    width: frame.width,
    height: frame.height,
    from: pair.from,
    to: pair.to,
    blocks: blocks.map((block) => {
      const isWhole = (line: Line): boolean => !isCutOff(frame, line) && !holdsTwoRows(frame, line)
      const translatable = !block.foreign && isTranslatable(block.text, pair) && block.lines.every(isWhole)
      return {
        ...block,
        translatable,
        appearance: translatable ? sampleAppearance(frame, block, lines) : bareAppearance(block),
      }
    }),
  }
}
