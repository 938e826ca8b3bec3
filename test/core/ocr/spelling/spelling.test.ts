import { describe, expect, it } from 'vitest'
import { spellingOf } from '../../../../src/core/ocr/recognising/alphabet.ts'
import { textOf, type Glyph } from '../../../../src/core/ocr/recognising/glyph.ts'
import { inUsualForms } from '../../../../src/core/ocr/spelling/usual-forms.ts'
import { weighRivals } from '../../../../src/core/ocr/spelling/weigh-rivals.ts'
import { languageModelOf } from '../../../../src/engine/ocr/language-models.ts'

describe('look-alikes', () => {
  /** Of a recogniser that was sure of every glyph. */
  function spelled(text: string) {
    const glyphs = Array.from(text, (character, at) => ({ character, at, chance: 1, rivals: [] }))
    return inUsualForms(textOf(weighRivals(glyphs, languageModelOf('ja')!)), 'ja')
  }

  it.each([
    ['力ードを引く', 'カードを引く'],
    ['攻撃カが上がった', '攻撃力が上がった'],
    ['ゲ一ム', 'ゲーム'],
    ['もうー度', 'もう一度'],
    ['セ-ブ', 'セーブ'],
    ['口ボット', 'ロボット'],
    ['出ロはどこ', '出口はどこ'],
    ['メ二ュー', 'メニュー'],
    ['あのニ人', 'あの二人'],
    ['町ヘ行く', '町へ行く'],
    ['へルプ', 'ヘルプ'],
    ['レべル', 'レベル'],
    ['ちよっと', 'ちょっと'],
    ['フアイル', 'ファイル'],
    ['か゛んは゜ん', 'がんぱん'],
    ['ｱｲﾃﾑを１０個', 'アイテムを10個'],
    ['そう...だね.', 'そう…だね。'],
  ])('reads %s as %s', (read, meant) => {
    expect(spelled(read)).toBe(meant)
  })

  it.each([
    'パンチ力が高い',
    '店の口コミを見た',
    '魔力アップ',
    '入口ゲート',
    '全力ダッシュ',
    '押しやった',
    '三カ月後',
    'クラス一の剣士',
    'ホテルへチェックイン',
    'あー疲れた',
    'アイテム二つ',
    '山のふもとで一休み',
    'セルフイメージ',
    '手帳をしまおうとしよう',
    'のんびりクエスト',
    '王都ロマリア',
    'リンゴとベル',
  ])('leaves %s alone', (text) => {
    expect(spelled(text)).toBe(text)
  })

  it.each([
    ['ru', 'Неужели?.. Стой..!', 'Неужели?.. Стой..!'],
    ['ko', '그게.… 좋아!', '그게... 좋아!'],
    ['fr', 'la fin de l’histoire..', 'la fin de l’histoire...'],
    ['en', 'and I’m fine… 1..5', 'and I’m fine… 1..5'],
  ])('settles the marks of %s in "%s"', (language, read, meant) => {
    expect(inUsualForms(read, language)).toBe(meant)
  })
})

describe('rival readings', () => {
  const glyphs = (text: string, doubt: string, rival: string, chance: number): Glyph[] =>
    Array.from(text, (character, at) =>
      character === doubt
        ? { character, at, chance: 1 - chance, rivals: [{ character: rival, chance }] }
        : { character, at, chance: 1, rivals: [] },
    )
  const weighed = (...read: Parameters<typeof glyphs>) => textOf(weighRivals(glyphs(...read), languageModelOf('ja')!))

  it('takes the rival that suits the sentence', () => {
    expect(weighed('ボーションを使う', 'ボ', 'ポ', 0.2)).toBe('ポーションを使う')
    expect(weighed('伝説の男者よ', '男', '勇', 0.3)).toBe('伝説の勇者よ')
    expect(weighed('どラして', 'ラ', 'う', 0.3)).toBe('どうして')
  })

  it.each([
    ['がんばつてください', 'がんばってください'],
    ['ちよつと待つて', 'ちょっと待って'],
  ])('restores the size that %s lost, though the recogniser was sure', (read, meant) => {
    expect(weighed(read, '', '', 0)).toBe(meant)
  })

  it('leaves a made-up name and a number as they were read', () => {
    expect(weighed('ゾルバキアの王に38ゴールド', '3', '1', 0.4)).toBe('ゾルバキアの王に38ゴールド')
  })
})

it("holds output to the source language's scripts", () => {
  expect(Array.from('あ変变这Aж1。', spellingOf('ja', ''))).toEqual([
    'あ',
    '変',
    '変',
    undefined,
    'A',
    undefined,
    '1',
    '。',
  ])
  expect(Array.from('é中', spellingOf('fr', ''))).toEqual(['é', undefined])
})
