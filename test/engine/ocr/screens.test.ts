import { describe, expect, it } from 'vitest'
import { cropFrame, type Frame } from '../../../src/core/picture/frame.ts'
import { area, bottom, right } from '../../../src/core/maths/geometry.ts'
import { zoomFor } from '../../../src/core/ocr/finding/zooms.ts'
import { enlarged, GameScreen, throughCaptureCard } from '../../support/game-screen.ts'
import { sharedReader } from '../../support/shared-reader.ts'

const reader = sharedReader()
const texts = async (frame: Frame, from = 'ja') => (await reader().read(frame, from)).blocks.map(({ text }) => text)

const SPEECH = ['北の森には魔物がいる。', '夜は外へ出るな。']
const SENTENCE = SPEECH.join('')

const consoleFrame = () =>
  new GameScreen(224, 144, '#306230')
    .panel({ x: 6, y: 90, width: 212, height: 48 }, '#101060', '#fff')
    .text(SPEECH, 14, 95, { size: 16, font: 'dot', pitch: 20 })
    .frame()

const dialogue = (width: number, height: number, size: number) =>
  new GameScreen(width, height)
    .scenery()
    .panel({ x: width / 4, y: height * 0.72, width: width / 2, height: 4.5 * size }, 'rgba(10,10,40,0.7)', '#ccd')
    .text(SPEECH, width / 4 + size, height * 0.72 + size, { size })
    .frame()

describe('any size of screen', () => {
  it.each([
    ['a console frame', () => consoleFrame()],
    ['a console frame with hard pixels', () => enlarged(consoleFrame(), 5)],
    ['a console frame with scanlines', () => enlarged(consoleFrame(), 4, { scanlines: true })],
    ['a translucent box at 4K', () => dialogue(3840, 2160, 64)],
    ['an ultrawide screen', () => dialogue(3440, 1440, 40)],
    ['a washed-out, compressed capture', () => throughCaptureCard(dialogue(1280, 720, 26))],
  ])('reads %s', async (_, draw) => {
    expect(await texts(await draw())).toEqual([SENTENCE])
  })

  it.each([20, 56])('reads a strip that is barely taller than its %i-pixel text', async (size) => {
    const strip = new GameScreen(1600, size + 6, '#223').text(SENTENCE, 3, 3, { size })
    expect(await texts(strip.frame())).toEqual([SENTENCE])
  })

  it('finds small subtitles on a large screen', async () => {
    const screen = new GameScreen(1920, 1080)
      .scenery(5)
      .text(SENTENCE, 960, 960, { size: 20, outline: '#000', align: 'center' })
    expect(await texts(screen.frame())).toEqual([SENTENCE])
  })

  it('looks at far fewer pixels for a dialogue box than for the screen that it is on', () => {
    const cost = (width: number, height: number) => area({ width, height }) * zoomFor('finder', { width, height }) ** 2
    expect(cost(1400, 280) / cost(1920, 1080)).toBeLessThan(0.2)
  })

  it('reads a crop round a block as it read the whole screen', async () => {
    expect(await texts(cropFrame(dialogue(1280, 720, 26), { x: 330, y: 530, width: 340, height: 100 }))).toEqual([
      SENTENCE,
    ])
  })

  it.each([
    [1, 1],
    [3000, 2],
    [2, 900],
  ])('finds nothing in a picture of %ix%i', async (width, height) => {
    expect(await texts(new GameScreen(width, height).frame())).toEqual([])
  })
})

describe('kinds of text', () => {
  it('keeps the spaces of kana-only text in an 8-pixel font', async () => {
    const screen = new GameScreen(256, 224).text('おしろの　みなみに　まちが　あります。', 16, 170, {
      size: 8,
      font: 'misaki',
    })
    expect(await texts(screen.frame())).toEqual(['おしろの みなみに まちが あります。'])
  })

  it('joins voicing marks that stand on a row of their own', async () => {
    const style = { size: 8, font: 'misaki' } as const
    const screen = new GameScreen(256, 224).text('かきをてにいれたそ', 16, 170, style)
    for (const cell of [1, 8]) screen.text('゛', 16 + 8 * cell + 4, 167, style)
    expect(await texts(enlarged(screen.frame(), 3))).toEqual(['かぎをてにいれたぞ'])
  })

  it('reads an outlined subtitle over scenery, and boxes it', async () => {
    const screen = new GameScreen(1280, 720)
      .scenery(2)
      .text('橋を渡れば村に着く', 400, 600, { size: 40, outline: '#000' })
    const { blocks } = await reader().read(screen.frame(), 'ja')
    expect(blocks.map(({ text }) => text)).toEqual(['橋を渡れば村に着く'])
    const { box } = blocks[0]!
    const misses = [box.x - 400, box.y - 600, right(box) - 760, bottom(box) - 640].map(Math.abs)
    expect(Math.max(...misses)).toBeLessThan(16)
  })

  it('reads columns from right to left, with their stops', async () => {
    const columns = ['昔々、山の奥に小さな', '村がありました。誰も', 'その名を知りません。']
    const screen = new GameScreen(640, 480, '#f4ecd8').columns(columns, 420, 60, {
      size: 32,
      colour: '#222',
      font: 'serif',
    })
    const { blocks } = await reader().read(screen.frame(), 'ja')
    expect(blocks).toMatchObject([{ direction: 'vertical', text: columns.join('') }])
  })

  it('keeps a name, its speech and each menu item apart, and leaves out the cursor', async () => {
    const screen = new GameScreen(960, 540, '#123')
      .text(['たたかう', '魔法', 'アイテム', '逃げる'], 90, 40, { size: 28 })
      .cursor(58, 44, 22)
      .text(['村長', '「旅の方、どうか娘を', '助けてください」'], 60, 360, { size: 28 })
    expect(await texts(screen.frame())).toEqual([
      'たたかう',
      '魔法',
      'アイテム',
      '逃げる',
      '村長',
      '「旅の方、どうか娘を助けてください」',
    ])
  })

  it('parts choices that stand in one row', async () => {
    expect(await texts(new GameScreen(640, 360).text('はい　　いいえ', 200, 200, { size: 24 }).frame())).toEqual([
      'はい',
      'いいえ',
    ])
  })

  it('finds no text in scenery or a brick wall', async () => {
    const wall = new GameScreen(256, 224, '#333')
    for (let i = 0; i < 500; i++) {
      const row = Math.floor(i / 17)
      wall.panel({ x: (i % 17) * 16 - (row % 2) * 8, y: row * 8, width: 15, height: 7 }, '#a53')
    }
    expect([await texts(wall.frame()), await texts(new GameScreen(960, 540).scenery(9).frame())]).toEqual([[], []])
  })

  it.each([54, 28, 10])('reads text %i pixels high in a crop of a screen', async (size) => {
    const crop = new GameScreen(800, 128, '#141a45').text(SPEECH[0]!, 64, 32, { size }).frame()
    expect((await reader().read({ ...crop, cutFrom: { width: 1280, height: 720 } }, 'ja')).blocks).toMatchObject([
      { text: SPEECH[0] },
    ])
  })

  it('gives the same blocks in two steps as in one, also for calls that overlap', async () => {
    const frame = consoleFrame()
    const [whole, boxes] = await Promise.all([reader().read(frame, 'ja'), reader().detect(frame)])
    expect(await reader().recognise(frame, boxes, 'ja')).toEqual(whole)
  })
})

describe('languages', () => {
  it.each([
    ['ja', ['この先は危険です。', '準備はいいですか'], ''],
    ['zh-Hans', ['前面的森林里有怪物，', '请你们一定要小心。'], ''],
    ['ko', ['북쪽 숲에는 괴물이', '살고 있다고 합니다.'], ' '],
    ['ru', ['В северном лесу', 'водятся чудовища.'], ' '],
    ['fr', ['Vous ne pouvez pas entrer', 'dans la forêt ce soir.'], ' '],
  ])('reads %s when told to, and finds it by itself', async (language, lines, glue) => {
    const frame = new GameScreen(520, 130, '#203040').text(lines, 24, 22, { size: 30 }).frame()
    const expected = { language, blocks: [{ text: lines.join(glue) }] }
    expect(await reader().read(frame, language)).toMatchObject(expected)
    expect(await reader().read(frame, 'auto')).toMatchObject(expected)
  })

  it.each([
    ['ko', '잠깐만... 오늘은 바람이 많이 부네.'],
    ['ru', 'Мы долго шли по дороге, и он очень устал.'],
    ['es', 'Cuidado! El jefe ya viene por aquí!'],
  ])('reads the dots, rings and marks of a fine font as they are (%s: %s)', async (language, text) => {
    const screen = new GameScreen(760, 100, '#203040').text(text, 24, 30, { size: 22, font: 'serif' })
    expect(await texts(screen.frame(), language)).toEqual([text])
  })

  it('mends a Korean word that was wrapped before its ending', async () => {
    const screen = new GameScreen(520, 130, '#203040').text(
      ['우리는 숲에서 길을 잃었습', '니다. 도와주세요.'],
      24,
      22,
      { size: 30 },
    )
    expect(await texts(screen.frame(), 'ko')).toEqual(['우리는 숲에서 길을 잃었습니다. 도와주세요.'])
  })

  it('keeps a row of buttons apart, though some end in a point', async () => {
    const buttons = ['Retour', 'Journal', 'Sauv. rapide', 'Charg. R.', 'Préf.', 'Quitter']
    const screen = new GameScreen(640, 100, '#203040')
    let x = 24
    for (const button of buttons) x += screen.text(button, x, 40, { size: 15 }).context.measureText(button).width + 20
    expect(await texts(screen.frame(), 'fr')).toEqual(buttons)
  })

  it('reads an English name on a Russian screen as English', async () => {
    const screen = new GameScreen(520, 200)
      .text('Wolfgang', 24, 20, { size: 30 })
      .text('Пора домой.', 24, 130, { size: 30 })
    expect(await texts(screen.frame(), 'ru')).toEqual(['Wolfgang', 'Пора домой.'])
  })
})
