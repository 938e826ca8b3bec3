import { expect, test } from 'vitest'
import { readingTurns } from '../../../src/core/scene/reading-turns.ts'

const line = (x: number, y: number, glyphs: number) => ({ x, y, width: 30 * glyphs, height: 30 })
const COLUMNS = [100, 500, 900].map((x) => Array.from({ length: 10 }, (_, row) => line(x, 40 * row, 3)))
const [NAME, ROWS] = [line(100, 800, 3), [line(100, 880, 20), line(100, 920, 2)]]

test('the speech and its speaker come first, and no column of labels is parted', () => {
  expect(readingTurns([...COLUMNS.flat(), NAME, ...ROWS], [])).toEqual({ first: [NAME, ...ROWS], later: COLUMNS })
})

test('a short speech is known by the place of the last one', () => {
  const [short, help] = [line(100, 880, 3), line(1300, 20, 8)]
  expect(readingTurns([...COLUMNS.flat(), help, short], ROWS).first).toContain(short)
})

test('a few lines are read together', () => {
  expect(readingTurns([...COLUMNS[0]!, ...ROWS], []).later).toEqual([])
})
