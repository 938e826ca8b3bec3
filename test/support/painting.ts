import { area, inflate, overlapArea, union, type Box } from '../../src/core/maths/geometry.ts'
import { colourAt } from '../../src/core/picture/colour.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { composeScene } from '../../src/core/scene/compose-scene.ts'
import type { Scene } from '../../src/core/scene/scene.ts'
import type { Block } from '../../src/core/text/text-block.ts'
import { renderScene } from '../../src/engine/picture/render-scene.ts'
import type { GameScreen, TextStyle } from './game-screen.ts'

export const SIZE = 24

/** Draws text, and gives the block that a reader would find. */
export function write(
  screen: GameScreen,
  texts: string[],
  x: number,
  y: number,
  style: Partial<TextStyle> = {},
): Block {
  const { size = SIZE } = style
  screen.text(texts, x, y, { ...style, size })
  const lines = texts.map((text, i) => {
    const width = size * text.length
    return {
      text,
      confidence: 1,
      box: inflate({ x: style.align ? x - width / 2 : x, y: y + 1.5 * size * i, width, height: size }, 4),
    }
  })
  return { lines, box: union(lines.map(({ box }) => box)), text: texts.join(''), direction: 'horizontal' }
}

export function translated(frame: Frame, blocks: Block[], texts: (string | undefined)[], to = 'en', extra = {}): Scene {
  const scene = composeScene(frame, blocks, { from: 'ja', to })
  for (const [i, text] of texts.entries())
    if (text) scene.blocks[i]!.translation = { text, translator: 'nllb', ...extra }
  return scene
}

export const picture = (scene: Scene, options: Parameters<typeof renderScene>[1] = {}): Frame => {
  const rendering = renderScene(scene, options)
  return { width: rendering.width, height: rendering.height, data: rendering.pixels() }
}
export const coloursOf = (frame: Frame) => Array.from({ length: area(frame) }, (_, i) => colourAt(frame, i))
export const alphasOf = ({ data }: Frame) => data.filter((_, i) => i % 4 === 3)
export const lettersOf = (scene: Scene, index = 0) =>
  union(renderScene(scene).painted[index]!.lines.map(({ box }) => box))
export const isInside = (inner: Box, outer: Box) => overlapArea(inner, inflate(outer, 0.01)) > 0.9999 * area(inner)
