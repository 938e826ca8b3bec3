import fc from 'fast-check'
import { distance } from 'fastest-levenshtein'
import { expect, test } from 'vitest'
import { NearLines } from '../../../src/core/translation/near-lines.ts'

test('a line is never ruled out at its own distance', () => {
  const letters = fc.string({ unit: fc.constantFrom('あ', 'い', '剣', 'a', '𠮷'), maxLength: 8 })
  fc.assert(
    fc.property(letters, letters, letters, letters, (start, one, other, end) => {
      const [line, asked] = [{ letters: start + one + end }, start + other + end]
      const lines = new NearLines()
      lines.add(line)
      expect([...lines.candidates(asked, distance(line.letters, asked))]).toEqual([line])
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('of 10,000 lines that differ in four letters, a near miss leaves fewer than one in twenty to compare', () => {
  const lines = new NearLines()
  const nameOf = (index: number) =>
    Array.from(String(index).padStart(4, '0'), (digit) => 'アイウエオカキクケコ'[Number(digit)])
  for (let index = 0; index < 10_000; index++) lines.add({ letters: `勇者は${nameOf(index).join('')}の剣を手に入れた` })
  const found = [...lines.candidates('勇者はイエカクの剣を手に人れた', 1)]
  expect(found).toContainEqual({ letters: '勇者はイエカクの剣を手に入れた' })
  expect(found.length).toBeLessThan(500)
})
