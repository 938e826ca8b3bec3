import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadImage } from '@napi-rs/canvas'
import type { Locator } from 'playwright-core'
import { expect, test } from 'vitest'
import { formatSample } from '../support/format-sample.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { chatReply, startJsonService, type Received } from '../support/translation.ts'
import { expectAccessible } from './support/accessibility.ts'
import { cameraFlags } from './support/camera.ts'
import { sharedDesktop } from './support/desktop.ts'
import { GAME_TITLE, startGame } from './support/game.ts'
import { HOTKEYS, startKasane } from './support/kasane.ts'
import { openMainWindow } from './support/main-window.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

const RAIN = '雨が降ってきた。'
const ANSWERS = {
  竜: 'A dragon lives in the north cave. Back to the village before night.',
  雨: 'It began to rain.',
  宝箱: 'You opened the chest.',
  狼: 'A wolf lives in the north cave.',
  ミナ: 'Mina',
}

const MINA_SPEAKS = dialogueScene(CAVE, '夜になる前に村へ戻ろう。')
  .panel({ x: 32, y: 314, width: 150, height: 54 }, '#141a45', '#ece6d2')
  .text('ミナ', 62, 325, { size: 32 })
  .png()

/** With the real pointer, once the overlay has stopped letting it through. */
async function click(target: Locator) {
  const isPointedAt = () => desktop.pointAt(target).then(() => target.evaluate((each) => each.matches(':hover')))
  await expect.poll(isPointedAt).toBe(true)
  await desktop.xdotool('click', 1)
}

/** A chat model that can see. It keeps the line about rain waiting until it is told to go on. */
async function startChatModel() {
  let goOn = () => {}
  const rain = new Promise<void>((resolve) => (goOn = resolve))
  const { url, received } = await startJsonService(async ({ body }) => {
    if (!body) return { json: { data: [{ id: 'talker' }, { id: 'seer' }] } }
    const { content } = body.messages.at(-1)
    if (Array.isArray(content)) return chatReply('The text says:\n北の洞窟に狼が\n住んでいる。')
    if (content === RAIN) await rain
    return chatReply(Object.entries(ANSWERS).find(([word]) => content.includes(word))?.[1] ?? 'Word')
  })
  const asked = (test: (request: Received) => boolean) => received.findLast((each) => each.body && test(each))?.body
  return { url, goOn, asked }
}

test('over the game, a line is corrected, a name is changed, and the lines that went by are in the backlog', async () => {
  const model = await startChatModel()
  const game = await startGame(desktop, { picture: MINA_SPEAKS })
  const { kasane, page, goTo, choose, enter, profile } = await openMainWindow(desktop, { settings: {} })
  const backToGame = () => desktop.xdotool('windowactivate', '--sync', game.id)
  const overlay = await kasane.page('overlay')
  const painted = async () => (await overlay.locator('canvas').allTextContents()).join()
  const line = overlay.getByRole('dialog', { name: 'This line' })
  const action = (name: string) => line.getByRole('button', { name, exact: true })
  /** The window that has the keyboard while the player types. */
  const typeInto = async (label: string, text: string) => {
    await expect.poll(() => kasane.app.windows().filter((each) => each.url().includes('/overlay/'))).toHaveLength(2)
    const field = (await kasane.page('overlay')).getByLabel(label)
    await expect.poll(() => field.evaluate((each) => document.hasFocus() && each === document.activeElement)).toBe(true)
    await desktop.xdotool('type', text)
    await expect.poll(() => field.inputValue()).toBe(text)
  }

  await goTo('Settings', 'Translation')
  await choose('Translate with', 'Ollama')
  await enter('Address', model.url)
  await choose('Model', 'talker')
  await choose('Vision model on', 'Ollama')
  await choose('Vision model', 'seer')
  await expect.poll(() => kasane.storedSettings().vision).toEqual({ service: 'ollama', model: 'seer' })
  await expectAccessible(page, 'settings-vision')
  await backToGame()

  await desktop.press(HOTKEYS.lookUp)
  await click(overlay.getByRole('button', { name: 'Correct this translation' }))
  await typeInto('Your translation', 'A wyrm nests up north.')
  await desktop.screenshot('panel-correct')
  await desktop.press('Return')
  await line.getByText('Your correction').waitFor()
  await expect.poll(() => desktop.xdotool('getactivewindow'), { message: 'the game has the keys again' }).toBe(game.id)
  await click(action('Rename Mina'))
  await typeInto('Spell ミナ as', 'Myna')
  await click((await kasane.page('overlay')).getByLabel('she'))
  await desktop.screenshot('panel-rename')
  await desktop.press('Return')
  await action('Rename Myna').waitFor()
  await click(action('Dictionary'))
  await line
    .getByRole('status')
    .getByText(/dragon.*cave/)
    .waitFor()
  await desktop.screenshot('panel-line')
  await desktop.press('Escape')
  await expect.poll(painted).toMatch(/Myna.*A wyrm nests up north/)
  expect(storedHistory(kasane.home).map(({ translation }) => translation)).toContain('A wyrm nests up north.')

  await kasane.ctl('live')
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'running' } })
  await game.show(dialogueScene(RAIN).png())
  await expect.poll(() => model.asked(({ body }) => body.messages.at(-1).content === RAIN)).toBeDefined()
  await desktop.press(HOTKEYS.backlog)
  const backlog = overlay.getByRole('dialog', { name: 'Backlog' })
  await backlog.getByText(RAIN).waitFor()
  await desktop.press('Escape')
  await game.show(dialogueScene(CHEST).png())
  await expect.poll(painted).toContain('chest')
  await click(overlay.getByRole('button', { name: 'Make a profile' }))
  await expect.poll(profile).toMatchObject({
    name: GAME_TITLE,
    windowTitle: GAME_TITLE,
    cast: [{ source: 'ミナ', target: 'Myna', pronoun: 'she' }],
    corrections: [{ translation: 'A wyrm nests up north.' }],
  })
  model.goOn()
  await desktop.press(HOTKEYS.backlog)
  await expect.poll(() => backlog.innerText()).toMatch(/Myna\s+A wyrm nests[^]*It began to rain[^]*opened the chest/)
  await desktop.screenshot('panel-backlog')
  await click(backlog.getByText('A wyrm nests'))
  await click(action('Undo correction'))
  await backlog.getByText('A dragon lives').waitFor()
  await desktop.press('Escape')

  await game.show(MINA_SPEAKS)
  await expect.poll(painted).toContain('dragon')
  await desktop.press(HOTKEYS.lookUp)
  await click(overlay.locator('.look-up-block', { hasText: '洞窟' }))
  const isPicture = ({ body }: Received) => Array.isArray(body.messages[0].content)
  await line.getByText('Translated by Ollama').waitFor()
  expect(model.asked(isPicture), 'a picture is never sent unasked').toBeUndefined()
  await click(action('Read again'))
  await click(action('Use this'))
  const { model: seer, messages } = model.asked(isPicture)
  const crop = await loadImage(messages[0].content[1].image_url.url)
  expect([seer, crop.height < 540 / 3, crop.width > 32 * CAVE.length]).toEqual(['seer', true, true])
  await desktop.press('Escape')
  await expect.poll(painted).toContain('wolf')

  await desktop.press(HOTKEYS.lookUp)
  await click(overlay.locator('.look-up-block', { hasText: '洞窟' }))
  await click(action('Ignore this place'))
  await expect.poll(painted).toMatch(/^(?!.*wolf).*Myna/)

  await kasane.ctl('live')
  await goTo('Profiles')
  await enter('Note on Myna', 'a scout')
  await page.getByLabel('Notes on the game').fill('A winter tale.')
  await page.getByLabel('Spelling of Myna').click()
  await expect.poll(() => profile().notes).toBe('A winter tale.')
  await expectAccessible(page, 'profiles-cast')
  await desktop.press(HOTKEYS.backlog)
  await expect
    .poll(() => model.asked(({ body }) => body.messages.at(-1).content === CHEST).messages[0].content)
    .toMatch(/A winter tale\.\nCharacter: Myna \(ミナ; pronoun: she; a scout\)/)
  expect(kasane.pageErrors).toEqual([])
})

test('in the viewer, a correction shows at once, and holds for its own game only', async () => {
  const camera = cameraFlags([dialogueScene(CAVE).frame()], 1)
  const profiles = ['Cave', 'Other'].map((name) => ({ name, source: camera.source }))
  const kasane = await startKasane(desktop, {
    settings: { profiles, activeProfile: 'Cave' },
    args: ['--hidden', ...camera.args],
  })
  await kasane.ctl('live')
  const viewer = await kasane.page('viewer')
  const painted = async () => (await viewer.locator('canvas.scene-canvas').allTextContents()).join()
  await expect.poll(painted).toContain('dragon')
  await viewer.mouse.move(300, 300)
  await viewer.getByRole('button', { name: 'Fix a line' }).click()
  await viewer.locator('.look-up-block').click()
  await viewer.getByText('Word by word, from the dictionary').waitFor()
  await expectAccessible(viewer, 'panel-in-viewer')
  await viewer.getByRole('button', { name: 'Correct', exact: true }).click()
  await viewer.getByLabel('Your translation').fill('<b>Here be wyrms.</b>')
  await viewer.keyboard.press('Enter')
  await viewer.getByText('Your correction').waitFor()
  await kasane.ctl('backlog')
  await viewer.getByRole('dialog', { name: 'Backlog' }).getByText('<b>Here be wyrms.</b>').waitFor()
  await kasane.ctl('backlog')
  await expect.poll(painted).toContain('Here be wyrms')

  await viewer.mouse.move(320, 320)
  await viewer.getByRole('button', { name: 'Source' }).click()
  const page = await kasane.page('main-window')
  await page.getByRole('navigation').getByRole('button', { name: 'Profiles' }).click()
  await page.getByRole('combobox', { name: 'Active profile' }).click()
  await page.getByRole('option', { name: 'Other' }).click()
  await expect.poll(painted).toContain('dragon')
  expect(kasane.pageErrors).toEqual([])
})

test('a home of the first release opens whole, and its corrections hold in every game', async () => {
  const home = tempFolder()
  const stored = JSON.parse(formatSample('settings-1.json'))
  const settings = { ...stored, activeProfile: 'Default', startAtLogin: false, server: { enabled: false } }
  cpSync(new URL('../fixtures/formats/translation-1', import.meta.url), home, { recursive: true })
  writeFileSync(join(home, 'history.jsonl'), formatSample('history-1.jsonl'))
  const { kasane, page, goTo, choose } = await openMainWindow(desktop, { home, settings })
  await goTo('History')
  await page.getByText('You opened the chest.').waitFor()
  await goTo('Profiles')
  await choose('Active profile', 'Console')
  await expect.poll(kasane.storedSettings).toMatchObject({ ...settings, activeProfile: 'Console' })
  const request = { text: CHEST, from: 'ja', to: 'en' }
  const translation = await page.evaluate(`kasane.request('text:translate', ${JSON.stringify({ id: '1', request })})`)
  expect(JSON.stringify(translation)).toContain('The chest creaks open.')
})
