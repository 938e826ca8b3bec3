import { describe, expect, it } from 'vitest'
import { centre, inflate, shift, union } from '../../../src/core/maths/geometry.ts'
import { lookSchema } from '../../../src/core/paint/look.ts'
import { PlaceStyles } from '../../../src/core/paint/place-styles.ts'
import { distance } from '../../../src/core/picture/colour.ts'
import type { Scene } from '../../../src/core/scene/scene.ts'
import type { Block } from '../../../src/core/text/text-block.ts'
import { renderScene } from '../../../src/engine/picture/render-scene.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { coloursOf, isInside, picture, translated, write } from '../../support/painting.ts'

const looksOf = (scene: Scene) =>
  renderScene(scene).painted.map(({ style, lines }) => ({ ...style, size: lines[0]!.fontSize }))

describe('one place', () => {
  const BOX = { x: 0, y: 260, width: 800, height: 140 }
  const overMap = (seed: number) => new GameScreen(800, 400).scenery(seed).panel(BOX, 'rgba(0,0,0,0.72)')

  it('keeps its style from line to line, whatever shows through its box', () => {
    const styles = new PlaceStyles()
    const speeches = [
      ['やあ、兄さん、お帰りなさい。'],
      ['うむ。'],
      ['北の森には魔物がいる。', '夜は外へ出るな。'],
      ['それだけですか？気持ちは分かりますが、でも今は違う。'],
    ]
    const looks = speeches.flatMap((rows, seed) => {
      const screen = overMap(seed + 1)
      const block: Block = { ...write(screen, rows, 160, 300, { size: 18, font: 'heavy' }), role: 'speech' }
      return looksOf(styles.steady(translated(screen.frame(), [block], ['Welcome home, brother.'])))
    })
    expect(looks).toEqual(speeches.map(() => looks[0]))
    expect(looks[0]).toMatchObject({ align: 'left', isBold: false })
  })

  it('is painted the same in ten presses, though the reader’s boxes differ', () => {
    const styles = new PlaceStyles()
    const presses = Array.from({ length: 10 }, (_, press) => {
      const screen = overMap(press + 1)
      const blocks = ['騎士', '人間', '突撃'].map((text, row) => {
        const block = write(screen, [text], 40, 280 + 30 * row, { size: 15, font: 'heavy' })
        const box = shift(inflate(block.box, ((press + row) % 3) - 1), { x: press % 2, y: (press % 3) - 1 })
        return { ...block, box, lines: [{ ...block.lines[0]!, box }] }
      })
      const scene = styles.steady(translated(screen.frame(), blocks, ['Knight', 'Human', 'Charge']))
      return [looksOf(scene), renderScene(scene).painted.map(({ lines }) => lines[0]!.box.x.toFixed(1))]
    })
    expect(presses).toEqual(presses.map(() => presses[0]))
  })

  it('learns that it is centred from two lines of different lengths', () => {
    const styles = new PlaceStyles()
    const aligns = ['北の森には魔物がいる。', '逃げろ！', '早く逃げろ'].map((text) => {
      const screen = new GameScreen(800, 200, '#123')
      const block: Block = { ...write(screen, [text], 200, 80, { align: 'center' }), role: 'speech' }
      return looksOf(styles.steady(translated(screen.frame(), [block], ['Run!'])))[0]!.align
    })
    expect(aligns.slice(1)).toEqual(['centre', 'centre'])
  })
})

it('a coloured term or value keeps its colour, and no other word takes it', () => {
  const screen = new GameScreen(640, 100, '#000')
  const block = write(screen, ['　　は　　を見つけた'], 20, 36)
  screen.text('魔剣', 20, 36, { size: 24, colour: '#f44' }).text('５０', 92, 36, { size: 24, colour: '#4f4' })
  const text = '魔剣は５０を見つけた'
  const read = { ...block, text, lines: [{ ...block.lines[0]!, text }] }
  const terms = [{ source: '魔剣', target: 'Dark Blade' }]
  const coloursIn = (translation: string) => {
    const painted = coloursOf(
      picture(translated(screen.frame(), [read], [translation], 'en', { terms }), { frame: screen.frame() }),
    )
    return [0xff4444, 0x44ff44, 0xffffff].map((wanted) => painted.some((colour) => distance(colour, wanted) < 30))
  }
  expect(coloursIn('The dark blade found 50')).toEqual([true, true, true])
  expect(coloursIn('The sword found 500')).toEqual([false, false, true])
})

describe('on a 1080p screen', () => {
  function label(width: number, text: string, textScale = 1) {
    const screen = new GameScreen(1920, 1080, '#543').panel({ x: 100, y: 100, width, height: 34 }, '#111', '#fff')
    const scene = translated(screen.frame(), [write(screen, ['騎士'], 110, 109, { size: 16 })], [text])
    return renderScene(scene, { look: lookSchema.parse({ textScale }) }).painted[0]!.lines
  }

  it('a label uses the free room, and follows the user’s size', () => {
    const [usual, larger] = [1, 1.3].map((scale) => label(300, 'Knight of the realm', scale)[0]!)
    expect([usual!.text, usual!.fontSize >= 14, larger!.fontSize / usual!.fontSize > 1.2]).toEqual([
      'Knight of the realm',
      true,
      true,
    ])
  })

  it('a word in a narrow room is shortened, and not stacked letter by letter', () => {
    const screen = new GameScreen(1920, 1080, '#543').panel({ x: 100, y: 100, width: 40, height: 200 }, '#111', '#fff')
    const scene = translated(screen.frame(), [write(screen, ['分'], 110, 180, { size: 18 })], ['Strength'])
    expect(renderScene(scene).painted[0]!.lines).toMatchObject([{ text: expect.stringMatching(/^S.*…$/) }])
  })

  it('a label that cannot fit is shortened, and stays legible', () => {
    expect(label(90, 'Knight of the northern realm')).toMatchObject([
      {
        text: expect.stringMatching(/^Knight.*…$/),
        isShortened: true,
        fontSize: expect.toSatisfy((size) => size >= 13.5),
      },
    ])
  })
})

it('a long German word is hyphenated between syllables, inside its bubble', () => {
  const [screen, bubble] = [new GameScreen(400, 400, '#567'), { x: 130, y: 40, width: 140, height: 290 }]
  const { x, y } = centre(bubble)
  screen.context.fillStyle = '#fff'
  screen.context.beginPath()
  screen.context.ellipse(x, y, bubble.width / 2, bubble.height / 2, 0, 0, 2 * Math.PI)
  screen.context.fill()
  const texts = ['速度制限を', '守りなさい']
  screen.columns(texts, 204, 110, { size: 26, colour: '#000' })
  const lines = texts.map((text, i) => ({
    text,
    confidence: 1,
    box: { x: 200 - 42 * i, y: 106, width: 34, height: 138 },
  }))
  const block: Block = { text: texts.join(''), lines, box: union(lines.map(({ box }) => box)), direction: 'vertical' }
  const set = renderScene(translated(screen.frame(), [block], ['Geschwindigkeitsbegrenzung beachten!'], 'de'))
    .painted[0]!.lines
  expect(set.map(({ text }) => text).join('|')).toMatch(
    /^Ge(-\|)?schwin(-\|)?dig(-\|)?keits(-\|)?be(-\|)?gren(-\|)?zung[ |]be(-\|)?achten!$/,
  )
  expect(set.every(({ box, fontSize }) => isInside(box, bubble) && fontSize > 14)).toBe(true)
})
