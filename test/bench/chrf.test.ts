import { expect, test } from 'vitest'
import { chrfPlusPlus } from '../../bench/quality/chrf.ts'

// The scores are those of sacrebleu 2.6.0, CHRF(word_order=2).
test.each([
  [
    ['A dragon lives in the cave.', '(Hello), there!', '', 'No'],
    ['The dragon lives in a northern cave.', 'Hello, (you) there.', 'Lost line', 'No way, friend'],
    35.706564479146444,
  ],
  [['竜が 住む😀'], ['竜が住んでいる😀'], 17.31693525586655],
  [['a'], ['a b'], 55.55555555555556],
])('chrF++ of %j agrees with sacrebleu', (translations, references, score) => {
  const pairs = translations.map((translation, index) => ({ translation, reference: references[index] ?? '' }))
  expect(chrfPlusPlus(pairs)).toBeCloseTo(score, 10)
})
