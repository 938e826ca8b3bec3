import { expect, test } from 'vitest'
import { rivalsToRead, winnersOf, withRivals } from '../../../../src/core/ocr/finding/contests.ts'
import { lineBoxesOf } from '../../../../src/core/ocr/finding/line-boxes.ts'
import type { LineBox } from '../../../../src/core/ocr/reader.ts'
import { textOf } from '../../../../src/core/ocr/recognising/glyph.ts'

const rows = (...boxes: [y: number, width: number, height: number][]) =>
  lineBoxesOf(boxes.map(([y, width, height]) => ({ kind: 'row', score: 0.7, box: { x: 0, y, width, height } })))
const read = (box: LineBox, text: string, chance: number) => ({
  box,
  glyphs: Array.from(text, (character, i) => ({ character, chance, at: (i + 0.5) / text.length, rivals: [] })),
})

test.each([
  ['is sure, and as long', 0.98, 104, 0],
  ['is unsure', 0.7, 104, 1],
  ['is too short', 0.98, 160, 1],
])("reads PP-OCR's line only if ours leaves a doubt: ours %s", (_, chance, width, count) => {
  const [ours] = withRivals(rows([0, 100, 20]), rows([0, width, 20]))
  expect(rivalsToRead([read(ours!, 'あいうえお', chance)])).toHaveLength(count)
})

const [upper, lower] = withRivals(rows([0, 100, 20], [20, 100, 20]), rows([0, 100, 40])) as [LineBox, LineBox]

test('a blob over two rows is read once, and not at all if live mode knows one of them already', () => {
  const readings = [upper, lower].map((line) => read(structuredClone(line), 'あいうえお', 0.5))
  expect([rivalsToRead(readings).length, rivalsToRead(readings.slice(1)).length]).toEqual([1, 0])
})

test.each([
  [0.9, ['あいう', 'かきく']],
  [0.3, ['大きな字']],
])('two rows read at %d are weighed together against the one line in their place', (chance, winners) => {
  const readings = [
    read(upper, 'あいう', chance),
    read(lower, 'かきく', chance),
    read(upper.rivals[0]!, '大きな字', 0.9),
  ]
  expect(winnersOf(readings).map(({ glyphs }) => textOf(glyphs))).toEqual(winners)
})

test("a line that only PP-OCR's detector saw is kept, and is less sure than one that both saw", () => {
  const [both, alone] = withRivals(rows([0, 100, 20]), rows([0, 100, 20], [200, 100, 20]))
  expect(alone!.score).toBeLessThan(both!.score)
})
