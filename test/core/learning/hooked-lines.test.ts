import { expect, test } from 'vitest'
import { hookedLineOf, HookedLines, isOnScreen } from '../../../src/core/learning/hooked-lines.ts'
import { misreadFixer, withFix } from '../../../src/core/learning/misread-fixes.ts'

const LINE = 'ミナ「北の洞窟に、竜が住んでいる。」'

function hooked(...lines: string[]) {
  const all = new HookedLines()
  for (const line of lines) all.add(line)
  return all
}

test('a frame is bare text or JSON with a sentence, and its rows are joined', () => {
  const frames = [
    '北の\r\n洞窟\0',
    '{"sentence":"The\\ncave","time":"now"}',
    '{"event":"ping"}',
    '{竜}',
    '……',
    '竜'.repeat(1001),
  ]
  expect(frames.map(hookedLineOf)).toEqual(['北の洞窟', 'The cave', undefined, '{竜}', undefined, undefined])
})

test('a misread block takes its part of the line, without the name that the hooker sent with it', () => {
  const lines = hooked(LINE)
  expect(
    ['北の洞屈に、亀が住んでいる', 'ミナ', 'ミナ「北の洞窟に、竜が住んで'].map((block) => lines.find(block)),
  ).toEqual(['「北の洞窟に、竜が住んでいる。」', 'ミナ', LINE])
  expect(hooked('Mina: The old bridge fell.').find('The o1d hridge fell')).toBe('The old bridge fell.')
})

test('other text on the screen stays as it was read', () => {
  const lines = hooked('たたかいは まだ おわらない。', LINE)
  expect(['たたかう', '洞窟', 'リナ', '南の港に船が着いている。'].map((block) => lines.find(block))).toEqual(
    Array(4).fill(undefined),
  )
})

test('of two similar lines the closer one wins, and then the newer', () => {
  const lines = hooked('一晩30ゴールドになります。', '一晩80ゴールドになります。')
  expect(lines.find('一晩30ゴールドになりまず。')).toContain('30')
  expect(lines.find('一晩50ゴールドになります。')).toContain('80')
})

test('a line is on the screen when blocks show most of it, and not when only its speaker is', () => {
  expect(isOnScreen(LINE, ['ミナ', '北の洞窟に、竜が', '住んでいる。'])).toBe(true)
  expect(isOnScreen(LINE, ['ミナ', 'セーブ'])).toBe(false)
})

test('a fix holds whatever the spaces, follows a second fix, and is taken back by the first reading', () => {
  const once = withFix([], { read: '亀が 住む!', text: '電が住む！' })
  const twice = withFix(once, { read: '電が住む！', text: '竜が住む！' })
  expect(['亀が住む！', '亀が泳ぐ'].map(misreadFixer(twice))).toEqual(['竜が住む！', '亀が泳ぐ'])
  expect(withFix(twice, { read: '竜が住む！', text: '亀が 住む!' })).toEqual([])
})
