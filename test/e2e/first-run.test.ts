import { expect, test } from 'vitest'
import { startModelHub } from '../support/model-hub.ts'
import { expectAccessible } from './support/accessibility.ts'
import { cameraFlags } from './support/camera.ts'
import { sharedDesktop } from './support/desktop.ts'
import { DIALOGUE, GAME_TITLE, startGame } from './support/game.ts'
import { HOTKEYS } from './support/kasane.ts'
import { openMainWindow, paintedText } from './support/main-window.ts'
import { CAVE, dialogueScene } from './support/scenes.ts'

const desktop = sharedDesktop()

test('a new user chooses languages and a source, skips the download, and tries the hotkey on the sample', async () => {
  await startGame(desktop)
  const camera = cameraFlags([dialogueScene(CAVE).frame()], 1)
  const { kasane, page, button, choose, profile } = await openMainWindow(desktop, { args: camera.args })
  await expectAccessible(page, 'first-run-languages')
  await choose('From', 'Detect')
  await button('Next').click()

  await page.getByRole('button', { name: 'Whole screen', pressed: true }).waitFor()
  await page.getByRole('tab', { name: 'Capture card' }).click()
  await page.getByRole('button', { name: /card\.y4m/ }).click()
  await choose('Resolution', '1280x720')
  await expect.poll(() => profile().source).toMatchObject({ kind: 'camera', resolution: '1280x720' })
  await expectAccessible(page, 'first-run-card')
  await page.getByRole('tab', { name: 'Window' }).click()
  await button(GAME_TITLE).click()
  await expectAccessible(page, 'first-run-window')
  await button('Next').click()

  await page.getByText('912 MB · CC-BY-NC-4.0: non-commercial use only').waitFor()
  await expectAccessible(page, 'first-run-model')
  await button('Skip for now').click()

  await page.getByText('Ctrl+Shift+F9').waitFor()
  await desktop.press(HOTKEYS.translate)
  await expect.poll(() => paintedText(page)).toContain('dragon')
  await expectAccessible(page, 'first-run-try')
  await button('Finish').click()

  await button('Start').waitFor()
  expect(kasane.storedSettings().firstRunDone).toBe(true)
  expect(profile()).toMatchObject({ from: 'auto', source: { kind: 'window', title: GAME_TITLE } })
  expect(kasane.pageErrors).toEqual([])
})

test('the model is downloaded with a pause, and then translates whole sentences in the utility process', async () => {
  let isStalling = true
  const hub = await startModelHub(({ path, bytes }, response) => {
    if (!isStalling || !path.includes('decoder')) return false
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, bytes.length / 2))
    return true
  })
  const { kasane, page, button } = await openMainWindow(desktop, { env: hub.env })
  await page.getByRole('button', { name: /Translator/ }).click()

  await button('Accept and download').click()
  await expect.poll(() => hub.requests.at(-1)?.path).toContain('decoder')
  await expect
    .poll(async () => Number(await page.getByRole('progressbar').getAttribute('aria-valuenow')))
    .toBeGreaterThan(50)
  await expectAccessible(page, 'first-run-downloading')
  await button('Pause').click()
  isStalling = false
  await button('Resume').click()
  await page.getByText('Installed').waitFor()
  expect(hub.requests.findLast(({ path }) => path.includes('decoder'))?.offset).toBeGreaterThan(0)

  await button('Skip set-up').click()
  await page.close()
  const game = await startGame(desktop)
  await desktop.press(HOTKEYS.translate)
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toContain('adragonlivesinthenortherncave')
  expect((await kasane.status()).translator).toEqual({ kind: 'ready' })
})
