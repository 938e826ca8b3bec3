import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseEdictLine } from '../../../scripts/data/dictionary-source.ts'
import { ENTRIES_FILE } from '../../../src/engine/dictionary/entry.ts'
import { lookUp } from '../../../src/engine/dictionary/look-up.ts'
import { openSortedLines, searchLines } from '../../../src/engine/dictionary/sorted-lines.ts'
import { dataPath } from '../../../src/engine/paths.ts'
import { openService } from '../../support/translation.ts'

test.each([
  ['subject, verb and place in English order', '北の洞窟に竜が住んでいる。', 'The dragon lives in the north cave.'],
  ['a compound, and the past', '宝箱を開けた。', 'Opened the treasure chest.'],
  ['an idiom, and a whole number', '1,200ゴールドを手に入れた!', 'Obtained 1,200 gold!'],
  ['a clause and a suggestion', '夜になる前に村へ戻ろう。', "Before become night, let's return to the village."],
  ['negation', '彼は剣を買わなかった。', "He didn't buy the sword."],
  ['a prohibition', '扉を開けるな!', "Don't open the door!"],
  ['a double negative that is none', '城へ行かなければならない。', 'Must go to the castle.'],
  ['kana-only text', 'ゆうしゃは やくそうを みつけた!', 'The hero found the herb!'],
  ['romanised names', 'ゼルディアさまは田中の剣を探している。', "Zerudia looks for Tanaka's sword."],
  ['pronouns as objects', '私は、彼らを助けたかった。', 'I wanted to help them.'],
  ['an order', '俺に貸せ。', 'Lend me.'],
  ['a passive', '王様が魔物に殺された。', 'The king was killed by the monster.'],
  ['"is" for an adjective', 'それは面白くなかった。', 'That was not interesting.'],
  ['"is" for a noun', '私は先生じゃない。', 'I am not a teacher.'],
  ['a verb for a noun with する', '彼は上陸した。', 'He landed.'],
  ['a word in the sense that menus give it', '音量を設定した。', 'Set the volume.'],
  ['no made-up verb', '彼は敵対した。', 'He did hostility.'],
  ['"but" at the start', 'しかし城へ行った。', 'But went to the castle.'],
  ['"can"', 'もう歩けない。', 'Already cannot walk.'],
  ['a set phrase', 'どうしたんだろう。', "I wonder what's wrong."],
  ['a softened set phrase among other clauses', '兵士さん、気をつけてね!', 'Soldier, take care!'],
  ['a katakana compound', 'スピードアンクルウェイト', 'Speed Ankle Weight'],
  ['one with a name in it', 'ファイアゾルバ', 'Fire Zoruba'],
  ['a long name whole', 'アレクサンドリーネ', 'Arekusandorine'],
  ['a speaker in kana', 'くろだ 「ありがとー!', 'Kuroda: “Thank you!”'],
  ['straight quotation marks as a pair', '大きな"犬"', 'Big “Dog”'],
  ['"in" for a place', '王は城で剣を探している。', 'The king looks for the sword in the castle.'],
  ['"with" for a means', '兵士はナイフで縄を切った。', 'The soldier cut the rope with the knife.'],
  ['a noun of place as a preposition', '鍵は机の下にある。', 'The key is under the desk.'],
  ['"there is"', '森に狼がいる。', 'There is a wolf in the forest.'],
  ['a clause after the noun that it describes', '私は剣を盗んだ男を探す。', 'I look for the man that stole the sword.'],
  ['a helper for a phrase after the verb', '魔法を使うことができます。', 'You can use the magic.'],
  ['the key before a command as it is written', '[t設定]', '[t Setting]'],
  ['a capital key too', 'A 話す', 'A Talk'],
  ['a counter', '50回', '50 Times'],
  ['no word for a counter of shapes', '3匹の狼を倒した。', 'Defeated 3 wolves.'],
  ['a label as a command', 'ファイルを削除', 'Delete File'],
  ['work in progress', 'データを保存中...', 'Saving data...'],
  ['a quoted name in its place', '彼は「銀の剣」を買った。', 'He bought “Silver Sword”.'],
  ['a loan word that the dictionary lacks, by its sound', 'アチーブメント', 'Achievement'],
  ['the sense that a loan word has in games', 'ホーム', 'Home'],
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

test('searching the dictionary on disk finds what searching it in memory does', async () => {
  const bytes = readFileSync(dataPath('dictionary', ENTRIES_FILE))
  const onDisk = await openSortedLines(ENTRIES_FILE)
  const keyAt = (at: number) => bytes.toString('utf8', bytes.lastIndexOf('\n', at) + 1, at + 200).split('\t')[0]!
  const keys = [
    0,
    bytes.length - 2,
    ...Array.from({ length: 2000 }, (_, piece) => piece * 16_384 + (piece % 3) * 90),
  ].map(keyAt)
  for (const key of [...keys, 'こう', '', '\u{10FFFF}']) expect(onDisk(key)).toEqual(searchLines(bytes, key))
})
