// What a translation does while its original is selected, moves, or is hard to see.
import { tmpdir } from 'node:os'
import { afterAll, expect, test } from 'vitest'
import { dialogueClip, scriptOf, type Clip } from '../../../bench/live/clips.ts'
import { replay, type Replay, type ReplayOptions } from '../../../bench/live/replay.ts'
import { Stage } from '../../../bench/live/stage.ts'
import { SceneGuard } from '../../../src/core/live/scene-guard.ts'
import { overlapArea, shift } from '../../../src/core/maths/geometry.ts'
import { readOptionsSchema } from '../../../src/core/ocr/read-options.ts'
import { distance } from '../../../src/core/picture/colour.ts'
import { composeScene } from '../../../src/core/scene/compose-scene.ts'
import type { TranslationRequest } from '../../../src/core/translation/translation.ts'
import { createReader } from '../../../src/engine/ocr/create-reader.ts'

const reader = await createReader(readOptionsSchema.parse({}), { home: tmpdir(), env: {}, threads: 1, onNotice() {} })
afterAll(() => reader.dispose())

const SIZE = { width: 960, height: 540 }
const ITEMS = ['はじめから', 'つづきから', '環境設定']
const [CASTLE, HARBOUR] = ['森の奥に古い城がある。', '明日の朝、港で会いましょう。']
const [NAVY, ORANGE] = ['#141c4c', '#ff9900']

const play = (duration: number, draw: Clip['draw'], options: Partial<ReplayOptions> = {}) =>
  replay({ name: '', script: [], duration, draw }, { reader, size: SIZE, readMs: 80, ...options })

/** The block of this text, if it is painted at this time. */
const paintedAt = ({ scenes }: Replay, time: number, text: string) =>
  scenes.findLast((each) => each.time <= time)?.scene.blocks.find((block) => block.translation && block.text === text)

function menu(stage: Stage, selected: number, mark: 'ink' | 'bar' | 'cursor') {
  stage.fill(NAVY)
  ITEMS.forEach((item, index) => {
    const [y, isSelected] = [200 + 60 * index, index === selected]
    if (isSelected && mark === 'bar') stage.fill('#b02020', 280, y - 34, 300, 48)
    if (isSelected && mark === 'cursor') stage.prompt({ x: 300 + 26 * item.length + 4, y: y - 4 })
    stage.text(item, { x: 300, y }, { colour: isSelected && mark === 'ink' ? ORANGE : '#ffffff' })
  })
}

test.each([
  { mark: 'ink', colour: 'ink', selected: 0xff9900, plain: 0xffffff },
  { mark: 'bar', colour: 'paper', selected: 0xb02020, plain: 0x141c4c },
] as const)('a selection that is shown by its $mark is followed, with no new translation', async (kind) => {
  const log = await play(3000, (stage, time) => menu(stage, time < 1500 ? 0 : 1, kind.mark))
  const looks = (time: number) =>
    ITEMS.map((item) => paintedAt(log, time, item)!.appearance[kind.colour]).map((colour) =>
      distance(colour, kind.selected) < distance(colour, kind.plain) ? 'selected' : 'plain',
    )
  expect(looks(1400)).toEqual(['selected', 'plain', 'plain'])
  expect(looks(1600)).toEqual(['plain', 'selected', 'plain'])
  expect(log.translated.toSorted()).toEqual(ITEMS.toSorted())
  expect(log.reads.filter(({ time, texts }) => time > 1500 && texts.length > 0)).toEqual([])
})

test('a see-through menu is translated from its first reading, though bars creep along behind it', async () => {
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    for (const x of [250, 440]) stage.fill('#7080a0', x + 3 * Math.floor(time / 400), 100, 12, 300)
    ITEMS.forEach((item, index) => stage.text(item, { x: 300, y: 200 + 60 * index }))
  }
  const log = await play(1400, draw, { readMs: 700 })
  expect(ITEMS.filter((item) => paintedAt(log, 1100, item))).toEqual(ITEMS)
})

test('a translation makes room for a cursor that comes beside its item', async () => {
  const log = await play(2500, (stage, time) => menu(stage, time < 1500 ? -1 : 2, 'cursor'))
  const cursor = { x: 418, y: 305, width: 12, height: 8 }
  const roomAt = (time: number) => {
    const { appearance, box } = paintedAt(log, time, ITEMS[2]!)!
    return shift(appearance.room, box)
  }
  expect(overlapArea(roomAt(1400), cursor)).toBeGreaterThan(0)
  expect(overlapArea(roomAt(1700), cursor)).toBe(0)
})

test.each([
  { name: 'rolls', at: (time: number) => ({ x: 300, y: 480 - 0.06 * time }) },
  { name: 'follows a character', at: (time: number) => ({ x: 200 + Math.max(0, 0.1 * (time - 1000)), y: 300 }) },
])('text that $name is translated once, and its translation moves with it', async ({ at }) => {
  const log = await play(4000, (stage, time) => {
    stage.fill(NAVY)
    stage.text(CASTLE, at(time))
  })
  expect(log.translated).toEqual([CASTLE])
  for (let time = 2500; time < 4000; time += 100) {
    const { box } = paintedAt(log, time, CASTLE)!
    expect(Math.abs(box.x - at(time).x) + Math.abs(box.y + 24 - at(time).y)).toBeLessThan(14)
  }
})

test('text that differs from its box in colour alone is found, and leaves', async () => {
  const log = await play(2400, (stage, time) => {
    stage.fill('#2060d0')
    if (time >= 500) stage.text(time < 1500 ? CASTLE : HARBOUR, { x: 90, y: 414 }, { colour: '#e02820' })
  })
  expect(log.translated).toEqual([CASTLE, HARBOUR])
  expect(paintedAt(log, 1500, CASTLE)).toBeUndefined()
})

test('the start of a line is not sent when the game stalls just after it', async () => {
  const clip = dialogueClip(
    '',
    scriptOf([CASTLE, '明日の朝|に港で会いましょう。'], { pace: 25, pause: 600, hold: 800 }),
  )
  const { translated } = await play(clip.duration, clip.draw)
  expect(translated).toEqual([CASTLE, '明日の朝に港で会いましょう。'])
})

test.each(['森には行かない|？', '静かな夜だ|ったね。'])(
  'a stall after a final form does not cut %s short',
  async (line) => {
    const clip = dialogueClip('', scriptOf([CASTLE, line], { pace: 40, pause: 600, hold: 1000 }))
    expect((await play(clip.duration, clip.draw)).translated).toEqual([CASTLE, line.replace('|', '')])
  },
)

test('a question mark that comes after its line was sent has the line translated again', async () => {
  const clip = dialogueClip('', scriptOf(['森には行かない|？'], { pace: 40, pause: 2000, hold: 1500 }))
  expect((await play(clip.duration, clip.draw)).translated).toEqual(['森には行かない', '森には行かない？'])
})

test('the first line in a box is not sent half written when the game stalls after a burst of it', async () => {
  const clip = dialogueClip('', scriptOf(['明日の朝早くに南の港|で会いましょう。'], { pause: 450, hold: 1000 }))
  expect((await play(clip.duration, clip.draw)).translated).toEqual(['明日の朝早くに南の港で会いましょう。'])
})

test('a row of buttons is sent item by item, and not again for the next scene', async () => {
  const buttons = ['ロールバック', 'ヒストリー', 'スキップ', 'オート', 'セーブ']
  const { translated } = await play(2600, (stage, time) => {
    stage.fill(time < 1200 ? NAVY : '#402018')
    if (time >= 1100 && time < 1400) return
    let x = 150
    for (const button of buttons) {
      stage.text(button, { x, y: 520 })
      x += 26 * button.length + 36
    }
  })
  expect(translated.toSorted()).toEqual(buttons.toSorted())
})

test('a button that comes back keeps its text, though it is now misread', async () => {
  let isBack = false
  const read: typeof reader.read = async (...args) => {
    const { language, blocks } = await reader.read(...args)
    const misread = <T extends { text: string }>(item: T) => ({ ...item, text: item.text.replace('ト', 'ド') })
    return {
      language,
      blocks: isBack ? blocks.map((block) => ({ ...misread(block), lines: block.lines.map(misread) })) : blocks,
    }
  }
  const draw = (stage: Stage, time: number) => {
    isBack = time >= 1200
    stage.fill(NAVY)
    if (time < 900 || isBack) stage.text('オート', { x: 300, y: 500 })
  }
  const log = await play(2400, draw, { reader: { ...reader, read } })
  expect(log.translated).toEqual(['オート'])
  expect(paintedAt(log, 2300, 'オート')).toBeDefined()
})

test.each([
  { isFoundAgain: false, sent: ['アイテム一覧'] },
  { isFoundAgain: true, sent: ['アイテム一覧', 'アイテム'] },
])('a part of an earlier label is sent only if it is found again ($isFoundAgain)', async ({ isFoundAgain, sent }) => {
  let finds = 0
  const read: typeof reader.read = async (...args) => {
    const reading = await reader.read(...args)
    const blocks = reading.blocks.filter(({ text }) => text !== 'アイテム' || finds++ === 0 || isFoundAgain)
    return { ...reading, blocks }
  }
  const draw = (stage: Stage, time: number) => {
    stage.fill(NAVY)
    if (time < 900 || time >= 1200) stage.text(time < 900 ? 'アイテム一覧' : 'アイテム', { x: 300, y: 500 })
  }
  expect((await play(2600, draw, { reader: { ...reader, read } })).translated).toEqual(sent)
})

test('the translator is told the role and the speaker, and its first sentence is painted before the rest', async () => {
  const requests: TranslationRequest[] = []
  const draw = (stage: Stage) => {
    stage.fill('#000000')
    stage.dialogue([])
    stage.text('ミナ', { x: 90, y: 404 }, { colour: ORANGE })
    stage.text(CASTLE + HARBOUR, { x: 90, y: 454 })
  }
  const log = await play(1500, draw, {
    async translate(request, _signal, onPartial) {
      requests.push(request)
      await Promise.resolve()
      if (request.role === 'speech') onPartial?.({ text: 'One.', translator: 'test' })
      return { text: 'One. Two.', translator: 'test' }
    },
  })
  expect(requests).toMatchObject([
    { role: 'speech', speaker: 'ミナ' },
    { role: 'speaker', text: 'ミナ' },
  ])
  const speeches = log.scenes.map(({ scene }) => scene.blocks.find(({ role }) => role === 'speech')?.translation?.text)
  expect([...new Set(speeches)]).toEqual(['One.', 'One. Two.'])
  expect(log.settled).toEqual([CASTLE + HARBOUR, 'ミナ'])
})

test('after a hotkey, a block follows its selection, and only the one whose text has changed leaves', async () => {
  const stage = new Stage(SIZE)
  const frameWith = (selected: number, line: string) => {
    menu(stage, selected, 'ink')
    stage.dialogue([line])
    return stage.frame()
  }
  const first = frameWith(0, CASTLE)
  const { blocks } = composeScene(first, (await reader.read(first, 'ja')).blocks, { from: 'ja', to: 'en' })
  const guard = new SceneGuard(first, blocks)

  guard.observe(frameWith(1, HARBOUR))

  expect(guard.blocks.map((block) => block?.text)).toEqual([...ITEMS, undefined])
  expect(distance(guard.blocks[1]!.appearance.ink, 0xff9900)).toBeLessThan(40)
})

test.each([
  { what: 'was still being typed', frames: [CASTLE + HARBOUR], wasMissed: true },
  { what: 'had gone already', frames: [''], wasMissed: true },
  { what: 'stayed for a while', frames: [CASTLE, HARBOUR], wasMissed: false },
])('after a hotkey, whether a line was missed is known when it $what', async ({ frames, wasMissed }) => {
  const stage = new Stage(SIZE)
  const frameWith = (line: string) => {
    stage.fill(NAVY)
    stage.dialogue([line])
    return stage.frame()
  }
  const first = frameWith(CASTLE)
  const { blocks } = composeScene(first, (await reader.read(first, 'ja')).blocks, { from: 'ja', to: 'en' })
  const guard = new SceneGuard(first, blocks)

  for (const line of frames) guard.observe(frameWith(line))

  expect([guard.blocks, guard.wasMissed(0)]).toEqual([[undefined], wasMissed])
})
