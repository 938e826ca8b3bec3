import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { loadImage } from '@napi-rs/canvas'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { startAnki } from '../support/anki.ts'
import { freePort } from '../support/free-port.ts'
import { GERMAN, savedZip, zipOf } from '../support/yomitan.ts'
import { expectAccessible } from './support/accessibility.ts'
import { sharedDesktop } from './support/desktop.ts'
import { GAME_TITLE, startGame } from './support/game.ts'
import { HOTKEYS } from './support/kasane.ts'
import { answerFileDialogs, openMainWindow } from './support/main-window.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'
import { standInVoice } from './support/voice.ts'

const desktop = sharedDesktop()

async function startWithGame(settings: object, picture?: Buffer) {
  const game = await startGame(desktop, { picture })
  const source = { kind: 'window', title: GAME_TITLE, appName: await game.appName() }
  const window = await openMainWindow(desktop, { settings, profile: { source } })
  return { ...window, game, backToGame: () => desktop.xdotool('windowactivate', '--sync', game.id) }
}

test('a word is looked up in an imported dictionary over the game, and one click sends it to Anki with the scene', async () => {
  const anki = await startAnki()
  const closed = `http://127.0.0.1:${await freePort()}`
  const { kasane, page, button, goTo, choose, enter, backToGame } = await startWithGame({ anki: { url: anki.url } })
  await goTo('Settings', 'Learning')
  await enter('AnkiConnect’s address', closed)
  await expect.poll(() => kasane.storedSettings().anki.url).toBe(closed)
  expect(anki.received).toEqual([])
  await button('Connect').click()
  await page.getByText('Start Anki, with the AnkiConnect add-on installed.').waitFor()
  await enter('AnkiConnect’s address', anki.url)
  await choose('Deck', 'Japanese::Games')
  await expect.poll(() => kasane.storedSettings().anki.deck).toBe('Japanese::Games')
  await choose('Note type', 'Mining')
  await page.getByText('Field: Picture').waitFor()
  await answerFileDialogs(kasane, savedZip(zipOf(GERMAN)))
  await button('Import a dictionary…').click()
  await page.getByText('6 entries').waitFor()
  await expectAccessible(page, 'settings-learning')

  await backToGame()
  await desktop.press(HOTKEYS.lookUp)
  const overlay = await kasane.page('overlay')
  const card = overlay.getByRole('dialog', { name: 'Dictionary' })
  await desktop.pointAt(overlay.locator('.word', { hasText: '住んでいる' }))
  await expect.poll(() => card.innerText()).toMatch(/住む すむ[^]*common[^]*ongoing[^]*wohnen[^]*godan verb[^]*to live/)
  await desktop.screenshot('look-up-verb')
  await desktop.pointAt(overlay.locator('.word', { hasText: '洞窟' }))
  await expect.poll(() => card.innerText()).toMatch(/どうくつ[^]*Grotte <img src=x>[^]*cave[^]*ほら/)
  await expect.poll(() => desktop.textIn()).toMatch(/grotto/)

  const add = card.getByRole('button', { name: 'Add 洞窟 to Anki' })
  await desktop.pointAt(add)
  await desktop.xdotool('click', 1)
  await card.getByText('Added to Japanese::Games.').waitFor()
  await desktop.screenshot('look-up')
  const [{ fields, picture }] = anki.notes
  expect(fields).toMatchObject({
    Expression: '洞窟',
    Reading: 'どうくつ',
    Glossary: expect.stringMatching(/Höhle.*cave/),
    Sentence: expect.stringContaining('北の<b>洞窟</b>に竜が'),
    Translation: expect.stringContaining('dragon'),
  })
  expect(await loadImage(Buffer.from(picture[0].data, 'base64'))).toMatchObject({ width: 960, height: 540 })
  await desktop.press('Escape')
  await expect.poll(() => overlay.locator('canvas').first().textContent()).toContain('dragon')

  // Live mode takes its picture from the stream.
  await kasane.ctl('live')
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'running' } })
  await expect.poll(() => overlay.locator('canvas').first().textContent()).toContain('dragon')
  await kasane.ctl('look-up')
  await overlay.locator('.word', { hasText: '洞窟' }).hover()
  await add.click()
  await card.getByText('This word is already in Anki.').waitFor()
  await overlay.locator('.word', { hasText: '洞窟' }).click()
  await overlay.locator('.line-panel .word', { hasText: '洞窟' }).getByText('窟').click()
  await card.getByText('Felsloch').waitFor()
  await card.getByRole('button').first().click()
  await card.getByText('Added to Japanese::Games.').waitFor()
  expect(anki.notes[1].picture).toHaveLength(1)
  expect(kasane.pageErrors).toEqual([])
})

test('hooked, copied and mended text takes the place of a misread, is read aloud, and can have furigana', async () => {
  const hooker = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => hooker.close())
  await once(hooker, 'listening')
  const hook = (frame: string) => hooker.clients.forEach((client) => client.send(frame))
  const textSources = { hookerUrl: `ws://127.0.0.1:${(hooker.address() as AddressInfo).port}` }
  // The picture has a turtle where the game's own text has a dragon, as a misread would.
  const misread = dialogueScene(CAVE.replace('竜', '亀')).png()
  const { kasane, page, button, goTo, enter, game, backToGame } = await startWithGame(
    { textSources, readAloud: 'original' },
    misread,
  )
  const overlay = await kasane.page('overlay')
  const spoken = await standInVoice(await kasane.page('capture'))
  const painted = async () => (await overlay.locator('canvas').allTextContents()).join()
  const panel = async () => (await overlay.locator('.panel').allInnerTexts()).join()

  await goTo('Settings', 'Reading')
  expect(hooker.clients.size).toBe(0)
  await page.getByRole('switch', { name: 'Take text from the clipboard' }).click()
  await expect.poll(() => kasane.storedSettings().textSources.clipboard).toBe(true)
  await page.getByRole('switch', { name: 'Take text from a hooker' }).click()
  await page.getByText('Connected.').scrollIntoViewIfNeeded()
  await expectAccessible(page, 'settings-text-sources')
  await backToGame()
  await kasane.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), CHEST)
  await expect.poll(panel).toContain('treasure')
  await expect.poll(spoken).toEqual([CHEST])

  await kasane.ctl('live')
  await expect.poll(painted).toMatch(/tortoise|turtle/)
  hook(JSON.stringify({ sentence: CAVE }))
  await expect.poll(painted).toContain('dragon')
  expect(await panel()).toBe('')
  hook('雨が降ってきた。')
  await expect.poll(panel).toMatch(/rain/i)
  expect(await painted()).toContain('dragon')
  await desktop.screenshot('hooked')
  await expect.poll(() => storedHistory(kasane.home).map(({ text }) => text)).toContain(CAVE)

  await game.show(dialogueScene('森で亀を見た。').png())
  await expect.poll(spoken).toContain('森で亀を見た。')
  await goTo('History')
  await page.getByText('4 lines').waitFor()
  await button('Actions for this line').first().click()
  await page.getByRole('menuitem', { name: 'Fix a misread' }).click()
  await enter('What the game says', '森で狼を見た。')
  await expect.poll(() => page.locator('.history-row').first().innerText()).toMatch(/狼[^]*wolf/)
  await expect.poll(painted).toContain('wolf')

  await goTo('Settings', 'Look')
  await page.getByText('Furigana', { exact: true }).click()
  await backToGame()
  await expect.poll(() => overlay.locator('.furigana').allInnerTexts()).toEqual(['もり', 'おおかみ', 'み'])
  expect(await painted()).toBe('')
  await desktop.screenshot('furigana')
  expect(kasane.pageErrors).toEqual([])
})
