import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { textCommand } from '../../src/cli/commands/text.ts'
import { GameScreen } from '../support/game-screen.ts'
import { runCli } from '../support/run-cli.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { expectAccessible } from './support/accessibility.ts'
import { sharedDesktop } from './support/desktop.ts'
import { GAME_TITLE, SAMPLE, startGame } from './support/game.ts'
import { answerFileDialogs, clipboardText, openMainWindow, paintedText } from './support/main-window.ts'
import { CAVE, CHEST } from './support/scenes.ts'

const desktop = sharedDesktop()

test('the preview shows what is found, regions are drawn, moved and deleted on it, and Start starts', async () => {
  await startGame(desktop)
  const { kasane, page, button, choose, profile } = await openMainWindow(desktop)
  await button(/^Source:/).click()
  await page.getByRole('tab', { name: 'Window' }).click()
  await button(GAME_TITLE).click()
  await button('Done').click()
  await expect.poll(() => page.getByRole('listitem', { name: '魔法' }).innerText()).toMatch(/^\d+%$/)
  await page.getByText(/Reader ready · \d+ ms/).waitFor()

  const picture = (await page.locator('.region-surface').boundingBox())!
  const drag = async (...[fromX, fromY, toX, toY]: [number, number, number, number]) => {
    await page.mouse.move(picture.x + fromX * picture.width, picture.y + fromY * picture.height)
    await page.mouse.down()
    await page.mouse.move(picture.x + toX * picture.width, picture.y + toY * picture.height, { steps: 3 })
    await page.mouse.up()
  }
  const near = (values: object) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value)]))
  const areas = () => profile().regions.map(({ area }) => area)
  await drag(0.05, 0.3, 0.85, 0.55)
  await expect.poll(areas).toEqual([near({ x: 0.05, y: 0.3, width: 0.8, height: 0.25 })])
  await drag(0.5, 0.4, 0.5, 0.8)
  await expect.poll(areas).toMatchObject([near({ x: 0.05, y: 0.7 })])
  await page.keyboard.press('Shift+ArrowRight')
  await expect.poll(areas).toMatchObject([near({ width: 0.81 })])
  await drag(0.74, 0.04, 0.98, 0.42)
  await choose('Use of region 2', 'Ignore')
  await expect.poll(() => page.getByRole('listitem').count()).toBe(2)
  await expectAccessible(page, 'home')
  await button('Delete region 2').click()
  await expect.poll(areas).toHaveLength(1)

  await button('Start').click()
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'running' }, painted: 1 })
  await button('Stop').click()
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'off' } })
  expect(kasane.pageErrors).toEqual([])
})

function homeWithHistory(filler: number) {
  const home = tempFolder()
  const entry = (text: string, translation: string, id: unknown) =>
    JSON.stringify({
      id: String(id),
      time: '2026-01-02T03:04:05Z',
      profile: 'Default',
      from: 'ja',
      to: 'en',
      text,
      translation,
      translator: 'dictionary',
    })
  const lines = [
    ...Array.from({ length: filler }, (_, index) =>
      entry(`${index}ゴールドを手に入れた。`, `Get ${index} gold.`, index),
    ),
    entry('<img src=x>', '=1+1 <b>bold</b>', 'markup'),
    entry(CHEST, 'Open treasure chest.', 'chest'),
    entry(CAVE, 'North cave dragon live.', 'cave'),
  ]
  writeFileSync(join(home, 'history.jsonl'), `{"kasaneHistory":1}\n${lines.join('\n')}\n`)
  return home
}

test('a history of 100,000 lines is searched, looked up in, corrected, exported and cleared', async () => {
  const { kasane, page, button, goTo, enter, profile } = await openMainWindow(desktop, {
    home: homeWithHistory(100_000),
    settings: {},
  })
  const act = async (name: string) => {
    await button('Actions for this line').first().click()
    await page.getByRole('menuitem', { name }).click()
  }
  await goTo('History')
  await page.getByText('100,003 lines').waitFor()
  await page.getByText('=1+1 <b>bold</b>').waitFor()
  await page.locator('.word', { hasText: '洞窟' }).hover()
  await expect.poll(() => page.getByRole('tooltip').innerText()).toContain('どうくつ')
  await expectAccessible(page, 'history')

  await page.getByRole('searchbox').click()
  await page.keyboard.type('TREASURE')
  await page.getByText('1 line ·').waitFor()
  await page.locator('.look-up-text').focus()
  await expect.poll(() => page.locator('.word').count()).toBeGreaterThan(0)
  await page.keyboard.press('ArrowLeft')
  await expect.poll(() => page.getByRole('tooltip').innerText()).toContain('たからばこ')
  await act('Copy original')
  await expect.poll(() => clipboardText(kasane)).toBe(CHEST)
  await act('Add to glossary')
  await page.getByLabel('Name or term in the game').fill('宝箱')
  await enter('Always translate it as', 'Coffer')
  await expect.poll(() => profile().glossary).toEqual([{ source: '宝箱', target: 'Coffer' }])
  await act('Correct this translation')
  await expectAccessible(page, 'history-correct')
  await enter('From now on, translate it as', 'The treasure is yours!')
  await page.getByText('your correction').waitFor()
  const cli = await runCli(textCommand, [CHEST], { KASANE_HOME: kasane.home })
  expect(cli.stdout).toBe('The treasure is yours!\n')

  const cards = join(tempFolder(), 'cards.tsv')
  await answerFileDialogs(kasane, cards)
  await button('Export').click()
  await page.getByRole('menuitem', { name: 'TSV for Anki' }).click()
  await page.getByText('Saved cards.tsv.').waitFor()
  expect(readFileSync(cards, 'utf8')).toContain(`"${CHEST}"\t"The treasure is yours!"`)

  await page.evaluate(() => {
    // A test machine has no voices, so one is stood in for.
    speechSynthesis.getVoices = () => [{ lang: 'ja-JP', localService: true } as never]
    window.SpeechSynthesisUtterance = class {
      constructor(text?: string) {
        document.body.dataset.spoken = text
      }
    } as never
    speechSynthesis.speak = () => undefined
  })
  await act('Read original aloud')
  await expect.poll(() => page.locator('body').getAttribute('data-spoken')).toBe(CHEST)
  await act('Read translation aloud')
  await page.getByText('This computer has no English voice.').waitFor()

  const memory = join(kasane.home, 'translation-memory-1.jsonl')
  writeFileSync(memory, '')
  await button('Clear').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Clear' }).click()
  await page.getByText('Nothing here yet').waitFor()
  expect(existsSync(memory)).toBe(false)
  await expectAccessible(page, 'history-empty')
})

test('a profile is made, given a glossary, exported, deleted and imported', async () => {
  const { kasane, page, button, goTo, enter, profile } = await openMainWindow(desktop)
  const folder = tempFolder()
  await goTo('Profiles')
  await expectAccessible(page, 'profiles-empty')
  await button('New profile').click()
  await enter('Name of the game', 'Cave Quest')
  await expect.poll(() => profile().name).toBe('Cave Quest')

  writeFileSync(join(folder, 'names.csv'), '竜;Wyrm\r\n\r\nミナ;Mina\r\n')
  await answerFileDialogs(kasane, join(folder, 'names.csv'))
  await page.getByRole('region', { name: 'Glossary' }).getByRole('button', { name: 'Import…' }).click()
  await page.getByRole('cell', { name: 'Wyrm' }).waitFor()
  await expectAccessible(page, 'profiles')
  const exported = profile()

  await button('Import…').first().click()
  await page.getByText('That file is not a Kasane profile').waitFor()
  await answerFileDialogs(kasane, join(folder, 'cave.json'))
  await button('Export…').first().click()
  await page.getByText('Saved cave.json.').waitFor()
  await button('Delete').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect.poll(() => profile().name).toBe('Default')
  await button('Import…').first().click()
  await expect.poll(profile).toEqual(exported)
})

function handOver(page: Page, how: 'drop' | 'paste', name: string, bytes: Buffer) {
  return page.evaluate(
    ([type, fileName, base64]) => {
      const data = new DataTransfer()
      data.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName))
      dispatchEvent(
        type === 'drop'
          ? new DragEvent(type, { dataTransfer: data })
          : new ClipboardEvent(type, { clipboardData: data }),
      )
    },
    [how, name, bytes.toString('base64')] as const,
  )
}

test('a pasted or dropped picture is translated, a see-through one too, and a file that is no picture gets a message', async () => {
  const { page, goTo } = await openMainWindow(desktop)
  await goTo('History')
  await handOver(page, 'paste', 'scene.png', SAMPLE)
  await expect.poll(() => paintedText(page)).toContain('dragon')
  await expectAccessible(page, 'picture')
  const darkOnNothing = new GameScreen(480, 120, 'transparent').text(CHEST, 30, 40, { size: 40, colour: '#000' })
  await handOver(page, 'drop', 'clear.png', darkOnNothing.png())
  await expect.poll(() => paintedText(page)).toContain('treasure')
  await handOver(page, 'drop', 'notes.png', Buffer.from('not a picture'))
  await page.getByText('notes.png is not a picture that Kasane can open.').waitFor()
})
