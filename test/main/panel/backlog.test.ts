import { expect, test } from 'vitest'
import { Backlog } from '../../../src/main/panel/backlog.ts'

const speech = (text: string, more = {}) => ({ text, role: 'speech' as const, from: 'ja', to: 'en', ...more })

test('a line is there once, from when it is read, and keeps its speaker when its translation comes', () => {
  const backlog = new Backlog()
  const translation = { text: 'It began to rain.', translator: 'nllb' }
  backlog.add(speech('雨が降って', { speaker: 'ミナ' }))
  backlog.add(speech('雨が降ってきた。', { speaker: 'ミナ' }))
  backlog.add({ ...speech('セーブ'), role: 'label' })
  backlog.add(speech('急ごう。'))
  backlog.add(speech('雨が降ってきた。', { translation }))
  backlog.add(speech('雨が降ってきた。'))
  expect(backlog.lines.get()).toEqual([
    speech('雨が降ってきた。', { speaker: 'ミナ', translation }),
    speech('急ごう。'),
  ])
})
