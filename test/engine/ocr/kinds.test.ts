// Each kind of layout and of text that games have, drawn and then read with the real models.
import { describe, expect, it } from 'vitest'
import type { Frame } from '../../../src/core/picture/frame.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { sharedReader } from '../../support/shared-reader.ts'

const reader = sharedReader()
const blocksOf = async (screen: { frame(): Frame }, from = 'ja') => (await reader().read(screen.frame(), from)).blocks
const texts = async (...given: Parameters<typeof blocksOf>) => (await blocksOf(...given)).map(({ text }) => text)

const size = 24
const INSIDE = { x: 12, y: 12, width: 616, height: 216 }
const box = () => new GameScreen(640, 240, '#354').panel(INSIDE, '#14205c', '#eee')

function bubble(lines: string[], isBold = false) {
  const screen = new GameScreen(480, 300, '#465')
  screen.context.fillStyle = '#fff'
  screen.context.beginPath()
  screen.context.ellipse(240, 150, 200, 110, 0, 0, 2 * Math.PI)
  screen.context.fill()
  return screen.text(lines, 240, 100, { size, colour: '#000', align: 'center', pitch: 34, isBold })
}

describe('grouping', () => {
  it('keeps choices that end in full stops apart', async () => {
    const choices = ['扉を開けてみる。', 'ここで朝を待とう。', '来た道を引き返す。']
    const blocks = await blocksOf(box().text(choices, 80, 40, { size, pitch: 40 }).cursor(46, 82, 20))
    expect(blocks).toMatchObject(choices.map((text) => ({ text, role: 'choice' })))
  })

  it.each([
    ['小雨', '真的？'],
    ['我', '啊？'],
    ['老师', '当然！'],
  ])('keeps the tinted name %s apart from the short, indented remark %s', async (name, remark) => {
    const screen = box().text(name, 36, 36, { size: 28, colour: '#c8ffc8' }).text(remark, 58, 76, { size })
    expect(await texts(screen, 'zh-Hans')).toEqual([name, remark])
  })

  it.each([
    ['the lines of a chat', ['ユウ：誰か手伝ってくれませんか', 'のあ：いいよ今から行く', 'ユウ：広場で待ってます']],
    ['bulleted notes', ['・報酬は一日に一回だけ受け取れます', '・この操作は取り消せません']],
    ['a name that ends like a particle, and its speech', ['まこと', '今日の放課後、少し時間ある？']],
    ['commands that end like a clause', ['はじめから', 'つづきから', 'オプション']],
  ])('keeps apart %s', async (_, lines) => {
    const bare = (text: string) => text.normalize('NFKC').replace(/[・\s]/g, '')
    expect((await texts(box().text(lines, 36, 36, { size }))).map(bare)).toEqual(lines.map(bare))
  })

  it.each([
    ['ja', '僕', 'はい？'],
    ['ja', 'アリサ', 'あのね…'],
    ['zh-Hans', '我', '啊？'],
  ])('keeps a name apart from a short remark: %s %s %s', async (from, name, remark) => {
    const screen = box().text(name, 40, 36, { size: 30, colour: '#ccf' }).text(remark, 68, 80, { size: 22 })
    expect((await blocksOf(screen, from)).map(({ text }) => text.normalize('NFKC'))).toEqual(
      [name, remark].map((text) => text.normalize('NFKC')),
    )
  })

  it('joins nothing across two cards, and keeps a heading from its description', async () => {
    const screen = new GameScreen(480, 280, '#222')
    const cards = [
      ['炎の剣', '攻撃した敵をまれに', 'やけど状態にする'],
      ['鋼の盾', '受けるダメージを少し', 'だけ減らす'],
    ]
    for (const [i, [title = '', ...lines]] of cards.entries()) {
      screen.panel({ x: 20, y: 12 + 130 * i, width: 270, height: 122 }, '#3a2c20', '#caa')
      screen
        .text(title, 36, 22 + 130 * i, { size: 27, colour: '#fc6' })
        .text(lines, 36, 64 + 130 * i, { size: 22, pitch: 31 })
    }
    expect(await texts(screen)).toEqual(cards.flatMap(([title, ...lines]) => [title, lines.join('')]))
  })

  it('parts a label from its value', async () => {
    const screen = box().text(['攻撃力', '素早さ'], 40, 40, { size }).text(['128', '45'], 170, 40, { size })
    expect((await blocksOf(screen)).map(({ text, role }) => `${text} ${role}`)).toEqual([
      '攻撃力 label',
      '128 number',
      '素早さ label',
      '45 number',
    ])
  })

  it('parts a row of buttons, and a row of key hints', async () => {
    const [buttons, hints] = [
      ['ロールバック', 'ヒストリー', 'スキップ', 'オート'],
      ['決定', '戻る', '並べ替え'],
    ]
    const screen = box().text(buttons.join('　 '), 30, 40, { size })
    for (const [i, hint] of hints.entries())
      screen.button('ABY'.charAt(i), 60 + 110 * i, 170, size).text(hint, 94 + 110 * i, 170, { size })
    expect(await texts(screen)).toEqual([...buttons, ...hints])
  })

  it('joins the two lines of a label', async () => {
    const screen = new GameScreen(400, 200, '#354').panel({ x: 110, y: 60, width: 170, height: 80 }, '#b42', '#fff')
    expect(await texts(screen.text(['プレゼント', 'ボックス'], 195, 72, { size, align: 'center', pitch: 29 }))).toEqual(
      ['プレゼントボックス'],
    )
  })

  it('joins the short lines of a bubble', async () => {
    const lines = ['오늘은', '날씨가 좋아서', '산책하고 싶어요.']
    expect(await texts(bubble(lines), 'ko')).toEqual([lines.join(' ')])
  })

  it('makes a word in bold capitals whole, and takes none of its letters for a button', async () => {
    const screen = bubble(['NOBODY HAS SEEN', 'THE DUN-', 'GEON AND LIVED!'], true)
    expect(await texts(screen, 'en')).toEqual(['NOBODY HAS SEEN THE DUNGEON AND LIVED!'])
  })

  it('keeps a coloured word on its own row in its sentence', async () => {
    const screen = box().text('東の洞窟にある', 36, 36, { size }).text('月光の宝珠', 36, 72, { size, colour: '#fc4' })
    expect(await texts(screen.text('を持ってきてくれ。', 36, 108, { size }))).toEqual([
      '東の洞窟にある月光の宝珠を持ってきてくれ。',
    ])
  })
})

describe('reading', () => {
  function tinyButtons(buttons: string[], dimmed: string[], size: number) {
    const screen = new GameScreen(720, 120, '#2c1810')
    // A game that is scaled to its window blurs them.
    screen.context.filter = 'blur(0.6px)'
    let x = 30
    for (const button of buttons) {
      for (const character of button) {
        screen.text(character, x, 50, { size, colour: dimmed.includes(button) || character === '.' ? '#655' : '#aaa' })
        x += screen.context.measureText(character).width
      }
      x += 1.5 * size
    }
    return screen
  }

  it.each([13, 14, 16])('keeps the Latin letter of a tiny button (%i pixels)', async (size) => {
    const buttons = ['オート', 'セーブ', 'Q.セーブ', 'Q.ロード', 'Aボタン', 'B点']
    const letters = (text: string) => text.replace('.', '')
    expect((await texts(tinyButtons(buttons, [], size))).map(letters)).toEqual(buttons.map(letters))
  })

  it('adds no voicing marks or spaces to a row of buttons of which most are dimmed', async () => {
    const buttons = ['ロールバック', 'ヒストリー', 'スキップ', 'オート', 'ギャラリー']
    expect(await texts(tinyButtons(buttons, ['ロールバック', 'スキップ', 'ギャラリー'], 16))).toEqual(buttons)
  })

  it('finds small, dim labels', async () => {
    const screen = new GameScreen(960, 540, '#22262c').text('持ち物を整理する', 60, 40, { size: 30 })
    screen
      .text('図鑑', 700, 300, { size: 14, colour: '#5a6068' })
      .text('セーブ', 200, 460, { size: 14, colour: '#5a6068' })
    expect(await texts(screen)).toEqual(['持ち物を整理する', 'セーブ', '図鑑'])
  })

  it.each([1, 2, 5])('finds the whole of a grey menu over dimmed scenery, beside a bright rule (%i)', async (seed) => {
    const items = ['ギャラリー', 'クレジット', '操作方法', 'タイトルに戻る', 'ヘルプ', '終了']
    const screen = new GameScreen(1440, 900).scenery(seed).panel({ x: 0, y: 0, width: 1440, height: 900 }, '#000000d0')
    screen.panel({ x: 330, y: 200, width: 4, height: 560 }, '#f80')
    screen.text(items, 120, 320, { size: 22, pitch: 40, colour: '#4c4c4c' })
    expect(await texts(screen)).toEqual(items)
  })

  it('keeps a first letter in another colour', async () => {
    expect(
      await texts(box().text('魔', 40, 40, { size, colour: '#f84' }).text('導書を読む', 64, 40, { size })),
    ).toEqual(['魔導書を読む'])
  })

  it.each(['え', '何'])('reads a line that is only %s', async (text) => {
    expect(await texts(box().text(text, 40, 40, { size: 30 }))).toEqual([text])
  })

  it.each(['お', 'ね', 'へ'])('reads %s by itself in a crop round a subtitle', async (text) => {
    const style = { size: 32, font: 'heavy', isBold: true, outline: '#000' } as const
    const frame = {
      ...new GameScreen(200, 110, '#465').text(text, 80, 36, style).frame(),
      cutFrom: { width: 1280, height: 720 },
    }
    expect((await reader().read(frame, 'ja')).blocks).toMatchObject([{ text }])
  })

  it.each([-12, 25, -43])('reads text that slants by %i degrees', async (degrees) => {
    const lines = ['この先の橋は壊れていて、', '誰も渡ることができない。']
    const screen = new GameScreen(480, 420, '#e8dcc0').turned(degrees).text(lines, 90, 180, { size, colour: '#210' })
    const blocks = await blocksOf(screen)
    expect(blocks).toMatchObject([{ text: lines.join('') }])
    expect(Math.abs(blocks[0]!.slant!.degrees - degrees)).toBeLessThan(2)
  })

  it('reads half-width kana with their voicing marks', async () => {
    const items = ['ﾊﾞﾄﾙｱｯｸｽ', 'ﾌﾟﾗﾁﾅｼｰﾙﾄﾞ', 'ｺﾞｰﾙﾄﾞﾘﾝｸﾞ']
    expect(await texts(box().text(items, 40, 36, { size: 32, pitch: 54 }))).toEqual(
      items.map((item) => item.normalize('NFKC')),
    )
  })

  it('makes no number out of two that an arrow parts', async () => {
    const screen = box()
      .text('レベル', 40, 40, { size })
      .text('2', 160, 40, { size })
      .cursor(181, 45, 15, '#6cf')
      .text('2', 198, 40, { size })
    const read = (await texts(screen)).join('|')
    expect([read.includes('レベル'), read.includes('2'), read.includes('22')]).toEqual([true, true, false])
  })

  it('takes no plus sign or row of stars for a letter', async () => {
    const screen = box().text('難易度', 40, 40, { size }).text('★★★', 130, 40, { size, colour: '#fc3' })
    screen
      .panel({ x: 400, y: 160, width: 30, height: 4 }, '#fff')
      .panel({ x: 413, y: 147, width: 4, height: 30 }, '#fff')
    expect(await texts(screen)).toEqual(['難易度'])
  })

  it('keeps the place of a button in a sentence', async () => {
    const screen = box()
      .text('扉の前で', 40, 40, { size })
      .button('X', 138, 40, size)
      .text('を押すと開きます。', 168, 40, { size })
    expect(await texts(screen)).toEqual(['扉の前でⓍを押すと開きます。'])
  })

  it.each(['そうか…わかった。', 'えっと……君は……'])('counts the dots of %s', async (text) => {
    expect(await texts(box().text(text, 40, 40, { size: 28, font: 'serif' }))).toEqual([text])
  })

  it('keeps the dots that close a line over scenery', async () => {
    const text = '彼女は何も言わなかった。けれど…'
    const screen = new GameScreen(640, 240).scenery(4).panel(INSIDE, 'rgba(0,0,0,0.55)')
    expect(await texts(screen.text(text, 60, 100, { size: 22, colour: '#ccc' }))).toEqual([text])
  })

  it.each(['I have been waiting for you.', '我们一直在这里等你回来'])(
    'leaves "%s" out of the Japanese above it',
    async (second) => {
      const blocks = await blocksOf(box().text(['ずっと君を待っていた', second], 320, 80, { size, align: 'center' }))
      expect(blocks.map(({ text, foreign }) => [text, foreign])).toEqual([
        ['ずっと君を待っていた', undefined],
        [second, true],
      ])
    },
  )

  it.each([
    ['ko', 'MP를 20 소모하여 적을 공격합니다.'],
    ['ru', 'Нажмите Enter и получите 50 HP.'],
  ])('reads Latin words inside %s', async (language, text) => {
    expect(await texts(box().text(text, 36, 40, { size: 30 }), language)).toEqual([text])
  })
})
