import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Menu } from 'electron'
import { expect, test } from 'vitest'
import type { Bridge } from '../../src/core/ipc/bridge.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { serveOnLoopback } from '../support/loopback.ts'
import { sharedDesktop } from './support/desktop.ts'
import { startKasane, type Kasane } from './support/kasane.ts'

const desktop = sharedDesktop()

const bin = ({ env }: Kasane, ...args: string[]) =>
  promisify(execFile)(process.execPath, [join(packageFolder, 'bin', 'kasane.js'), ...args], { env })

test('kasane ctl drives the one running app, and a second start opens its window', async () => {
  const kasane = await startKasane(desktop)
  expect(await kasane.windows('main-window')).toEqual([])
  expect(JSON.parse((await bin(kasane, 'ctl', 'status')).stdout)).toMatchObject({
    activity: 'idle',
    profile: { from: 'ja', to: 'en' },
  })
  expect((await bin(kasane, 'doctor')).stdout).toMatch(/Displays +1280x800[^]*Permissions +screen granted/)

  expect((await bin(kasane)).stderr).toContain('Kasane is already running.')
  await expect.poll(() => kasane.windows('main-window')).toMatchObject([{ isVisible: true }])

  await bin(kasane, 'ctl', 'quit')
  await kasane.exited
  await expect(bin(kasane, 'ctl', 'status')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not running'),
  })
})

test('the tray menu has the actions and choices, and its icon shows the state', async () => {
  const kasane = await startKasane(desktop, {
    profile: { regions: [{ area: { x: 0, y: 0, width: 0.5, height: 0.5 } }] },
  })
  // There is no tray on this display to click in, so the menu is taken as it is handed to the system.
  const tray = await kasane.app.evaluateHandle(({ Tray }) => {
    const seen: { menu?: Menu; icon?: unknown } = {}
    Tray.prototype.setContextMenu = (menu) => void (seen.menu = menu!)
    Tray.prototype.setImage = (icon) => void (seen.icon = icon)
    return seen
  })
  const click = (...path: string[]) =>
    tray.evaluate(({ menu }, [name, choice]) => {
      const item = menu!.items.find(({ label }) => label === name)!
      ;(item.submenu?.items.find(({ label }) => label === choice) ?? item).click()
    }, path)

  await kasane.ctl('live')
  await expect.poll(() => tray.evaluate(({ icon }) => icon)).toMatch(/tray-live\.png$/)
  expect(await tray.evaluate(({ menu }) => menu!.items.map(({ label }) => label).filter(Boolean))).toEqual([
    'Translate screen (Alt+Q)',
    'Select region (Alt+W)',
    'Translate an area once (Alt+T)',
    'Live mode (Alt+J)',
    'Hide translation (Alt+X)',
    'Peek at the original (Alt+A)',
    'Look up or fix a line (Alt+K)',
    'Backlog (Alt+B)',
    'Use the whole screen',
    'Source',
    'Profile',
    'Source language',
    'Target language',
    'Display mode',
    'Open Kasane',
    'History',
    'Settings',
    'Quit',
  ])
  await click('Live mode (Alt+J)')
  await expect.poll(() => tray.evaluate(({ icon }) => icon)).toMatch(/tray-idle\.png$/)
  await click('Source language', 'Korean')
  await click('Display mode', 'Subtitle panel')
  await click('Use the whole screen')
  expect(kasane.storedSettings().profiles).toMatchObject([{ regions: [], from: 'ko', displayMode: 'panel' }])
  await click('History')
  await (await kasane.page('main-window')).getByRole('heading', { name: 'History' }).waitFor()
})

test('a page has no Node, reaches no network, cannot leave, and is held to its own requests', async () => {
  const requests: unknown[] = []
  const url = await serveOnLoopback((request, response) => response.end(String(requests.push(request.url))))
  const kasane = await startKasane(desktop)
  const overlay = await kasane.page('overlay')
  const send = (name: string, input?: unknown) =>
    overlay.evaluate(([first, second]) => (window as unknown as { kasane: Bridge }).kasane.request(first, second), [
      name,
      input,
    ] as const)

  expect(await overlay.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined'])
  expect(
    await kasane.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map(({ webContents }) =>
        Reflect.get(webContents, 'getLastWebPreferences').call(webContents),
      ),
    ),
  ).toMatchObject(Array(2).fill({ sandbox: true, contextIsolation: true, nodeIntegration: false }))
  await expect(overlay.evaluate((address) => fetch(address), url)).rejects.toThrow('Failed to fetch')
  await expect(overlay.addScriptTag({ content: 'window.injected = true' })).rejects.toThrow('Content Security Policy')
  expect(await overlay.evaluate((address) => window.open(address), url)).toBeNull()
  await expect(overlay.evaluate(() => navigator.mediaDevices.getUserMedia({ audio: true }))).rejects.toThrow(
    /NotAllowed|NotFound|denied|not found/,
  )

  expect(await send('settings:change', { lowPower: true })).toEqual({
    error: 'The overlay page may not send "settings:change".',
  })
  expect(await send('constructor')).toEqual({ error: 'There is no request "constructor".' })
  expect(await send('dictionary:look-up', 42)).toEqual({ error: expect.stringContaining('not allowed') })

  await overlay.evaluate((address) => void (location.href = address), url)
  await kasane.ctl('translate')
  await expect.poll(kasane.notice).toContain('No text found')
  expect(await kasane.windows('overlay')).toHaveLength(1)
  expect(requests).toEqual([])
})
