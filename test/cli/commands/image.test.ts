import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { imageCommand } from '../../../src/cli/commands/image.ts'
import { centre } from '../../../src/core/maths/geometry.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { runCli } from '../../support/run-cli.ts'
import { tempFolder } from '../../support/temp-folder.ts'

const png = new GameScreen(420, 200, '#124')
  .text('宝箱', 30, 24, { size: 32 })
  .text('4800', 280, 140, { size: 32 })
  .png()

function setUp(...names: string[]) {
  const folder = tempFolder()
  for (const name of names) {
    mkdirSync(join(folder, name, '..'), { recursive: true })
    writeFileSync(join(folder, name), png)
  }
  const at = (name: string) => join(folder, name)
  return { at, image: (...args: string[]) => runCli(imageCommand, args, { KASANE_HOME: at('home') }) }
}

it('prints blocks as JSON, and writes a picture in which the translation can be read', async () => {
  const { at, image } = setUp('画面.jpg')
  const { code, jsonLines } = await image(at('画面.jpg'), '--json', '--out', at('new/out.png'), '--scale', '2')
  const [result] = jsonLines()
  expect(code).toBe(0)
  expect(result).toMatchObject({
    file: at('画面.jpg'),
    width: 420,
    height: 200,
    blocks: [
      {
        text: '宝箱',
        direction: 'horizontal',
        translation: expect.stringMatching(/treasure/i),
        lines: [{ text: '宝箱' }],
      },
      { text: '4800', translation: null, translator: null },
    ],
  })
  expect(result.timings.total).toBeGreaterThanOrEqual(result.timings.decode + result.timings.read)

  const again = await image(at('new/out.png'), '--from', 'en', '--translator', 'none')
  expect(again.stdout).toContain(result.blocks[0].translation)
  expect(again.stdout).toContain('4800')
})

it('reads only a region, and gives boxes in pixels of the whole picture', async () => {
  const { at, image } = setUp('a.png')
  const { jsonLines } = await image(at('a.png'), '--json', '--translator', 'none', '--region', '250,120,900,900')
  const [block, ...others] = jsonLines()[0].blocks
  expect([block.text, others]).toEqual(['4800', []])
  expect(Math.abs(centre(block.box).x - 316) + Math.abs(centre(block.lines[0].box).y - 156)).toBeLessThan(6)
})

it('goes on after a bad file, and exits with 1', async () => {
  const { at, image } = setUp('good.png')
  writeFileSync(at('empty.png'), '')
  const { code, jsonLines, stderr } = await image(
    at('empty.png'),
    at('missing.png'),
    at(''),
    at('good.png'),
    '--json',
    '--translator',
    'none',
  )
  expect(code).toBe(1)
  expect(jsonLines().map(({ error }) => error?.split('.')[0])).toEqual([
    'The file is empty',
    'There is no such file',
    'It is a folder',
    undefined,
  ])
  expect(stderr.trim().split('\n')).toHaveLength(3)
})

it('gives each picture a name of its own in a folder, and never that of an input', async () => {
  const { at, image } = setUp('a/shot.png', 'b/shot.png')
  expect((await image(at('a/shot.png'), at('b/shot.png'), '--out', at('a'))).code).toBe(0)
  expect(readdirSync(at('a')).sort()).toEqual(['shot-2.png', 'shot-3.png', 'shot.png'])
  expect(readFileSync(at('a/shot.png')).equals(png)).toBe(true)
})

it('refuses a wrong call with exit code 2 and the reason', async () => {
  const { at, image } = setUp('a.png', 'b.png')
  symlinkSync(at(''), at('link'), 'junction')
  const calls = [
    [['--out', at('link/a.png')], 'overwrite an input'],
    [[at('b.png'), '--out', at('one.png')], 'Give --out a folder'],
    [['--out', at('out.gif')], 'does not write .gif'],
    [['--region', '1,2,3'], 'X,Y,W,H'],
    [['--min-confidence', '80'], 'from 0 to 1'],
    [['--ocr', 'other'], 'paddle, tesseract'],
    [['--ocr-dictionary', 'list.txt'], '--ocr-model'],
  ] as const
  for (const [args, reason] of calls) {
    expect(await image(at('a.png'), ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) })
  }
})

it('explains what each stage saw, and what it dropped and why', async () => {
  const { at, image } = setUp('a.png')
  expect((await image(at('a.png'), '--explain', at('why'), '--min-confidence', '1')).code).toBe(0)
  const { found, lines, dropped } = JSON.parse(readFileSync(at('why/explanation.json'), 'utf8'))
  expect(found[0].things).toContainEqual(expect.objectContaining({ kind: 'row' }))
  expect(lines[0].readings).toContainEqual(expect.objectContaining({ by: 'PP-OCR', text: '宝箱' }))
  expect(dropped).toContainEqual(
    expect.objectContaining({ text: '宝箱', reason: expect.stringContaining('confidence') }),
  )
  expect(readdirSync(at('why'))).toEqual(expect.arrayContaining([found[0].picture, lines[0].picture]))
})
