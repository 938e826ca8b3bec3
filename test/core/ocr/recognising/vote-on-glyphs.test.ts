import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decodeLattice } from '../../../../src/core/ocr/recognising/ctc.ts'
import { textOf } from '../../../../src/core/ocr/recognising/glyph.ts'
import { withSecondOpinion } from '../../../../src/core/ocr/recognising/second-opinion.ts'
import { voteOnGlyphs } from '../../../../src/core/ocr/recognising/vote-on-glyphs.ts'

/** An underscore is a place where nothing was read. */
const reading = (text: string, chance = 0.9) =>
  Array.from(text, (character, i) => ({ character, chance, at: (i + 0.5) / text.length, rivals: [] })).filter(
    ({ character }) => character !== '_',
  )

it('joins repeated steps, keeps doubled letters, and passes over a class that is ruled out', () => {
  const classes = [1, 0, 1, 0, 0, 1, 1, 0, 2, 3]
  const chances = [0.9, 0.1, 0.8, 0.2, 0.9, 0.1, 0.9, 0.1, 0.6, 0.4]
  expect(textOf(decodeLattice({ steps: 5, classes, chances }, ['', 'o', undefined, 'k']))).toBe('ook')
})

it('outvotes a wrong, a missing and an extra glyph', () => {
  expect(textOf(voteOnGlyphs([reading('あいラえ_'), reading('あ_うえ_'), reading('あいうえ1')], 4))).toBe('あいうえ')
})

it('gives the reading that two of three agree on', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '_'), minLength: 8, maxLength: 8 })
  fc.assert(
    fc.property(text, text, (agreed, other) => {
      expect(textOf(voteOnGlyphs([reading(agreed), reading(agreed), reading(other)], 8))).toBe(
        agreed.replaceAll('_', ''),
      )
    }),
    { seed: 1 },
  )
})

it.each([
  ['the voicing of a pixel font from our recogniser', 1, 'げんき', 'けんき', 'げんき'],
  ['the kana of a smooth font from PP-OCR', 0, 'けんき', 'げんき', 'げんき'],
  ['a kanji from PP-OCR', 1, '廃物だ', '魔物だ', '魔物だ'],
  ['no second mark for a kana that is voiced already', 1, 'げ_んき', 'け”んき', 'げんき'],
])('takes %s', (_, pixelated, ours, theirs, result) => {
  expect(textOf(withSecondOpinion({ glyphs: reading(ours), pixelated }, reading(theirs), 4))).toBe(result)
})
