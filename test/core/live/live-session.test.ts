import { tmpdir } from 'node:os'
import { afterAll, expect, test } from 'vitest'
import {
  dialogueClip,
  frameCounter,
  scriptOf,
  scrollingClip,
  subtitleClip,
  visitingPointer,
} from '../../../bench/live/clips.ts'
import type { Clip } from '../../../bench/live/clips.ts'
import { replay, type Replay, type ReplayOptions } from '../../../bench/live/replay.ts'
import { score } from '../../../bench/live/score.ts'
import { Stage } from '../../../bench/live/stage.ts'
import { createLiveSession } from '../../../src/core/live/live-session.ts'
import { readOptionsSchema } from '../../../src/core/ocr/read-options.ts'
import type { Scene } from '../../../src/core/scene/scene.ts'
import { createReader } from '../../../src/engine/ocr/create-reader.ts'

const reader = await createReader(readOptionsSchema.parse({}), { home: tmpdir(), env: {}, threads: 1, onNotice() {} })
afterAll(() => reader.dispose())

// The clock is simulated, and on it every read takes this long.
const READ_MS = 80
const SIZE = { width: 640, height: 360 }
const LINES = ['森の奥に古い城がある。', '明日の朝、港で会いましょう。']

const play = (clip: Clip, options: Partial<ReplayOptions> = {}) =>
  replay(clip, { reader, size: SIZE, readMs: READ_MS, ...options })

const paintedIn = ({ blocks }: Scene) => blocks.filter((block) => block.translation).map((block) => block.text)

function expectEachLineOnceAndSteady(clip: Clip, log: Replay) {
  const { lines, strays } = score(clip, log)
  expect(strays).toEqual([])
  expect(lines).toMatchObject(clip.script.map(() => ({ translations: 1, changes: 0 })))
  expect(log.settled).toEqual(log.translated)
  return lines
}

test.each([false, true])('typewriter text is translated once, whole and promptly (MJPEG: %s)', async (mjpeg) => {
  const clip = dialogueClip('', scriptOf(LINES, { pace: 50, hold: 1000 }))
  const log = await play(clip, { mjpeg })
  expect(log.translated).toEqual(LINES)
  for (const { latency, lingering } of expectEachLineOnceAndSteady(clip, log)) {
    expect(latency).toBeLessThanOrEqual(300 + 2 * READ_MS)
    expect(lingering).toBeLessThanOrEqual(100)
  }
})

test('a pause in mid-sentence does not get the first half translated', async () => {
  const clip = dialogueClip('', scriptOf(['昨日の夜に|大きな音を聞いた。'], { pace: 60, pause: 1000, hold: 700 }))
  expectEachLineOnceAndSteady(clip, await play(clip))
})

test('dots that cannot be read still show that a line is being typed slowly', async () => {
  const steps = [[], ['・・・・'], ['・・・・門をあけよ'], ['・・・・門をあけよ、旅人たちよ。']]
  const draw = (stage: Stage, time: number) => {
    stage.scenery()
    stage.dialogue(steps[Math.min(3, Math.floor(time / 400))]!)
  }
  const { translated } = await play(
    { name: '', duration: 2400, script: [], draw },
    { size: { width: 960, height: 540 } },
  )
  expect(translated).toEqual([expect.stringContaining('門をあけよ、旅人たちよ')])
})

test('a game that leaves out full stops is waited for only once', async () => {
  const clip = dialogueClip('', scriptOf(['森の奥に古い城がある', '北の町で剣を買う'], { pace: 50, hold: 1900 }))
  const [first, second] = expectEachLineOnceAndSteady(clip, await play(clip))
  expect(first!.latency).toBeGreaterThan(1000)
  expect(second!.latency).toBeLessThan(500)
})

test('in a box that grows and scrolls, each line is translated once and stays painted', async () => {
  const rows = ['風が強くなってきた。', '船を岸に戻そう。', '空が暗くなった。', '雨が降り始めた。']
  const clip = scrollingClip('', rows, { pace: 40, hold: 800 })
  const log = await play(clip)
  expectEachLineOnceAndSteady(clip, log)
  expect(paintedIn(log.scenes.at(-2)!.scene).sort()).toEqual(rows.slice(1).sort())
})

test('with "newest line only", just the lowest line is ever painted', async () => {
  const rows = ['風が強くなってきた。', '船を岸に戻そう。', '空が暗くなった。']
  const { scenes } = await play(scrollingClip('', rows, { hold: 800 }), { newestLineOnly: true })
  expect(scenes.map(({ scene }) => paintedIn(scene)).filter((texts) => texts.length > 0)).toEqual(
    rows.map((row) => [row]),
  )
})

test('a changed digit or a negation is new text', async () => {
  const lines = ['薬草を30個持っている。', '薬草を80個持っている。', '薬草を80個持っていない。']
  const log = await play(dialogueClip('', scriptOf(lines, { hold: 900 })))
  expect(log.translated).toEqual(lines)
})

test('a digit that only gains ink is noticed, also when it has been there before', async () => {
  const draw = (stage: Stage, time: number) => {
    stage.scenery()
    stage.dialogue(['薬草を３個持っている。'])
    if (time % 2000 >= 1000) stage.text('８', { x: 168, y: 414 })
  }
  const { scenes } = await play({ name: '', duration: 4000, script: [], draw }, { size: { width: 960, height: 540 } })
  const digits = scenes.flatMap(({ scene }) => paintedIn(scene)).map((text) => text.normalize('NFKC')[3])
  expect(digits).toEqual(['3', '8', '3', '8'])
})

test('a counter and a mouse pointer disturb nothing', async () => {
  const script = scriptOf(LINES.slice(0, 1), { hold: 3200 })
  const clip = dialogueClip('', script, {
    extra(stage, time) {
      frameCounter(stage, time)
      visitingPointer(stage, time, script)
    },
  })
  expectEachLineOnceAndSteady(clip, await play(clip))
})

test('a subtitle holds over moving scenery, with little reading', async () => {
  const clip = subtitleClip('', scriptOf(LINES.slice(0, 1), { hold: 4000 }))
  const log = await play(clip, { size: { width: 960, height: 540 } })
  const [line] = expectEachLineOnceAndSteady(clip, log)
  expect(line!.recognitions).toBeLessThanOrEqual(3)
  expect(log.reads.filter(({ time, detects }) => detects && time > 1500 && time < 4500).length).toBeLessThanOrEqual(3)
})

test('a still screen is not read again, and is sampled less often', async () => {
  const { reads, pushes } = await play(dialogueClip('', scriptOf(LINES.slice(0, 1), { hold: 8000 })))
  const isStill = ({ time }) => time >= 6000 && time < 8000
  expect(reads.filter(({ time }) => time > 2000)).toEqual([])
  expect(pushes.filter(isStill)).toHaveLength(10)
})

test('a reading that arrives after its text has gone is dropped', async () => {
  const clip = { ...dialogueClip('', scriptOf(LINES.slice(0, 1), { hold: 700 })), duration: 4000 }
  const log = await play(clip, { readMs: 900 })
  expect(log.reads.flatMap(({ texts }) => texts)).toEqual([LINES[0]])
  expect(log).toMatchObject({ translated: [], scenes: [] })
})

test('an unsure line is translated during its second reading, and painted only after it', async () => {
  const events: string[] = []
  const read: typeof reader.read = async (...args) => {
    const { language, blocks } = await reader.read(...args)
    if (blocks.length > 0) events.push('read')
    const doubted = blocks.map((block) => ({
      ...block,
      lines: block.lines.map((line) => ({ ...line, confidence: 0.85 })),
    }))
    return { language, blocks: doubted }
  }
  const log = await play(dialogueClip('', scriptOf(LINES.slice(0, 1), { hold: 1500 })), {
    reader: { ...reader, read },
    readMs: 250,
    translate: async () => ({ text: String(events.push('translate')), translator: 'test' }),
  })
  expect(events).toEqual(['read', 'translate', 'read'])
  expect(log.scenes[0]!.time).toBeGreaterThanOrEqual(log.reads.findLast(({ texts }) => texts.length > 0)!.time + 250)
  expect(log.settled).toEqual([LINES[0]])
})

test('a translation for text that has gone is cancelled, and never painted', async () => {
  const log = await play(dialogueClip('', scriptOf(LINES, { hold: 700 })), {
    async translate({ text }, signal) {
      if (text === LINES[0]) await new Promise((resolve) => signal!.addEventListener('abort', resolve))
      return { text: 'Done', translator: 'test' }
    },
  })
  expect(log.scenes.flatMap(({ scene }) => paintedIn(scene))).toEqual([LINES[1]])
  expect(log.errors).toEqual([])
})

test('a reader and a translator that fail for a while are tried again, with back-off', async () => {
  let [reads, translations] = [0, 0]
  const log = await play(dialogueClip('', scriptOf(LINES.slice(0, 1), { hold: 4000 })), {
    reader: {
      ...reader,
      read: (...args) => (++reads <= 2 ? Promise.reject(new Error('down')) : reader.read(...args)),
      detect: (frame) => (++reads <= 2 ? Promise.reject(new Error('down')) : reader.detect(frame)),
    },
    translate: async () =>
      ++translations <= 2 ? Promise.reject(new Error('down')) : { text: 'Done', translator: 'test' },
  })
  expect(log.errors).toHaveLength(4)
  expect(log.settled).toEqual([LINES[0]])
  expect(log.reads[2]!.time - log.reads[1]!.time).toBeGreaterThanOrEqual(1000)
})

test('a block that can never be translated holds up no other', async () => {
  const clip = dialogueClip('', scriptOf(LINES.slice(1), { hold: 900 }), {
    extra(stage) {
      stage.fill('#000000', 0, 40, 960, 60)
      stage.text('この先の洞窟には強い魔物が住んでいる。', { x: 90, y: 80 })
    },
  })
  const translate = async ({ text }) =>
    text === LINES[1] ? { text: 'Done', translator: 'test' } : Promise.reject(new Error('unsupported'))
  const log = await play(clip, { translate })
  expect(log.settled).toEqual([LINES[1]])
  expect(log.errors.length).toBeGreaterThan(1)
})

test('with no translator, lines are still announced, and nothing is painted', async () => {
  const translate = async () => ({ text: '', translator: 'none' })
  const log = await play(dialogueClip('', scriptOf(LINES.slice(1), { hold: 700 })), { translate })
  expect(log).toMatchObject({ settled: [LINES[1]], scenes: [] })
})

test('when the frames change size, the text is found again and not translated again', async () => {
  const scenes: Scene[] = []
  const session = createLiveSession({
    pair: { from: 'auto', to: 'en' },
    reader,
    translate: async () => ({ text: 'Done', translator: 'test' }),
    onScene: (scene) => scenes.push(scene),
    onError: (error) => expect.unreachable(String(error)),
  })
  let clock = 0
  for (const size of [SIZE, { width: 800, height: 450 }]) {
    const stage = new Stage(size)
    stage.scenery()
    stage.dialogue(LINES.slice(1))
    const showsIt = () => {
      session.push(stage.frame(), (clock += 100))
      return scenes.at(-1)?.width === size.width && paintedIn(scenes.at(-1)!)
    }
    await expect.poll(showsIt, { timeout: 60_000 }).toEqual(LINES.slice(1))
  }
  session.dispose()
  expect(scenes.map((scene) => [scene.from, paintedIn(scene).length])).toEqual([
    ['ja', 1],
    ['ja', 0],
    ['ja', 1],
  ])
  expect(session.stats.translations).toBe(1)
})
