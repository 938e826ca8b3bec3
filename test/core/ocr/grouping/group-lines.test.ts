import fc from 'fast-check'
import { expect, it } from 'vitest'
import { area, overlapArea } from '../../../../src/core/maths/geometry.ts'
import { groupLines } from '../../../../src/core/ocr/grouping/group-lines.ts'
import type { Row } from '../../../../src/core/ocr/grouping/join-rows.ts'
import { withRoles } from '../../../../src/core/ocr/grouping/roles.ts'
import { isTranslatable } from '../../../../src/core/ocr/grouping/translatable.ts'
import { widthOfText } from '../../../../src/core/ocr/recognising/glyph-widths.ts'
import { languageModelOf } from '../../../../src/engine/ocr/language-models.ts'

function line(text: string, x: number, y: number): Row {
  const box = { x, y, width: Math.round(20 * widthOfText(text)) + 6, height: 26 }
  const look = { ink: 0xffffff, paper: 0x102040, fontSize: 20, weight: 0.1, isMarked: false }
  const badges = { before: undefined, after: undefined }
  return { ...look, text, confidence: 1, box, flow: box, direction: 'horizontal', badges, buttons: [] }
}
const stack = (texts: string[], x = 0) => texts.map((text, i) => line(text, x, 30 * i))
const blocksOf = (rows: Row[], language = 'ja', isRuled = false) =>
  withRoles(groupLines({ rows, language, model: languageModelOf(language), isRuled: () => isRuled }), language)
const grouped = (...given: Parameters<typeof blocksOf>) => blocksOf(...given).map(({ text }) => text)

it.each([
  ['ja', ['この扉を開けるには古い', '鍵が必要だ。'], ['この扉を開けるには古い鍵が必要だ。']],
  [
    'ja',
    ['アリス', '今日はいい天気だから、散歩に', '行きましょう。'],
    ['アリス', '今日はいい天気だから、散歩に行きましょう。'],
  ],
  ['ja', ['セーブしますか？', 'はい', 'いいえ'], ['セーブしますか？', 'はい', 'いいえ']],
  ['ja', ['つづきから', 'はじめから', 'せってい'], ['つづきから', 'はじめから', 'せってい']],
  ['ja', ['ここは はじまりの むら', 'ゆっくり していって'], ['ここは はじまりの むらゆっくり していって']],
  ['ja', ['・薬草を三つ集める。', '・村長と話す。'], ['・薬草を三つ集める。', '・村長と話す。']],
  [
    'en',
    ['Guard:', 'This road is extra-', 'ordinarily dangerous.'],
    ['Guard:', 'This road is extraordinarily dangerous.'],
  ],
  ['ja', ['…海へ 行こう', '…二人で'], ['…海へ 行こう…二人で']],
  ['en', ['New Game', 'Load Game', 'Options'], ['New Game', 'Load Game', 'Options']],
  ['ko', ['마을 밖은 위험하니까', '조심하세요.'], ['마을 밖은 위험하니까 조심하세요.']],
])('groups %s %j', (language, lines, blocks) => {
  expect(grouped(stack(lines), language)).toEqual(blocks)
})

it('keeps choices apart when each has its own button', () => {
  const choices = ['一緒に行こう。', '今日はやめておく。']
  expect(grouped(stack(choices), 'ja', true)).toEqual(choices)
})

it('reads columns to their ends, with each number after its label', () => {
  const lines = [...stack(['攻撃', '防御']), ...stack(['12', '34'], 120), ...stack(['魔法', '道具'], 400)]
  expect(grouped(lines)).toEqual(['攻撃', '12', '防御', '34', '魔法', '道具'])
})

it('loses no text and boxes every line, wherever the lines stand', () => {
  const place = fc.integer({ min: 0, max: 300 })
  const text = fc.constantFrom('はい', '長い旅になるだろう。', '「それでも', '120', 'そして、')
  fc.assert(
    fc.property(fc.array(fc.tuple(text, place, place), { maxLength: 20 }), (specs) => {
      const blocks = blocksOf(specs.map((spec) => line(...spec)))
      const letters = (texts: string[]) => Array.from(texts.join('').replaceAll(' ', '')).sort()
      expect(letters(blocks.map((block) => block.text))).toEqual(letters(specs.map(([each]) => each)))
      expect(blocks.every((block) => block.lines.every(({ box }) => overlapArea(box, block.box) === area(box)))).toBe(
        true,
      )
    }),
    { seed: 1 },
  )
})

it.each([
  ['ja', 'en', '薬草 x3', true],
  ['ja', 'en', 'HP 120/120', false],
  ['ja', 'en', 'PRESS START', false],
  ['ja', 'en', '12:45', false],
  ['ja', 'en', '山 Quit', false],
  ['ja', 'ja', '薬草', false],
  ['fr', 'en', 'Lv.12', false],
  ['fr', 'en', 'Inventaire', true],
  ['fr', 'en', 'Press any key to load the game', false],
])('from %s to %s, whether %s is painted is %s', (from, to, text, expected) => {
  expect(isTranslatable(text, { from, to })).toBe(expected)
})
