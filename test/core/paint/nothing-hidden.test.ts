import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { boxFromEdges, inflate, type Box } from '../../../src/core/maths/geometry.ts'
import { distance } from '../../../src/core/picture/colour.ts'
import type { Frame } from '../../../src/core/picture/frame.ts'
import { composeScene } from '../../../src/core/scene/compose-scene.ts'
import type { Block } from '../../../src/core/text/text-block.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { coloursOf, picture, translated, write } from '../../support/painting.ts'

const WORDS = ['能力を推測する', '見る', '評価を調べる', '役立つ情報はある', '剣', '物品の取引', 'さようなら', '回復薬']
const NO_INK = '\u200d'

const share = (most: number) => fc.nat(10).map((tenths) => (most * tenths) / 10)
const row = fc.record({
  text: fc.constantFrom(...WORDS),
  colour: fc.constantFrom('#fff', '#fff', '#aaa', '#fd4', '#f66', '#6df'),
  fate: fc.constantFrom('translated', 'translated', 'waiting', 'missed'),
  hasIcon: fc.boolean(),
  hasValue: fc.boolean(),
  // How loose its box is, in font sizes.
  above: share(0.3),
  below: share(0.3),
})
const list = fc.record({
  size: fc.constantFrom(16, 22, 40),
  pitch: fc.constantFrom(1.07, 1.2, 1.5),
  paper: fc.constantFrom<(string | [string, string])[]>('#000', '#123', ['#248', '#012']),
  rows: fc.array(row, { minLength: 2, maxLength: 5 }),
  translation: fc.lorem({ maxCount: 8 }),
})
type List = typeof list extends fc.Arbitrary<infer Value> ? Value : never

/** With `withoutTranslated`, it holds only what must stay visible. */
function draw({ size, pitch, paper, rows }: List, withoutTranslated: boolean) {
  const screen = new GameScreen(14 * size, 10 * size)
  screen.panel({ x: 0, y: 0, width: 14 * size, height: 10 * size }, paper)
  const bare = screen.frame()
  const blocks = rows.flatMap(({ text, colour, fate, hasIcon, hasValue, above, below }, i): Block[] => {
    const [x, y, end] = [2 * size, Math.round(size * (1 + pitch * i)), (2 + text.length) * size]
    if (fate !== 'translated' || !withoutTranslated) screen.text(text, x, y, { size, colour })
    if (hasIcon) screen.button('A', x - 1.35 * size, y + 0.1 * size, 0.8 * size)
    if (hasValue) screen.text('58', end + 0.6 * size, y, { size })
    const box = boxFromEdges(x - 0.2 * size, y - above * size, end + 0.2 * size, y + (1 + below) * size)
    return fate === 'missed' ? [] : [{ text, box, direction: 'horizontal', lines: [{ text, box, confidence: 1 }] }]
  })
  return { bare, frame: screen.frame(), blocks }
}

function differences(a: Frame, b: Frame, least: number): boolean[] {
  const others = coloursOf(b)
  return coloursOf(a).map((colour, i) => distance(colour, others[i]!) > least)
}

const paint = (example: List, text: string) => {
  const { frame, blocks } = draw(example, false)
  const texts = example.rows.flatMap(({ fate }) =>
    fate === 'missed' ? [] : [fate === 'translated' ? text : undefined],
  )
  return picture(translated(frame, blocks, texts), { frame })
}

describe('on any list, however tight its rows and loose their boxes', () => {
  it('the ink of icons, values and rows with no translation stays as it was', () => {
    fc.assert(
      fc.property(list, (example) => {
        const { bare, frame: kept } = draw(example, true)
        const isInk = differences(bare, kept, 100)
        const erased = differences(kept, paint(example, example.translation), 80).filter((is, i) => is && isInk[i])
        // Where two rows touch, the tip of a stroke could belong to either.
        expect(erased.length).toBeLessThan(example.pitch < 1.1 ? 4 : 1)
      }),
      { seed: 1, numRuns: 80 },
    )
  })

  it('the ink of a translated row goes', () => {
    fc.assert(
      fc.property(list, (example) => {
        const left = differences(draw(example, true).frame, paint(example, NO_INK), 100).filter(Boolean)
        expect(left.length).toBe(0)
      }),
      { seed: 2, numRuns: 40 },
    )
  })
})

it('a box around two rows, of which one was read, is left alone, but one around tall letters is not', () => {
  const screen = new GameScreen(400, 200, '#000').text(['物品の取引', '評価を調べる'], 20, 20, { size: 20, pitch: 22 })
  screen.context.scale(1, 2)
  screen.text('評価を調べる', 20, 60, { size: 20 })
  const blocks = [17, 117].map((y): Block => {
    const line = { text: '評価を調べる', box: { x: 17, y, width: 126, height: 48 }, confidence: 1 }
    return { ...line, lines: [line], direction: 'horizontal' }
  })
  expect(translated(screen.frame(), blocks, []).blocks.map(({ translatable }) => translatable)).toEqual([false, true])
})

it('the side of a tight frame is not taken for a letter', () => {
  const screen = new GameScreen(240, 80, '#000')
  Object.assign(screen.context, { strokeStyle: '#a06838', lineWidth: 1 }).strokeRect(20.5, 20.5, 170, 19)
  const bare = screen.frame()
  screen.text('野営地の城', 24, 25, { size: 12 })
  const line = { text: '野営地の城', box: { x: 19, y: 21, width: 70, height: 21 }, confidence: 1 }
  const frame = screen.frame()
  const scene = translated(frame, [{ ...line, lines: [line], direction: 'horizontal' }], [NO_INK])
  expect(scene.blocks[0]!.appearance.glyphSize).toBeLessThan(15)
  expect(differences(bare, picture(scene, { frame }), 80).filter(Boolean)).toEqual([])
})

it('a glow goes with its letters', () => {
  const screen = new GameScreen(420, 120, '#345')
  const bare = screen.frame()
  Object.assign(screen.context, { shadowColor: '#4df', shadowBlur: 16 })
  const [block] = [1, 2, 3].map(() => write(screen, ['魔王の城へ潜入せよ'], 40, 40, { size: 36 }))
  const frame = screen.frame()
  expect(differences(bare, picture(translated(frame, [block!], [NO_INK]), { frame }), 26).filter(Boolean)).toEqual([])
})

describe('text beside a dialog', () => {
  const DIALOG = { x: 200, y: 60, width: 320, height: 200 }

  /** Whether a row is translated, when all of it but `seen` lies under a dialog. */
  function isTranslated(seen: Box, text: string, drawn: (screen: GameScreen) => unknown, border?: string) {
    const screen = new GameScreen(720, 320, '#222')
    drawn(screen)
    screen.panel(DIALOG, border ? '#222' : '#346', border)
    const line = { text, box: inflate(seen, 3), confidence: 1 }
    const block: Block = { ...line, lines: [line], direction: 'horizontal' }
    return composeScene(screen.frame(), [block], { from: 'ja', to: 'en' }).blocks[0]!.translatable
  }
  const at = (x: number, y: number) => (screen: GameScreen) => write(screen, ['安全な避難所に着いた'], x, y)

  it.each([undefined, '#fff'])('is left alone where the dialog cuts it off, with the border %s', (border) => {
    expect(isTranslated({ x: 90, y: 120, width: 108, height: 24 }, '安全な避', at(90, 120), border)).toBe(false)
    expect(isTranslated({ x: 522, y: 120, width: 118, height: 24 }, '所に着いた', at(400, 120), border)).toBe(false)
    expect(isTranslated({ x: 240, y: 48, width: 240, height: 11 }, '安全た避難所に着いた', at(240, 48), border)).toBe(
      false,
    )
  })

  it('is translated where it stands clear, inside the dialog, or whole on top of it', () => {
    const isWhole = (x: number, y: number) =>
      isTranslated({ x, y, width: 96, height: 24 }, '持ち物袋', (screen) => write(screen, ['持ち物袋'], x, y), '#fff')
    expect([isWhole(90, 120), isWhole(203, 120), isWhole(240, 35)]).toEqual([true, true, true])
  })
})
