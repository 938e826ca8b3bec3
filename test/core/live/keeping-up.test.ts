// Live mode shows what the hotkey would, and the speech first.
import { expect, test } from 'vitest'
import type { Clip } from '../../../bench/live/clips.ts'
import { replay, type Replay, type ReplayOptions } from '../../../bench/live/replay.ts'
import type { Stage } from '../../../bench/live/stage.ts'
import type { TextFrame } from '../../../src/core/ocr/reader.ts'
import type { Translate } from '../../../src/core/translation/translation.ts'
import { sharedReader } from '../../support/shared-reader.ts'

const reader = sharedReader()
const NAVY = '#141c4c'
const SPEECHES = ['森の奥に古い城がある。', '明日の朝、港で会いましょう。', '急いで家に帰ろう。']
const LABELS = ['体力', '魔法', '道具', '装備', '地図', '設定', '仲間', '記録', '攻撃', '防御', '速度', '回復']

const play = (duration: number, draw: Clip['draw'], options: Partial<ReplayOptions> = {}) =>
  replay(
    { name: '', script: [], duration, draw },
    { reader: reader(), size: { width: 960, height: 540 }, readMs: 80, ...options },
  )

const paintedAt = ({ scenes }: Replay, time: number) =>
  scenes.findLast((each) => each.time <= time)?.scene.blocks.filter(({ translation }) => translation) ?? []
const textsAt = (log: Replay, time: number) => paintedAt(log, time).map(({ text }) => text)

/** Four columns of six. */
function drawLabels(stage: Stage, first: number) {
  for (let i = 0; i < 24; i++)
    stage.text(LABELS[(first + i) % LABELS.length]!, { x: 80 + 220 * Math.floor(i / 6), y: 44 + 46 * (i % 6) })
}

/** A translator that takes this much of the clip's time for each text. */
function slowTranslator(ms: number): Pick<ReplayOptions, 'translate' | 'onFrame'> {
  let [now, job] = [0, { doneAt: Infinity, finish() {} }]
  const translate: Translate = (_, signal) =>
    new Promise((resolve, reject) => {
      job = { doneAt: now + ms, finish: () => resolve({ text: 'Done', translator: 'test' }) }
      signal?.addEventListener('abort', () => reject(new Error('cancelled')))
    })
  function onFrame(_: unknown, time: number) {
    now = time
    if (now >= job.doneAt) job.finish()
  }
  return { translate, onFrame }
}

test('each speech is painted in time beside changing labels, though reading and translating are slow', async () => {
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    drawLabels(stage, Math.floor((time + 900) / 1700))
    stage.dialogue([SPEECHES[Math.floor(time / 3000)]!])
  }
  const log = await play(8900, draw, { readMs: 500, ...slowTranslator(1400) })
  expect(SPEECHES.filter((speech, i) => textsAt(log, 3000 * i + 2900).includes(speech))).toEqual(SPEECHES)
  expect(log.errors).toEqual([])
})

test('on a dense screen the speech is read before any label, and then every label is', async () => {
  const log = await play(2500, (stage) => {
    stage.fill(NAVY)
    drawLabels(stage, 0)
    stage.dialogue(SPEECHES.slice(1, 2))
  })
  expect(log.reads.find(({ texts }) => texts.length > 0)?.texts).toEqual([SPEECHES[1]])
  expect(textsAt(log, 2500).toSorted()).toEqual([SPEECHES[1]!, ...LABELS, ...LABELS].toSorted())
})

test('a speech in a new place does not wait for all the labels that were found before it', async () => {
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    drawLabels(stage, 0)
    if (time >= 600) stage.text(SPEECHES[1]!, { x: 90, y: 480 })
  }
  const { reads } = await play(4000, draw, { readMs: 1000 })
  const texts = reads.flatMap((read) => read.texts)
  expect(texts.slice(0, 13)).toContain(SPEECHES[1])
})

test('text that a crop has missed is found by one more reading of the whole frame', async () => {
  const read = async (frame: TextFrame, from: string) =>
    frame.cutFrom ? { language: from, blocks: [] } : reader().read(frame, from)
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    if (time >= 500) stage.text(SPEECHES[0]!, { x: 300, y: 300 })
    stage.fill('#ffffff', 20, 20, 60, 3)
  }
  const log = await play(8000, draw, { reader: { ...reader(), read } })
  expect(textsAt(log, 3000)).toEqual([SPEECHES[0]])
  expect(log.reads.filter(({ time }) => time > 3000)).toEqual([])
})

test('a label that returns longer shows its new text', async () => {
  const log = await play(2400, (stage, time) => {
    stage.fill(NAVY)
    if (time < 900 || time >= 1200) stage.text(time < 900 ? 'ロングソード' : 'ロングソード改', { x: 300, y: 300 })
  })
  expect(log.translated).toEqual(['ロングソード', 'ロングソード改'])
})

test('a translation follows a page that the wheel scrolls by many rows at once', async () => {
  const scrolled = (time: number) => (time < 1000 ? 0 : time < 1100 ? 130 : 290)
  const log = await play(2000, (stage, time) => {
    stage.fill(NAVY)
    SPEECHES.slice(0, 2).forEach((text, row) => stage.text(text, { x: 200, y: 380 + 110 * row - scrolled(time) }))
  })
  const tops = (time: number) => paintedAt(log, time).map(({ box }) => box.y + scrolled(time))
  expect(tops(900)).toHaveLength(2)
  expect([1000, 1100, 1900].map(tops)).toEqual([tops(900), tops(900), tops(900)])
  expect(log.translated).toHaveLength(2)
})

test('a label that goes is not taken to have scrolled to another row with the same words', async () => {
  const log = await play(1600, (stage, time) => {
    stage.fill(NAVY)
    for (const y of time < 1000 ? [100, 400] : [100]) stage.text('装備を外す', { x: 300, y })
  })
  expect([900, 1000].map((time) => textsAt(log, time).length)).toEqual([2, 1])
})

test('a number that has changed does not stay up while the reader is slow', async () => {
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    stage.dialogue([`薬草を${time < 1600 ? '３' : '７'}個持っている。`])
  }
  const log = await play(3400, draw, { readMs: 1000 })
  expect([1500, 1800, 3400].map((time) => textsAt(log, time).join().normalize('NFKC'))).toEqual([
    '薬草を3個持っている。',
    '',
    '薬草を7個持っている。',
  ])
})
