import fc from 'fast-check'
import { expect, test } from 'vitest'
import { closeSpaces, normalise } from '../../../src/core/translation/normalise.ts'
import { joinPassage, splitPassage } from '../../../src/core/translation/passage.ts'
import { splitSentences } from '../../../src/core/translation/sentences.ts'

test.each([
  ['ＨＰが　１２　ｶｲﾌｸ！！！', 'HPが 12 カイフク!'],
  ['それは・・・・・・ まさか……。', 'それは... まさか...'],
  ['すご〜〜〜い！？！？', 'すごーい?!'],
  ['うわああああああっっ', 'うわああっ'],
  ['Nooooooo, 1000000', 'Noo, 1000000'],
  ['ジョン・スミス', 'ジョン・スミス'],
])('%s is folded to %s', (text, folded) => {
  expect(normalise(text)).toBe(folded)
})

test('spaces close between kana, and stay in languages that need them', () => {
  const texts = ['きたの もりへ 3 にんで', 'New Game を えらぶ', '문을 연다 漢字 말']
  expect(texts.map(closeSpaces)).toEqual(['きたのもりへ3にんで', 'New Gameをえらぶ', '문을 연다 漢字 말'])
})

test.each([
  [['雨だ。', '帰ろう!', 'いいね?']],
  [['彼は「待て。動くな。」と言った。', '誰も動かない。']],
  [['もう遅いな...', 'でも、それは...秘密だ。']],
  [['Mr. Hill paid 1.5 gold at Lv. 3.', 'He left!', '"Why?"', 'Nobody knows... or cares.']],
])('sentences end where a reader would end them: %j', (sentences) => {
  expect(splitSentences(sentences.join(' '))).toEqual(sentences)
})

test('text without any stop is cut, at commas, into pieces that a model can take', () => {
  const pieces = splitSentences('長い長い道のりを歩いて、'.repeat(60))
  expect(pieces.every((piece) => piece.length < 160 && piece.endsWith('、'))).toBe(true)
})

test.each([
  ['ミナ「行こう。」', { speaker: 'ミナ', before: '「', text: '行こう。', after: '」' }],
  ['へいし 「とまれ!', { speaker: 'へいし', before: '「', text: 'とまれ!', after: '' }],
  ['【店主】いらっしゃい♪', { speaker: '店主', before: '', text: 'いらっしゃい', after: '♪' }],
  ['Mina: Wait.', { speaker: 'Mina', before: '', text: 'Wait.', after: '' }],
  ['「鍵」を手に入れた。', { before: '', text: '「鍵」を手に入れた。', after: '' }],
  ['【鍵】を手に入れた。', { before: '', text: '【鍵】を手に入れた。', after: '' }],
  ['これは「鍵」', { before: '', text: 'これは「鍵」', after: '' }],
  ['残り 10:30', { before: '', text: '残り 10:30', after: '' }],
])('the speaker and marks come off %s', (text, part) => {
  expect(splitPassage(text)).toEqual([part])
})

test('speakers and quote marks go back on, and an open speech is closed', () => {
  const english = [
    { speaker: 'Mina', text: 'Run.' },
    { speaker: undefined, text: 'Now!' },
    { speaker: 'Rio', text: 'Why?' },
  ]
  const parts = splitPassage('ミナ「走れ。今だ! リオ「なぜ?」').map((part, index) => ({ ...part, ...english[index] }))
  expect(joinPassage(parts, 'en')).toBe('Mina: “Run. Now!” Rio: “Why?”')
})

test('no letter or digit is ever lost or moved', () => {
  const unit = fc.constantFrom(...'あとだ竜ミーa1 。、!?.「」『』()【】":・♪<>'.split(''), '...', 'Mr. ', '😀')
  const words = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '')
  const keepsAll = fc.property(fc.string({ unit, maxLength: 400, size: 'max' }), (text) => {
    const parts = splitPassage(normalise(text))
    expect(words(parts.map((part) => (part.speaker ?? '') + part.text).join(''))).toBe(words(normalise(text)))
  })
  fc.assert(keepsAll, { seed: 1, numRuns: 300 })
})

test.each([
  ['前作と同じく「8人の主人公」から一人を選びます。'],
  ['「はい」ボタンを押してください。'],
  ['「剣」「盾」「鎧」などを買える。'],
  ['『竜の書』第2巻を手に入れた。'],
  ['看板には「止まれ。危険」しか書いていない。'],
  ['ミナ「行こう」', 'リオ「うん」'],
  ['「もう行こう」', '彼は立ち上がった。'],
  ['「誰だ?」', '「私よ」'],
  ['Gen. Hale rode to Ft. Marsh with Col. Reed, i.e. North.', 'He was late.'],
  ['I met Ben.', 'Hmm.', 'He left.'],
])('sentences end where they are over: %s', (...sentences) => {
  expect(splitSentences(sentences.join(/^\w/.test(sentences[0] ?? '') ? ' ' : ''))).toEqual(sentences)
})

test('a fraction, a power and a numbered count keep their values', () => {
  expect(['１½倍', '１０³', '①５個', '①はい'].map(normalise)).toEqual(['1½倍', '10³', '①5個', '1はい'])
})
