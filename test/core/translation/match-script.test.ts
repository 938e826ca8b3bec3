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
  expect(['青い扉の向こうに階段がある。', '黒い扉の向こうに階段がある。'].map((text) => match(text))).toEqual([
    'blue',
    undefined,
  ])
})

test.each([
  [String.raw`風が強いから、\n船は出せないよ。`, String.raw`Too windy,\nso no boats.`],
  [String.raw`\C[2]風\C[0]が強いから、\.\|船は出せないよ。\!`, String.raw`\I[64]Too \c[2]windy\c[0], so no boats.\^`],
  [String.raw`\n<船長>風が強いから、\r[船,ふね]は出せないよ。`, String.raw`\n<Captain>Too windy, so no boats.`],
  [
    '<color=#f00>風</color>が強いから、<br>船は<size=40>出せない</size>よ。',
    '<b>Too</b> <color>windy</color>,<br/>so no boats.',
  ],
  ['{rb}風{/rb}{rt}かぜ{/rt}が強いから、{w=0.5}船は出せないよ。{nw}', '{i}Too windy{/i},{p}so no boats.{#sea}'],
  ['風が強いから、[r]船は出せないよ。[l][p]', 'Too windy,[r]so no boats.[p]'],
])('the codes in %s are neither matched nor shown', (line, translation) => {
  expect(scriptMatcher([[line, translation]])('風が強いから、船は出せないよ。')).toBe('Too windy, so no boats.')
})

test('brackets and signs that are text stay', () => {
  const text = '[sighs] <Old Map> is 50% off {really}, 1 < 2 > 0'
  expect(scriptMatcher([['古い地図が半額だ。', text]])('古い地図が半額だ。')).toBe(text)
})

test('what the game fills in is carried into the translation, or the line is left to a translator', () => {
  const match = scriptMatcher([
    [String.raw`\N[1]は\V[2]ゴールドを手に入れた！`, String.raw`\V[2] gold goes to \N[1]!`],
    ['%sと%sが仲間になった。', '%s and %s joined.'],
    ['[hero]です', 'I am [hero]'],
    ['ページ {}', 'Page {}'],
    ['ミナ', 'Myna'],
  ])
  const named = (value: string) => (value === 'リオ' ? 'Rio' : undefined)
  const texts = [
    'ミナは1,200ゴールドを手に入れた!',
    'リオとミナが仲間になった。',
    'ページ 12',
    '兵士とミナが仲間になった。',
    'ミナです',
  ]
  expect(texts.map((text) => match(text, named))).toEqual([
    '1,200 gold goes to Myna!',
    'Rio and Myna joined.',
    'Page 12',
    undefined,
    undefined,
  ])
})

test.each([
  '<HERO>',
  '<name1>',
  '[Hero]',
  '【主人公】',
  '＜名前＞',
  '%NAME%',
  '$unit.name|',
  '${hero}',
  '{{hero}}',
  '#Hero',
  '{主人公}',
])('the name tag %s takes the name that is on the screen', (tag) => {
  const match = scriptMatcher([
    [`${tag}、剣を忘れているよ。`, `You forgot your sword, ${tag}.`],
    [`また会ったな、${tag}。<WAIT>元気か？<END>`, `We meet again, ${tag}.<WAIT> All well?<END>`],
  ])
  expect(['Ayu、剣を忘れているよ。', 'また会ったな、Ayu。元気か？'].map((text) => match(text, (name) => name))).toEqual(
    ['You forgot your sword, Ayu.', 'We meet again, Ayu. All well?'],
  )
})

test('a tag that the game shows as it is stays in the translation', () => {
  const match = scriptMatcher([['[Enter]で先へ進みます。', 'Press [Enter] to go on.']])
  expect(match('[Enter]で先へ進みます。', (name) => name)).toBe('Press [Enter] to go on.')
})

test('lines that are on the screen together are all found, but a word inside a sentence is not', () => {
  const match = scriptMatcher([
    ['「北の洞窟の奥には昔から', '"Deep in the north cave'],
    ['竜が住んでいるという話を村の長老から聞いたことがある」', 'lives a dragon, they say."'],
    ['はい。', 'Yes.'],
    ['竜', 'Dragon'],
    ['シルビーちゃん', 'Sylvie'],
  ])
  const rows = '「北の洞窟の奥には昔から竜が住んでいるという話を村の長老から聞いたことがある」'
  expect(match(rows)).toBe('"Deep in the north cave lives a dragon, they say."')
  expect(match('はい。北の洞窟の奥には昔から')).toBe('Yes. "Deep in the north cave')
  expect([match('北の洞窟の奥には昔から竜'), match(`シルビーちゃん${rows}`)]).not.toContainEqual(
    expect.stringMatching(/Dragon|Sylvie/),
  )
})

test('of two lines with the same letters, the one with the same marks is taken', () => {
  const match = scriptMatcher([
    ['ミナ……。', 'Myna...'],
    ['ミナ', 'Myna'],
  ])
  expect(['ミナ', 'ミナ…'].map((text) => match(text))).toEqual(['Myna', 'Myna...'])
})
