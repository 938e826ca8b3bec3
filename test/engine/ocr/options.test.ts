import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import type { Frame } from '../../../src/core/picture/frame.ts'
import type { ReadOptions } from '../../../src/core/ocr/read-options.ts'
import { MODEL_FILES } from '../../../src/engine/ocr/model-files.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { readerWith } from '../../support/shared-reader.ts'
import { tempFolder } from '../../support/temp-folder.ts'

const line = (text: string) => new GameScreen(480, 70, '#124').text(text, 20, 18, { size: 32 }).frame()

async function texts(options: Partial<ReadOptions>, frame: Frame, from = 'ja') {
  const { blocks } = await (await readerWith(options)).read(frame, from)
  return blocks.map(({ text }) => text)
}

it('drops furigana unless asked to keep it', async () => {
  const frame = new GameScreen(520, 130, '#eed')
    .text('伝説の勇者が現れた。', 30, 60, { size: 40, colour: '#111' })
    .text('でんせつ', 30, 36, { size: 20, colour: '#111' })
    .frame()
  expect(await texts({}, frame)).toEqual(['伝説の勇者が現れた。'])
  expect(await texts({ keepFurigana: true }, frame)).toEqual(['でんせつ', '伝説の勇者が現れた。'])
})

it('reads only the characters of an allowlist', async () => {
  expect(await texts({ allowlist: '0123456789' }, line('所持金 4800'))).toEqual(['4800'])
})

it('drops lines below the minimum confidence', async () => {
  expect(await texts({ minConfidence: 1 }, line('宝箱を開けた'))).toEqual([])
})

it('reads with Tesseract and its bundled data when told to', async () => {
  expect(await texts({ engine: 'tesseract' }, line('宝箱を開けた'))).toEqual(['宝箱を開けた'])
  expect(await texts({ engine: 'tesseract' }, line('Open the gate'), 'en')).toEqual(['Open the gate'])
})

it('still reads when acceleration is asked for, and says so if it falls back', async () => {
  const notices: string[] = []
  const reader = await readerWith({ accelerate: true }, { onNotice: (text) => notices.push(text) })
  expect((await reader.read(line('宝箱を開けた'), 'ja')).blocks).toMatchObject([{ text: '宝箱を開けた' }])
  expect(notices.filter((notice) => !notice.startsWith('Reading on the CPU'))).toEqual([])
  expect(notices.length > 0 || process.platform !== 'linux').toBe(true)
})

it('refuses more lines or pixels than the limits, before reading any', async () => {
  const reader = await readerWith({})
  const boxes = Array(1001).fill((await reader.detect(line('宝箱')))[0])
  await expect(reader.recognise(line(''), boxes, 'ja')).rejects.toMatchObject({ fault: 'too-large' })
  await expect(reader.read({ ...line(''), width: 10_000, height: 10_000 }, 'ja')).rejects.toMatchObject({
    fault: 'too-large',
  })
})

describe("the user's own model", () => {
  const characters = readFileSync(MODEL_FILES.dictionary, 'utf8')
  function files(dictionary: string) {
    const folder = tempFolder()
    const paths = { customModel: join(folder, 'mine.onnx'), customDictionary: join(folder, 'mine.txt') }
    copyFileSync(MODEL_FILES.recogniser, paths.customModel)
    writeFileSync(paths.customDictionary, dictionary)
    return paths
  }

  it('is read through its own dictionary, as Windows saves it', async () => {
    const swapped = `\uFEFF${characters.replace('宝', '木').replaceAll('\n', '\r\n')}\r\n`
    expect(await texts(files(swapped), line('宝箱を開けた'))).toEqual(['木箱を開けた'])
  })

  it("takes its characters from PaddleOCR's inference.yml", async () => {
    const list = characters.split('\n').map((character) => `  - ${JSON.stringify(character)}\n`)
    expect(await texts(files(`PostProcess:\n  character_dict:\n${list.join('')}`), line('宝箱を開けた'))).toEqual([
      '宝箱を開けた',
    ])
  })

  it('is refused with a reason when it cannot work', async () => {
    const mine = files('a\nb\n')
    await expect(readerWith(mine)).rejects.toThrow('knows 18708 characters, but the dictionary lists 2')
    await expect(readerWith({ customModel: MODEL_FILES.detector })).rejects.toThrow('is not a PP-OCR recognition model')
    await expect(readerWith({ customModel: mine.customDictionary })).rejects.toThrow('is not an ONNX model')
    await expect(readerWith({ customModel: 'nowhere.onnx' })).rejects.toThrow('nowhere.onnx is missing')
  })
})
