// What old games draw. DotGothic is a pixel font that neither bundled model was trained on.
import { describe, expect, it } from 'vitest'
import type { Frame } from '../../../src/core/picture/frame.ts'
import { resample } from '../../../src/core/picture/resample.ts'
import { GameScreen, throughCaptureCard } from '../../support/game-screen.ts'
import { sharedReader } from '../../support/shared-reader.ts'

const reader = sharedReader()
const texts = async (frame: Frame, from = 'ja') => (await reader().read(frame, from)).blocks.map(({ text }) => text)
const windowed = () => new GameScreen(256, 224, '#264').panel({ x: 8, y: 8, width: 240, height: 208 }, '#006', '#fff')
const box = () => new GameScreen(720, 240, '#14205c')
const dot = { size: 16, font: 'dot' } as const

describe('rows with no gap between them', () => {
  const items = ['会話', '魔法を唱える', '持ち物', '能力', '並び順', '調べる', '中断']
  const menu = () =>
    windowed()
      .text(items, 40, 24, { ...dot, pitch: 16 })
      .frame()

  it('are read as drawn', async () => {
    expect(await texts(menu())).toEqual(items)
  })

  it('are read when an emulator has smoothed them and a capture card has compressed them', async () => {
    const large = resample(menu(), { x: 0, y: 0, width: 256, height: 224 }, { width: 1234, height: 1080 })
    expect(await texts(await throughCaptureCard(large, 70))).toEqual(items)
  })
})

it('joins the letters of a spaced label', async () => {
  const screen = windowed().text(['魔　法', '装　備', '設　定'], 40, 24, { ...dot, pitch: 22 })
  expect(await texts(screen.frame())).toEqual(['魔法', '装備', '設定'])
})

it('parts commands that stand side by side in brackets', async () => {
  const screen = box().text('[開始] [設定] [終了]', 30, 60, { size: 24 })
  expect(await texts(screen.frame())).toEqual(['[開始]', '[設定]', '[終了]'])
})

it('parts one-kanji labels from their numbers', async () => {
  const screen = windowed()
    .text(['体', '知', '魔'], 40, 24, { ...dot, pitch: 20 })
    .text(['48', '17', '30'], 80, 24, { ...dot, pitch: 20 })
  expect(await texts(screen.frame())).toEqual(['体', '48', '知', '17', '魔', '30'])
})

it('keeps the small kana, bars and brackets of columns', async () => {
  const columns = ['「ちょっと待って」と', 'ルーシーは言った。']
  const screen = new GameScreen(480, 480, '#111').columns(columns, 300, 50, { size: 30, font: 'serif' })
  expect(await texts(screen.frame())).toEqual([columns.join('')])
})

it.each(['宝箱からﾌﾞﾛﾝｽﾞｿｰﾄﾞを手に入れた。', 'ｺﾞﾌﾞﾘﾝが仲間を呼んだ。'])(
  'reads the half-width kana of %s',
  async (text) => {
    expect(await texts(box().text(text, 30, 60, { size: 30 }).frame())).toEqual([text.normalize('NFKC')])
  },
)

it.each(['A', 'B', 'Y'])('keeps the button %s that opens a line', async (letter) => {
  const screen = box().button(letter, 40, 60, 28).text('を押して話しかける。', 76, 60, { size: 28 })
  expect(await texts(screen.frame())).toEqual([
    `${String.fromCharCode(0x2475 + letter.charCodeAt(0))}を押して話しかける。`,
  ])
})

it.each(['一', '二', '三', '十', '五'])('reads a subtitle that is only %s', async (text) => {
  const screen = new GameScreen(1280, 720, '#465').text(text, 620, 620, { size: 40, isBold: true, outline: '#000' })
  expect(await texts(screen.frame())).toEqual([text])
})

it.each([
  ['ja', '二ヶ月ぶりに入口を見た。'],
  ['ja', 'セーフ'],
  ['zh-Hans', '星星'],
  ['ko', '퍼즐 게임을 시작합니다.'],
  ['en', 'The CO2 level is rising.'],
])('does not rewrite what it has read (%s: %s)', async (language, text) => {
  expect(await texts(box().text(text, 30, 60, { size: 28 }).frame(), language)).toEqual([text])
})
