import { expect, test } from 'vitest'
import { scriptMatcher } from '../../../src/core/translation/match-script.ts'

const matches = (line: string, read: string) => scriptMatcher([[line, 'found']])(read) === 'found'

test.each([
  ['この先の橋は、もう誰も渡れないらしい。', 'この先の橋は もう誰も渡れないらしい'],
  ['この先の橋は、もう誰も渡れないらしい。', 'この先の稿は、もう誰も渡れないらしい。'],
  ['テーブルの上にポーションがある。', 'テ一ブルの上にポ一ションがある。'],
  ['The old bridge fell last winter.', 'The o1d bridge fell last wlnter.'],
])('%s is found when read as %s', (line, read) => {
  expect(matches(line, read)).toBe(true)
})

test.each([
  ['宿屋に泊まるには一晩30ゴールドかかります。', '宿屋に泊まるには一晩80ゴールドかかります。'],
  ['この薬を飲めば攻撃力が1.5倍になるはずだ。', 'この薬を飲めば攻撃力が15倍になるはずだ。'],
  ['王様の部屋はこの城の二階の奥にあります。', '王様の部屋はこの城の三階の奥にあります。'],
  ['たからばこには かぎが ふたつ はいっていたよ', 'たからばこには かぎが ひとつ はいっていたよ'],
  [
    'あの男の言うことはいつでも信じられると村の皆が話している。',
    'あの男の言うことはいつでも信じられないと村の皆が話している。',
  ],
  ['今夜は北の森の奥にある小屋へ行く。', '今夜は北の森の奥にある小屋へ行くな。'],
  ['この鍵があれば塔の最後の扉も開きます。', 'この鍵があれば塔の最後の扉も開きません。'],
  ['次の分かれ道に着いたら右へ進むといい。', '次の分かれ道に着いたら左へ進むといい。'],
  ['You can open the gate from this side.', "You can't open the gate from this side."],
  ['The gate on the far side is now locked.', 'The gate on the far side is now unlocked.'],
  ['ミナ「この先の橋はもう誰も渡れないと聞いたよ」', 'リナ「この先の橋はもう誰も渡れないと聞いたよ」'],
  ['剣を買う', '盾を買う'],
  ['行くの。', '行くの?'],
])('%s is not taken for %s', (line, read) => {
  expect([matches(line, read), matches(read, line)]).toEqual([false, false])
})

test('a text halfway between two lines matches neither', () => {
  const match = scriptMatcher([
    ['赤い扉の向こうに階段がある。', 'red'],
    ['青い扉の向こうに階段がある。', 'blue'],
  ])
  expect(['青い扉の向こうに階段がある。', '黒い扉の向こうに階段がある。'].map(match)).toEqual(['blue', undefined])
})
