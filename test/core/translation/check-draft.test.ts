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
  ['number', '防御率は40%だ。', 'The defence rate is high.'],
  ['number', '剣 8×4 近接', 'Sword, melee'],
  ['number', '3万ゴールドと薬25個だ。', 'It is 30,000 gold and potions.'],
  ['number', '威力は10³だ。', 'The power is 103.'],
  ['number', '鍵を5本集めろ。', 'Collect the keys.'],
  ['invented', '灯台', 'What are you doing?'],
  ['language', 'ここで休もう。', 'Давай отдохнём здесь.'],
])('%s: %s as "%s"', (flaw, source, text) => {
  expect(checkDraft(source, { text }, { from: 'ja', to: 'en' })).toBe(flaw)
})

test.each([
  ['ja', 'en', 'だめ、だめ、だめ、だめ!', 'No, no, no, no!'],
  ['ja', 'en', 'うわああっ', 'Aaaaaaah!'],
  ['ja', 'en', '薬を3個買った。', 'You bought three potions.'],
  ['ja', 'en', '3万ゴールドだ。', 'It is 30,000 gold.'],
  ['ja', 'en', '1200ゴールドだ。', 'It is 1,200 gold.'],
  ['ja', 'en', '40%の確率で20個だ。', 'Forty percent odds of twenty.'],
  ['ja', 'en', '1つだけ残る。', 'A single item stays.'],
  ['ja', 'en', '15時に来て。', 'Come at 3 p.m.'],
  ['ja', 'en', '1½倍になる。', 'It grows 1.5 times.'],
  ['ja', 'de', '1200ゴールドと1.5倍', '1.200 Gold und 1,5-fach'],
  ['ja', 'fr', '薬を3個買った。', 'Tu as acheté trois potions.'],
  ['en', 'ja', 'It costs 30,000 gold.', '3万ゴールドだ。'],
  ['en', 'ja', 'Maximum attack power', '最大攻撃力'],
  ['ja', 'ru', 'HPとMPが回復', 'HP и MP полны'],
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
