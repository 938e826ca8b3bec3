import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { contrast, distance } from '../../../src/core/picture/colour.ts'
import { cropFrame } from '../../../src/core/picture/frame.ts'
import { inflate, overlapArea, right, shift, union, wholeBox } from '../../../src/core/maths/geometry.ts'
import { lookSchema } from '../../../src/core/paint/look.ts'
import { textColours } from '../../../src/core/paint/text-colours.ts'
import { turnBox, turnPoint } from '../../../src/core/picture/turn.ts'
import { renderScene } from '../../../src/engine/picture/render-scene.ts'
import { GameScreen, type TextStyle } from '../../support/game-screen.ts'
import { alphasOf, coloursOf, isInside, lettersOf, picture, SIZE, translated, write } from '../../support/painting.ts'

const PANEL = { x: 20, y: 180, width: 440, height: 110 }
const SPEECH = ['北の森には魔物がいる。', '夜は外へ出るな。']
const LONG = 'Monsters roam the forest to the north, so whatever happens, you must never leave the village after dark.'

function dialogue(fill: string | [string, string] = '#102060', style: Partial<TextStyle> = {}) {
  const screen = new GameScreen(480, 300).scenery().panel(PANEL, fill, '#fff')
  const empty = screen.frame()
  const block = write(screen, SPEECH, 40, 196, style)
  return { empty, block, frame: screen.frame() }
}

describe('the cover', () => {
  it.each([
    ['flat', '#102060'],
    ['graded', ['#3050c0', '#000820']],
  ] as const)('leaves no trace on a %s box', (_, fill) => {
    const { empty, block, frame } = dialogue(fill as string)
    const wanted = coloursOf(empty)
    // A zero-width joiner has no ink, so only the cover shows.
    const misses = coloursOf(picture(translated(frame, [block], ['\u200d']), { frame })).map((colour, i) =>
      distance(colour, wanted[i]!),
    )
    expect(misses.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(6)
  })

  it('takes the dark outlines of letters on a dark box too', () => {
    const { empty, block, frame } = dialogue('#0a2c50', { outline: '#000' })
    expect(coloursOf(picture(translated(frame, [block], ['\u200d']), { frame }))).toEqual(coloursOf(empty))
  })

  it('spares a rule that runs just under the text', () => {
    const rule = { x: 0, y: 74, width: 300, height: 2 }
    const screen = new GameScreen(300, 100, '#024').panel(rule, '#f80')
    const block = write(screen, ['勇者が来た'], 40, 50)
    const frame = screen.frame()
    expect(new Set(coloursOf(cropFrame(picture(translated(frame, [block], ['\u200d']), { frame }), rule)))).toEqual(
      new Set([0xff8800]),
    )
  })

  it('hides furigana along with its line', () => {
    const screen = new GameScreen(300, 100, '#fff').text('ゆうしゃ', 40, 36, { size: 12, colour: '#000' })
    const block = write(screen, ['勇者が来た'], 40, 50, { colour: '#000' })
    const frame = screen.frame()
    expect(new Set(coloursOf(picture(translated(frame, [block], ['\u200d']), { frame })))).toEqual(new Set([0xffffff]))
  })

  it('takes little more than the text over scenery, where the letters get an outline', () => {
    const screen = new GameScreen(480, 300).scenery(3)
    const block = write(screen, [SPEECH[0]!], 240, 240, { outline: '#000', align: 'center' })
    const scene = translated(screen.frame(), [block], ['Monsters ahead.'])
    expect(isInside(renderScene(scene).painted[0]!.box, inflate(block.box, SIZE / 2))).toBe(true)
    const { fill, outline } = textColours(scene.blocks[0]!.appearance, true)
    expect([distance(fill, 0xffffff), distance(outline!, 0)].every((miss) => miss < 30)).toBe(true)
  })

  it('changes nothing outside a see-through bar, and little inside it but the letters', () => {
    const bar = { x: 40, y: 100, width: 400, height: 32 }
    const screen = new GameScreen(480, 240).scenery(4).panel(bar, 'rgba(0,0,0,0.7)')
    const wanted = coloursOf(screen.frame())
    const block = write(screen, ['ゲームだよ。'], 160, 104, { colour: '#ccc' })
    const frame = screen.frame()
    const misses = coloursOf(picture(translated(frame, [block], ['\u200d']), { frame })).map((colour, i) =>
      distance(colour, wanted[i]!),
    )
    const isInBar = (i: number) => i >= bar.y * frame.width && i < (bar.y + bar.height) * frame.width
    expect(misses.filter((miss, i) => miss > 0 && !isInBar(i))).toEqual([])
    expect(misses.reduce((a, b) => Math.max(a, b))).toBeLessThan(45)
  })

  it.each([2, 4, 6])('stays inside a bar when the line’s box reaches %i pixels past it', (loose) => {
    const bar = { x: 40, y: 100, width: 400, height: 32 }
    const screen = new GameScreen(480, 240).scenery(4).panel(bar, 'rgba(0,0,0,0.8)')
    const written = write(screen, ['絵の付いた物語だよ。'], 120, 104, { colour: '#8a9a70' })
    const box = { ...written.box, y: bar.y - loose, height: bar.height + 2 * loose }
    const [frame, block] = [screen.frame(), { ...written, box, lines: [{ ...written.lines[0]!, box }] }]
    const painted = picture(translated(frame, [block], ['\u200d']), { frame })
    for (const y of [bar.y - 21, bar.y + bar.height + 1]) {
      const beside = { ...bar, y, height: 20 }
      const [after, before] = [painted, frame].map((each) => coloursOf(cropFrame(each, beside)))
      expect(after!.filter((colour, i) => colour !== before![i]).length).toBe(0)
    }
  })

  it('leaves the picture between the words of a sign', () => {
    const screen = new GameScreen(480, 200).scenery(6)
    const block = write(screen, ['道具　　　専門店'], 100, 80, { outline: '#000' })
    const [frame, between] = [screen.frame(), { x: 160, y: 70, width: 48, height: 44 }]
    const [before, after] = [frame, picture(translated(frame, [block], ['\u200d']), { frame })].map((each) =>
      coloursOf(cropFrame(each, between)),
    )
    expect(after!.filter((colour, i) => distance(colour, before![i]!) > 20).length / after!.length).toBeLessThan(0.1)
  })

  it.each([1, 0.6])('has no seams on an enlarged overlay at opacity %d, and leaves the rest clear', (opacity) => {
    const { block, frame } = dialogue(['#3050c0', '#000820'])
    const overlay = picture(translated(frame, [block], ['\u200d']), { scale: 1.7, look: lookSchema.parse({ opacity }) })
    const inside = alphasOf(cropFrame(overlay, { x: 90, y: 340, width: 300, height: 28 }))
    expect(Math.max(...inside.map((alpha) => Math.abs(alpha - 255 * opacity)))).toBeLessThanOrEqual(2)
    expect(alphasOf(cropFrame(overlay, { x: 0, y: 0, width: 816, height: 310 })).some(Boolean)).toBe(false)
  })
})

describe('the letters', () => {
  it("have the original's colour", () => {
    const { block, frame } = dialogue('#102060', { colour: '#ffd040' })
    expect(
      distance(textColours(translated(frame, [block], []).blocks[0]!.appearance, false).fill, 0xffd040),
    ).toBeLessThan(12)
  })

  it('stand out by 4.5 to 1 whatever the colours were', () => {
    const { block, frame } = dialogue()
    const { appearance } = translated(frame, [block], []).blocks[0]!
    const colour = fc.integer({ min: 0, max: 0xffffff })
    fc.assert(
      fc.property(
        colour,
        colour,
        fc.option(colour, { nil: undefined }),
        fc.boolean(),
        (ink, paper, edge, isExposed) => {
          const patches = [{ ...appearance.patches[0]!, colours: [paper] }]
          const { fill, outline } = textColours({ ...appearance, ink, paper, outline: edge, patches }, isExposed)
          expect(contrast(fill, outline ?? paper)).toBeGreaterThanOrEqual(4.5)
        },
      ),
      { seed: 1, numRuns: 500 },
    )
  })

  it('keep their size when short, and shrink and spread inside the box when long', () => {
    const { block, frame } = dialogue()
    const [short, long] = ['Stay inside.', `${LONG} ${LONG}`].map(
      (text) => renderScene(translated(frame, [block], [text])).painted[0]!.lines,
    )
    expect(short![0]!.fontSize / SIZE).toBeGreaterThan(0.85)
    expect(long![0]!.fontSize / SIZE).toSatisfy((share: number) => share > 0.5 && share < 0.8)
    expect(long!.map(({ text }) => text).join(' ')).toBe(`${LONG} ${LONG}`)
    expect(long!.every(({ box }) => isInside(box, PANEL))).toBe(true)
  })

  it('share one size in a menu, and hold still while other items arrive', () => {
    const screen = new GameScreen(480, 300).panel({ x: 20, y: 20, width: 170, height: 150 }, '#024', '#fff')
    const blocks = ['道具', '装備変更', 'セーブ'].map((text, i) => write(screen, [text], 40, 36 + 42 * i))
    const all = renderScene(translated(screen.frame(), blocks, ['Items', 'Change gear', 'Save'])).painted
    expect(new Set(all.flatMap(({ lines }) => lines.map(({ fontSize }) => fontSize))).size).toBe(1)
    expect(renderScene(translated(screen.frame(), blocks, ['Items'])).painted).toEqual([all[0]])
  })

  it('stay dim and light on a dark scene, even where a shadow was taken for the ink', () => {
    const screen = new GameScreen(300, 80, '#000')
    const [block] = translated(screen.frame(), [write(screen, ['戻る'], 20, 26)], ['Back']).blocks
    const dim = {
      ...block!.appearance,
      ink: 0x0a0808,
      paper: 0x1c1414,
      outline: 0x444444,
      backdrop: 'scenery' as const,
    }
    const { fill, outline } = textColours(dim, true)
    expect(distance(fill, 0x808080)).toBeLessThan(24)
    expect(distance(outline!, 0)).toBeLessThan(70)
  })

  it('keep the size of their menu where scenery made one item’s letters seem taller', () => {
    const screen = new GameScreen(480, 300, '#024')
    const blocks = ['道具', '設定', '終了'].map((text, i) => write(screen, [text], 40, 36 + 42 * i))
    const scene = translated(screen.frame(), blocks, ['Items', 'Options', 'Quit'])
    scene.blocks[1]!.appearance.glyphSize *= 1.6
    const sizes = renderScene(scene).painted.flatMap(({ lines }) => lines.map(({ fontSize }) => fontSize))
    expect(new Set(sizes).size).toBe(1)
  })

  it('follow the longest item of a menu down in size, and share its weight and its edge', () => {
    const screen = new GameScreen(480, 300).panel({ x: 20, y: 20, width: 150, height: 130 }, '#024', '#fff')
    const blocks = ['道具', '設定', '終了'].map((text, i) => write(screen, [text], 36, 34 + 36 * i))
    const lines = renderScene(translated(screen.frame(), blocks, ['Items', 'Configurational', 'Quit'])).painted.flatMap(
      (each) => each.lines,
    )
    const spread = (values: number[]) => Math.max(...values) - Math.min(...values)
    expect([lines.length, spread(lines.map(({ fontSize }) => fontSize))]).toEqual([3, 0])
    expect(spread(lines.map(({ box }) => box.x))).toBeLessThan(3)
  })

  it('are heavier over a bold original', () => {
    const inkOver = (isBold: boolean) => {
      const screen = new GameScreen(300, 80, '#000')
      const block = write(screen, ['あたらしい武器'], 20, 26, isBold ? { isBold } : { font: 'heavy' })
      const painted = picture(translated(screen.frame(), [block], ['New weapon']), { frame: screen.frame() })
      return coloursOf(painted).reduce((ink, colour) => ink + (colour & 255), 0)
    }
    expect(inkOver(true) / inkOver(false)).toBeGreaterThan(1.2)
  })

  it('stay light on a coloured button, and are hyphenated rather than tiny', () => {
    const screen = new GameScreen(200, 100, '#fff').panel({ x: 68, y: 30, width: 64, height: 40 }, '#ff8a3c')
    const blocks = [write(screen, ['購入'], 76, 38), write(screen, ['12'], 20, 38), write(screen, ['34'], 136, 38)]
    const scene = translated(screen.frame(), blocks, ['Purchaseable'])
    expect(distance(textColours(scene.blocks[0]!.appearance, false).fill, 0xffffff)).toBeLessThan(20)
    expect(renderScene(scene).painted[0]!.lines.map(({ text }) => text)).toEqual(['Pur-', 'chaseable'])
  })

  it('follow a slant, and hide the original along it', () => {
    const screen = new GameScreen(400, 300, '#e8dcc0').turned(30)
    const upright = write(screen, ['この先は危険です'], 104, 138, { colour: '#000' })
    const place = { box: turnBox(upright.box, { x: 200, y: 150 }, 30), slant: { ...upright.box, degrees: 30 } }
    const block = { ...upright, ...place, lines: [{ ...upright.lines[0]!, ...place }] }
    const frame = screen.frame()
    const darkPoints = (text: string) =>
      coloursOf(picture(translated(frame, [block], [text]), { frame })).flatMap((colour, i) =>
        distance(colour, 0xe8dcc0) > 40
          ? [turnPoint({ x: i % 400, y: Math.floor(i / 400) }, { x: 200, y: 150 }, -30)]
          : [],
      )
    expect(darkPoints('\u200d')).toEqual([])
    const letters = union(darkPoints('Danger lies ahead').map((point) => ({ ...point, width: 0, height: 0 })))
    expect([letters.width > 6 * SIZE, letters.height < 1.2 * SIZE]).toEqual([true, true])
  })

  it('run across a vertical original, in whole words', () => {
    const frame = new GameScreen(400, 300, '#eee')
      .columns(['山の奥の小さな村'], 200, 40, { size: SIZE, colour: '#000' })
      .frame()
    const line = { text: '山の奥の小さな村', confidence: 1, box: { x: 196, y: 36, width: 32, height: 200 } }
    const scene = translated(
      frame,
      [{ ...line, lines: [line], direction: 'vertical' }],
      ['A small village in the mountains'],
    )
    const { lines } = renderScene(scene).painted[0]!
    expect(lines.map(({ text }) => text).join(' ')).toBe('A small village in the mountains')
    expect(lines[0]!.fontSize).toBeGreaterThan(0.6 * SIZE)
  })

  it('start from the right in Arabic', () => {
    const { block, frame } = dialogue()
    expect(Math.abs(right(lettersOf(translated(frame, [block], ['لا تخرج'], 'ar'))) - right(block.box))).toBeLessThan(
      SIZE,
    )
  })

  it('wrap Chinese without spaces, and never before its punctuation', () => {
    const { block, frame } = dialogue()
    const text = '北边的森林里有怪物，晚上千万不要出门。'.repeat(2)
    const lines = renderScene(translated(frame, [block], [text], 'zh-Hans')).painted[0]!.lines.map((line) => line.text)
    expect([lines.length > 1, lines.join(''), lines.filter((line) => /^[，。]/.test(line))]).toEqual([true, text, []])
  })

  it('never leave the frame or touch another block, and lose no word without saying so', () => {
    const cell = fc.record({
      x: fc.nat(2),
      y: fc.nat(7),
      length: fc.integer({ min: 1, max: 6 }),
      text: fc.lorem({ maxCount: 30 }),
    })
    const cells = fc.uniqueArray(cell, { minLength: 1, maxLength: 8, selector: ({ x, y }) => `${x},${y}` })
    fc.assert(
      fc.property(cells, fc.constantFrom(0.5, 1, 2), (items, textScale) => {
        const screen = new GameScreen(480, 300, '#234')
        const blocks = items.map(({ x, y, length }) => write(screen, ['語'.repeat(length)], 4 + 160 * x, 4 + 37 * y))
        const scene = translated(
          screen.frame(),
          blocks,
          items.map(({ text }) => text),
        )
        const { painted } = renderScene(scene, { look: lookSchema.parse({ textScale }) })
        const bare = (text: string) => text.replace(/[ -]/g, '')
        expect(painted).toHaveLength(items.length)
        for (const { index, lines } of painted) {
          const [shown, whole] = [bare(lines.map(({ text }) => text).join('')), bare(items[index]!.text)]
          expect(shown).toBe(lines.at(-1)!.isShortened ? `${whole.slice(0, shown.length - 1)}…` : whole)
        }
        const areas = painted.map(({ lines }) => union(lines.map(({ box }) => box)))
        expect(areas.every((box) => isInside(box, wholeBox(scene)))).toBe(true)
        expect(areas.some((a, i) => areas.slice(0, i).some((b) => overlapArea(a, b) > 0.01))).toBe(false)
      }),
      { seed: 1, numRuns: 40 },
    )
  })
})

describe('a scene', () => {
  it('paints a block the same after it is cloned and moved', () => {
    const { block, frame } = dialogue()
    const scene = translated(frame, [block], ['Stay inside.'])
    const moved = structuredClone(scene)
    moved.blocks[0]!.box = shift(block.box, { x: 5, y: -90 })
    expect(renderScene(moved).painted[0]!.box).toEqual(shift(renderScene(scene).painted[0]!.box, { x: 5, y: -90 }))
  })

  it('labels word-by-word text once, on a bare part of its box', () => {
    const { block, frame } = dialogue()
    const labelOf = (translator: string) =>
      renderScene(translated(frame, [block], ['North forest'], 'en', { translator })).painted[0]!.label
    expect(labelOf('nllb')).toBeUndefined()
    expect(isInside(labelOf('dictionary')!, PANEL)).toBe(true)

    const screen = new GameScreen(200, 110, '#024')
    const items = ['道具', '魔法', '装備'].map((text, i) => write(screen, [text], 8, 8 + 34 * i))
    const counter = write(screen, ['120'], 120, 76)
    const scene = translated(screen.frame(), [...items, counter], ['Tool bag', 'Sorcery', 'Gear'], 'en', {
      translator: 'dictionary',
    })
    const { painted } = renderScene(scene)
    const labels = painted.flatMap(({ label }) => label ?? [])
    const taken = [counter, ...painted.flatMap(({ lines }) => lines)]
    expect([labels.length, taken.filter(({ box }) => overlapArea(box, labels[0]!) > 0)]).toEqual([1, []])
  })

  it('marks a block that has a warning', () => {
    const { block, frame } = dialogue()
    const hasAmber = (extra: object) =>
      coloursOf(picture(translated(frame, [block], ['Stay'], 'en', extra), { scale: 2 })).includes(0xffb020)
    expect([hasAmber({}), hasAmber({ warning: 'cut short' })]).toEqual([false, true])
  })

  it('shows the original in smaller letters when asked', () => {
    const { block, frame } = dialogue()
    const { lines } = renderScene(translated(frame, [block], ['Stay']), {
      look: lookSchema.parse({ showOriginal: true }),
    }).painted[0]!
    expect(lines.map(({ text }) => text)).toEqual(['Stay', block.text])
    expect(lines[1]!.fontSize).toBeLessThan(lines[0]!.fontSize)
  })
})
