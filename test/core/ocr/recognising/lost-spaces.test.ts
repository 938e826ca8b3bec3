import { expect, it } from 'vitest'
import { textOf } from '../../../../src/core/ocr/recognising/glyph.ts'
import { withLostSpaces } from '../../../../src/core/ocr/recognising/lost-spaces.ts'
import { lineInk } from '../../../../src/core/ocr/recognising/line-ink.ts'
import { paletteOf } from '../../../../src/core/picture/ink.ts'
import { GameScreen } from '../../../support/game-screen.ts'

it.each(['He came home late, and so did we.', 'Bien sûr ! On y va demain ?'])('restores a lost space in %s', (text) => {
  const [size, row] = [24, { x: 10, y: 14, width: 420, height: 36 }]
  const screen = new GameScreen(440, 64, '#203040').text(text, 20, 20, { size })
  const end = (length: number) => 20 + screen.context.measureText(text.slice(0, length)).width
  const glyphs = Array.from(text, (character, i) => ({
    character,
    chance: 1,
    rivals: [],
    at: (end(i) + end(i + 1)) / 2,
  }))
  const ink = lineInk(screen.frame(), row, 'horizontal', paletteOf(screen.frame(), row))
  const read = glyphs.toSpliced(text.indexOf(' '), 1)
  expect(textOf(withLostSpaces(read, ink, size))).toBe(text)
})
