import { expect, test } from 'vitest'
import { checkDraft } from '../../../src/core/translation/check-draft.ts'

test.each([
  ['empty', '扉が開いた。', ' ... '],
  ['copied', '扉が開いた。', '扉が開いた'],
  ['copied', '扉が開いた。', 'はい、扉が開きました。'],
  ['runaway', 'ドン', 'What do you think you are doing here?'],
  ['loop', '重い扉がゆっくりと開いた。', 'The door, the door, the door, the door opened.'],
  ['short', '橋は昨日の嵐で流されたから、今日は船で向こう岸へ渡るしかない。', 'The bridge is gone.'],
  ['number', '薬を30個買った。', 'You bought 13 potions.'],
])('%s: %s as "%s"', (flaw, source, text) => {
  expect(checkDraft(source, { text }, { from: 'ja', to: 'en' })).toBe(flaw)
})

test.each([
  ['ja', 'en', 'だめ、だめ、だめ、だめ!', 'No, no, no, no!'],
  ['ja', 'en', 'うわああっ', 'Aaaaaaah!'],
  ['ja', 'en', '薬を3個買った。', 'You bought three potions.'],
  ['ja', 'en', '3万ゴールドだ。', 'It is 30,000 gold.'],
  ['ja', 'en', '1200ゴールドだ。', 'It is 1,200 gold.'],
  ['ja', 'zh-Hant', '魔王城', '魔王城'],
  ['fr', 'en', 'Paris', 'Paris'],
  ['en', 'ja', 'The door opened.', 'とびらがひらいた。'],
  ['en', 'ru', 'The door opened.', 'Дверь открылась.'],
])('a fair translation passes: %s to %s, %s', (from, to, source, text) => {
  expect(checkDraft(source, { text }, { from, to })).toBeUndefined()
})

test("a model's own doubt counts", () => {
  expect(checkDraft('扉が開いた。', { text: 'It was a fish.', confidence: 0.05 }, { from: 'ja', to: 'en' })).toBe(
    'unsure',
  )
})
