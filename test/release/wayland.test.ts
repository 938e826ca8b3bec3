import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { expectAccessible } from '../e2e/support/accessibility.ts'
import { RESULTS, type Desktop } from '../e2e/support/desktop.ts'
import { startKasane } from '../e2e/support/kasane.ts'
import { clipboardText, openMainWindow, paintedText } from '../e2e/support/main-window.ts'
import { CHEST } from '../e2e/support/scenes.ts'
import { run } from './support.ts'
import { startGame } from './wayland/game.ts'
import { startWaylandSession, type WaylandSession } from './wayland/session.ts'

const NATIVE = '--ozone-platform=wayland'
const NOT_SHARED = /not sharing a picture.*xdg-desktop-portal/
const NO_PICTURE = /No picture has come yet/

let session: WaylandSession
beforeAll(async () => void (session = await startWaylandSession()), 600_000)
afterAll(() => session.stop())

/** All that starting the app needs of a desktop. */
const desktop = { env: () => session.env, screenshot: async () => undefined } as object as Desktop
const startApp = () => startKasane(desktop, { settings: {}, withModel: true, args: ['--hidden', NATIVE] })
const withPortal = async () => onTestFinished(await session.startPortal())
const whenAsked = () => expect.poll(session.dialog.open).toBe(1)

test('with no portal, and when the user cancels, the app stays up and says what to do', async () => {
  const kasane = await startApp()
  await kasane.ctl('translate')
  await expect.poll(kasane.notice).toMatch(NOT_SHARED)

  await withPortal()
  await kasane.ctl('translate')
  await whenAsked()
  expect(await kasane.notice()).toBeUndefined()
  session.dialog.cancel()

  await expect.poll(kasane.notice).toMatch(NOT_SHARED)
  const viewer = await kasane.page('viewer')
  await viewer.getByText(NOT_SHARED).first().waitFor()
  await viewer.screenshot({ path: join(RESULTS, 'wayland-refused.png') })
  expect(session.dialog.open()).toBe(0)
})

test('live mode follows a shared window in the viewer, after one question, until sharing stops', async () => {
  await withPortal()
  const game = await startGame(session.env, 'wayland')
  const cast = await session.dialog.castFocusedWindow()
  const kasane = await startApp()
  await kasane.ctl('live')
  await whenAsked()

  // To the app, a dialog that stays open is the same as a window that stands still.
  const viewer = await kasane.page('viewer')
  await viewer.getByText(NO_PICTURE).first().waitFor()
  await expect.poll(kasane.status).toMatchObject({ live: { reason: expect.stringMatching(NO_PICTURE) } })
  await viewer.screenshot({ path: join(RESULTS, 'wayland-no-picture.png') })

  const stopSharing = session.dialog.share(cast)
  await game.keepDrawing()
  await expect.poll(() => paintedText(viewer)).toContain('A dragon lives in the northern cave.')
  await viewer.screenshot({ path: join(RESULTS, 'wayland-live.png') })
  await game.show(CHEST)
  await expect.poll(() => paintedText(viewer)).toMatch(/treasure/)
  expect(session.dialog.open()).toBe(0)

  stopSharing()
  await expect.poll(kasane.status).toMatchObject({ painted: 0, live: { reason: expect.stringMatching(NOT_SHARED) } })
})

test('the test of the screen reads its sample through the portal', async () => {
  await withPortal()
  const kasane = await startApp()
  const steps = kasane.ctl('self-test')
  await whenAsked()
  session.dialog.share(await session.dialog.castFocusedWindow())
  expect(await steps).toMatchObject([{ ok: true }, { ok: true }, { name: 'Read capture', ok: true }])
})

test('the app installs its launcher, blames no other program for its hotkeys, and shows commands that work', async () => {
  await withPortal()
  const { kasane, page, button, goTo } = await openMainWindow(desktop, { settings: {}, args: [NATIVE] })
  const launcher = join(session.env.XDG_DATA_HOME!, 'applications', 'app.kasane.Kasane.desktop')
  expect(readFileSync(launcher, 'utf8')).toContain(kasane.home)
  expect(JSON.stringify(await kasane.status())).not.toContain('Another program')

  await goTo('Settings', 'Hotkeys')
  await expectAccessible(page, 'wayland-hotkeys')
  await button('Copy the command of Live mode').click()
  await expect.poll(() => clipboardText(kasane)).toMatch(/ ctl live$/)
  await expectAccessible(page, 'wayland-commands')
  await run('sh', ['-c', await clipboardText(kasane)], { env: session.env })

  await whenAsked()
  session.dialog.cancel()
})
