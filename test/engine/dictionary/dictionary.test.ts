import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseEdictLine } from '../../../scripts/data/dictionary-source.ts'
import { lookUp } from '../../../src/engine/dictionary/look-up.ts'
import { openService } from '../../support/translation.ts'

test.each([
  ['dictionary forms, without particles', '北の洞窟に竜が住んでいる。', 'North cave dragon live.'],
  ['a compound, and the verb before its object', '宝箱を開けた。', 'Open treasure chest.'],
  ['a set phrase, and a whole number', '1,200ゴールドを手に入れた!', 'Obtain 1,200 gold!'],
  ['a clause and a suggestion', '夜になる前に村へ戻ろう。', "Before become night, let's return to village."],
  ['negation', '私は魔法を使わない。', 'I not use magic.'],
  ['a prohibition', '扉を開けるな!', "Don't open door!"],
  ['a double negative that is none', '城へ行かなければならない。', 'Must go to castle.'],
  ['kana-only text', 'ゆうしゃは やくそうを みつけた!', 'Hero find herb!'],
  ['romanised names', 'ゼルディアさまは田中の剣を探している。', 'Zerudia look for Tanaka sword.'],
  ['a speaker in kana', 'くろだ 「ありがとー!', 'Kuroda: “Thank you!”'],
  ['characters beyond 16 bits', '猫😀と犬。', 'Cat 😀 and dog.'],
])('word by word gives %s', async (_, text, english) => {
  const { translate } = await openService({ translator: 'dictionary' })
  expect(await translate(text)).toEqual({ text: english, translator: 'dictionary' })
})

test('a learner gets each word with its place, reading and meanings', async () => {
  const words = await lookUp('😀、宝箱を開けなかった。')
  expect(words).toMatchObject([
    { start: 3, end: 5, surface: '宝箱', reading: 'たからばこ', meanings: [expect.stringContaining('treasure chest')] },
    { surface: 'を' },
    { surface: '開けなかった', dictionaryForm: '開ける', reading: 'あける' },
  ])
})

test('words lie in order where they say they do, in any text', async () => {
  const unit = fc.constantFrom(...Array.from('あいたてなのは竜見行ミナーｱ１a 。、\n😀𠮷\0'))
  const inPlace = fc.asyncProperty(fc.string({ unit, maxLength: 150, size: 'max' }), async (text) => {
    const words = await lookUp(text)
    expect(words.every((word, index) => word.start >= (words[index - 1]?.end ?? 0) && word.end > word.start)).toBe(true)
    expect(
      words
        .map((word) => word.surface)
        .join('')
        .match(/[竜見行]/g),
    ).toEqual(text.match(/[竜見行]/g))
  })
  await fc.assert(inPlace, { seed: 1, numRuns: 60 })
})

test("EDICT's codes are told from brackets that belong to a meaning", () => {
  expect(parseEdictLine('海辺 [うみべ] /(n,adj-no) (1) (the) shore/coast/(n) (2) (arch) port/(P)/')).toEqual({
    headword: '海辺',
    reading: 'うみべ',
    common: true,
    senses: [
      { tags: ['n', 'adj-no'], glosses: ['(the) shore', 'coast'] },
      { tags: ['n', 'arch'], glosses: ['port'] },
    ],
  })
})
