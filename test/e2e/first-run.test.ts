import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CARD_FAILED } from '../../src/engine/translators/gguf/graphics-card.ts'
import { SMALL_GGUF, startModelHub } from '../support/model-hub.ts'
import { CRAMPED_CARD } from '../support/software-card.ts'
import { expectAccessible } from './support/accessibility.ts'
import { cameraFlags } from './support/camera.ts'
import { sharedDesktop } from './support/desktop.ts'
import { DIALOGUE, GAME_TITLE, startGame } from './support/game.ts'
import { HOTKEYS } from './support/kasane.ts'
import { answerFileDialogs, openMainWindow, paintedText } from './support/main-window.ts'
import { CAVE, dialogueScene } from './support/scenes.ts'

/** Whole by its hash, and of a kind that llama.cpp does not know. */
const BROKEN_GGUF = Buffer.from(
  readFileSync(SMALL_GGUF, 'latin1').replaceAll('hunyuan-dense', 'unheard-of-it'),
  'latin1',
)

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

  await page.getByText('1.3 GB · Apache-2.0: free for any use').waitFor()
  await expectAccessible(page, 'first-run-model')
  await button('NLLB-200 distilled 600M, 912 MB').click()
  await page.getByText('912 MB · CC-BY-NC-4.0: non-commercial use only').waitFor()
  await button('My own server').click()
  await page.getByLabel('Address').waitFor()
  await expectAccessible(page, 'first-run-server')
  await button('Hy-MT3 1.8B, 1.3 GB').click()
  await button('Skip for now').click()

  await page.getByText('Alt+Q').waitFor()
  await desktop.press(HOTKEYS.translate)
  await expect.poll(() => paintedText(page)).toContain('dragon')
  await expectAccessible(page, 'first-run-try')
  await button('Finish').click()

  await button('Start').waitFor()
  expect(kasane.storedSettings().firstRunDone).toBe(true)
  expect(profile()).toMatchObject({ from: 'auto', source: { kind: 'window', title: GAME_TITLE } })
  expect(kasane.pageErrors).toEqual([])
})

test('the model’s download is limited, fails, is paused, ends in the background, and then whole sentences are painted', async () => {
  let hub: 'limiting' | 'down' | 'stalling' | 'well' = 'limiting'
  let secondsToWait = 3599
  let finish = () => {}
  const { env, requests } = await startModelHub(({ bytes, offset }, response) => {
    if (hub === 'limiting') return response.writeHead(429, { ratelimit: `"resolvers";r=0;t=${secondsToWait}` }).end()
    if (hub === 'down') return response.destroy()
    const range = { 'content-range': `bytes ${offset}-${bytes.length - 1}/${bytes.length}` }
    response.writeHead(206, range).write(bytes.subarray(offset, bytes.length * (hub === 'well' ? 0.8 : 0.6)))
    finish = () => response.end(bytes.subarray(bytes.length * 0.8))
    return true
  })
  const { kasane, page, button, choose } = await openMainWindow(desktop, { env })
  await choose('To', 'French')
  await page.getByRole('button', { name: /Translator/ }).click()
  await page.getByText('Your languages need a model or a server.').waitFor()

  await button('Accept and download').click()
  await button('Dismiss').click()
  await page.getByText('You can try again in Settings.').waitFor({ state: 'hidden' })
  secondsToWait = 299
  await button('Try again').click()
  await page.getByText(/limiting downloads. Kasane continues in \d min/).waitFor()
  await button('Pause').click()

  hub = 'down'
  await button(/^(Resume|Accept and download)$/).click()
  await page.getByText('The download failed. Check your internet connection').waitFor()
  await expectAccessible(page, 'first-run-failed')
  hub = 'stalling'
  await button('Try again').click()
  await expect
    .poll(async () => Number(await page.getByRole('progressbar').getAttribute('aria-valuenow')))
    .toBeGreaterThan(50)
  await button('Pause').click()
  hub = 'well'
  await button('Resume').click()

  await button('Skip set-up').click()
  await page.getByText('No translator for Japanese to French').waitFor()
  await page.getByText(/Downloading Hy-MT3 1.8B: (79|80)%/).waitFor()
  expect((await kasane.status()).problems).toEqual([])
  await expectAccessible(page, 'home-downloading')
  expect(requests.at(-1)?.offset).toBeGreaterThan(0)
  await page.close()
  finish()
  await expect.poll(async () => (await kasane.status()).translatorInUse).toEqual({ id: 'hy-mt' })

  const game = await startGame(desktop)
  await desktop.press(HOTKEYS.translate)
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toContain('undragonvitdanslagrotte')
})

test('OPUS-MT comes first and translates while Hy-MT3 downloads, and stays in use when that fails its check', async () => {
  let finish: (() => void) | undefined
  const { env, requests } = await startModelHub(({ path, bytes }, response) => {
    if (!path.endsWith('.gguf')) return false
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, 1000))
    finish = () => response.end(bytes.subarray(1000))
    return true
  }, BROKEN_GGUF)
  const { kasane, page, button } = await openMainWindow(desktop, { env })
  await page.getByRole('button', { name: /Translator/ }).click()
  await page.getByText(/OPUS-MT.* comes first/).waitFor()
  await button('Accept and download').click()
  await expect.poll(() => finish).toBeDefined()
  await expect.poll(kasane.status).toMatchObject({ translatorInUse: { id: 'opus-mt' } })
  expect(requests.at(-1)?.path).toMatch(/gguf$/)
  finish?.()
  await page
    .getByRole('alert')
    .getByText(/It failed its check/)
    .waitFor()
  await expectAccessible(page, 'first-run-failed-check')
  expect(await kasane.status()).toMatchObject({ translatorInUse: { id: 'opus-mt' }, notice: { tone: 'problem' } })
})

test('a GGUF file is chosen in Settings, and a graphics card that crashes the translator is given up', async () => {
  const { kasane, page, button, choose, goTo } = await openMainWindow(desktop, { settings: {}, env: CRAMPED_CARD })
  await goTo('Settings', 'Translation')
  await choose('Translate with', 'GGUF model')
  await answerFileDialogs(kasane, import.meta.filename)
  await button('Choose a file…').click()
  await page.getByText('is not a GGUF file').waitFor()
  await answerFileDialogs(kasane, SMALL_GGUF)
  await button('Choose a file…').click()
  await expect.poll(() => kasane.storedSettings().translation.model).toBe(SMALL_GGUF)

  await button('Test').click()
  await page.getByText(/works.*You opened the treasure chest/).waitFor()
  expect(await kasane.notice()).toBe(CARD_FAILED)
  await expectAccessible(page, 'settings-gguf')
})
