import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { recogniserBlindTo } from '../support/changed-recogniser.ts'
import { serveOnLoopback } from '../support/loopback.ts'
import { fixtureFolder, startModelHub } from '../support/model-hub.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { expectAccessible } from './support/accessibility.ts'
import { sharedDesktop } from './support/desktop.ts'
import { answerFileDialogs, clipboardText, openMainWindow, paintedText } from './support/main-window.ts'

const desktop = sharedDesktop()

const KEY = 'sesame-0123456789'

test('a translator is chosen, given a key and tested, and the key shows nowhere', async () => {
  const keysSeen: unknown[] = []
  const url = await serveOnLoopback((request, response) => {
    if (request.method === 'GET') return void response.end('[]')
    void json(request).then((body) => {
      const { q, api_key: key } = body as { q: string | string[]; api_key?: string }
      keysSeen.push(key)
      const text = 'You opened the chest.'
      response.end(JSON.stringify({ translatedText: Array.isArray(q) ? q.map(() => text) : text }))
    })
  })
  const { kasane, page, button, goTo, choose, enter } = await openMainWindow(desktop)
  await goTo('Settings')
  await choose('Translate with', 'LibreTranslate')
  await enter('Address', url)
  await enter('Key (optional)', KEY)
  await page.getByText('kept only until Kasane quits').waitFor()
  await button('Test').click()
  await page.getByText(/LibreTranslate works.*You opened the chest/).waitFor()
  expect(keysSeen).toEqual([KEY])
  await expectAccessible(page, 'settings-translation')

  // A test machine has no keyring, and Kasane does not trust Chromium's fixed password. This stands in for one.
  await kasane.app.evaluate(({ safeStorage }) => {
    const encrypt = (plain: string) => Buffer.from(plain).reverse()
    const decrypt = (encrypted: Buffer) => Buffer.from(encrypted).reverse().toString()
    Object.assign(safeStorage, {
      isEncryptionAvailable: () => true,
      encryptString: encrypt,
      decryptString: decrypt,
      encryptStringAsync: async (plain: string) => encrypt(plain),
      decryptStringAsync: async (encrypted: Buffer) => ({ result: decrypt(encrypted) }),
    })
  })
  await enter('Key (optional)', `${KEY}-new`)
  await page.getByText('A key is stored').waitFor()
  await button('Test').click()
  await expect.poll(() => keysSeen.at(-1)).toBe(`${KEY}-new`)

  await page.getByRole('tab', { name: 'About' }).click()
  await button('Copy diagnostics').click()
  await page.getByText('Diagnostics copied.').waitFor()
  const report = await clipboardText(kasane)
  expect(report).toMatch(/Electron +\d+[^]*Displays +1280x800[^]*Permissions +screen granted[^]*Reader +ok/)
  await expectAccessible(page, 'settings-about')
  const files = ['settings.json', 'keys.json', 'logs/kasane.log'].map((name) =>
    readFileSync(join(kasane.home, name), 'utf8'),
  )
  for (const text of [report, await page.content(), JSON.stringify(await kasane.status()), ...files])
    expect(text).not.toContain(KEY)
})

test('a model is imported from a folder and removed, and a script pack is loaded', async () => {
  const { env } = await startModelHub()
  const { kasane, page, button, goTo } = await openMainWindow(desktop, { settings: {}, env })
  await goTo('Settings')
  const nllb = page.getByRole('group', { name: /NLLB/ })
  await answerFileDialogs(kasane, fixtureFolder('nllb'))
  await nllb.getByRole('button', { name: 'Import a folder…' }).click()
  await nllb.getByText('Installed').waitFor()
  await nllb.getByRole('button', { name: 'Remove' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click()
  await nllb.getByRole('button', { name: 'Accept and download' }).waitFor()
  expect(readdirSync(join(kasane.home, 'models'))).toEqual([])

  const pack = join(tempFolder(), 'cave.tsv')
  writeFileSync(pack, '魔法\tSorcery\nセーブ\tRecord\n')
  await answerFileDialogs(kasane, pack)
  await button('Load a pack…').click()
  await page.getByText('cave · 2 lines').waitFor()
  await page.getByRole('tab', { name: 'Look' }).click()
  await expect.poll(() => paintedText(page)).toContain('Sorcery')
})

test('reading, look and general settings apply at once', async () => {
  const { kasane, page, button, goTo, profile, enter } = await openMainWindow(desktop)
  await goTo('Settings', 'Look')
  await expect.poll(() => paintedText(page)).toContain('dragon')
  await page.getByRole('slider', { name: 'Text size' }).press('ArrowLeft')
  await expect.poll(() => profile().look.textScale).toBe(0.95)
  await expectAccessible(page, 'settings-look')
  await page.getByText('Subtitle panel').click()
  await page.getByRole('switch', { name: 'Show the original too' }).click()
  await expect.poll(() => page.locator('.panel').innerText()).toMatch(/dragon[^]*洞窟/)
  await expectAccessible(page, 'settings-look-panel')

  await goTo('Profiles')
  await answerFileDialogs(kasane, recogniserBlindTo('洞'))
  await button('Choose a model…').click()
  await button('Use the usual one').scrollIntoViewIfNeeded()
  await expectAccessible(page, 'profile-recogniser')
  await goTo('Settings', 'Look')
  await expect.poll(() => page.locator('.panel').innerText()).toMatch(/北の[^洞]?窟/)
  await goTo('Profiles')
  await button('Use the usual one').click()
  await goTo('Settings', 'Look')
  await expect.poll(() => page.locator('.panel').innerText()).toContain('洞窟')

  await page.getByRole('tab', { name: 'Reading' }).click()
  await enter('Only these characters', '魔法')
  await expectAccessible(page, 'settings-reading')
  await page.getByRole('tab', { name: 'Look' }).click()
  await expect.poll(() => page.locator('.panel small').allInnerTexts()).toEqual(['魔法'])

  await page.getByRole('tab', { name: 'General' }).click()
  await page.getByRole('switch', { name: 'Low-power mode' }).click()
  await page.getByRole('switch', { name: 'Start at login' }).click()
  const entry = join(kasane.home, 'config', 'autostart', 'app.kasane.Kasane.desktop')
  await expect.poll(() => existsSync(entry) && readFileSync(entry, 'utf8')).toContain('"--hidden"')
  await enter('Port', '99999')
  await page.getByText('That value is not allowed.').waitFor()
  expect(kasane.storedSettings()).toMatchObject({ lowPower: true, startAtLogin: true, server: { port: 4404 } })
  await expectAccessible(page, 'settings-general')
})

test('a hotkey is recorded by pressing it, and a clash is refused', async () => {
  const { kasane, page, button, goTo } = await openMainWindow(desktop)
  const isHeld = (keys: string) =>
    kasane.app.evaluate(({ globalShortcut }, each) => globalShortcut.isRegistered(each), keys)
  await goTo('Settings', 'Hotkeys')
  await button(/^Hotkey of Live mode/).press('Enter')
  await expect.poll(() => isHeld('Control+Shift+F9')).toBe(false)

  await desktop.press('ctrl+shift+F9')
  await page.getByText('That is the hotkey of "Translate screen".').waitFor()
  await expectAccessible(page, 'settings-hotkeys')
  await desktop.press('j')
  await page.getByText('Hold Ctrl or Alt with it.').waitFor()
  await desktop.press('ctrl+alt+j')

  await expect.poll(() => isHeld('Control+Alt+J')).toBe(true)
  expect(await isHeld('Control+Shift+F11')).toBe(false)
  await desktop.press('ctrl+alt+j')
  await expect.poll(async () => (await kasane.status()).live.kind).not.toBe('off')
})
