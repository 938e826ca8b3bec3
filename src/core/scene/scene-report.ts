import type { Scene } from './scene.ts'
import type { Block, Line, Slant } from '../text/text-block.ts'

/** `slant` is in degrees, clockwise. */
type Reported<T> = Omit<T, 'slant' | 'lines' | 'foreign'> & { slant?: number }

export interface BlockReport extends Reported<Block> {
  lines: Reported<Line>[]
  /** Null for a block that was left as it is. */
  translation: string | null
  translator: string | null
  warning?: string
}

const angleOf = (slant: Slant | undefined): { slant?: number } =>
  slant ? { slant: Math.round(10 * slant.degrees) / 10 } : {}

/** A scene's blocks as other programs get them, in JSON. */
export function reportBlocks({ blocks }: Scene): BlockReport[] {
  return blocks.map(({ box, direction, role, slant, text, lines, translation }) => ({
    box,
    direction,
    ...(role && { role }),
    ...angleOf(slant),
    text,
    lines: lines.map((line) => ({
      text: line.text,
      box: line.box,
      confidence: Math.round(1000 * line.confidence) / 1000,
      ...angleOf(line.slant),
    })),
    translation: translation?.text ?? null,
    translator: translation?.translator ?? null,
    ...(translation?.warning && { warning: translation.warning }),
  }))
}
