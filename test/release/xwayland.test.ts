import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { installNovel, startNovel } from '../../bench/play/novel.ts'
import { ensureElectron } from '../../scripts/setup/electron.ts'
import { doctorCommand } from '../../src/cli/commands/doctor.ts'
import { packsCommand } from '../../src/cli/commands/packs.ts'
import { sandboxFlags } from '../../src/cli/desktop/launch.ts'
import { XWAYLAND_FLAG } from '../../src/core/desktop/wayland.ts'
import { bottom, centre, inflate, overlapArea, right, type Box, type Point } from '../../src/core/maths/geometry.ts'
import { readOptionsSchema } from '../../src/core/ocr/read-options.ts'
import type { TextBlock } from '../../src/core/text/text-block.ts'
import { sendControl } from '../../src/engine/control-socket.ts'
import { createReader } from '../../src/engine/ocr/create-reader.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { decodePicture } from '../../src/engine/picture/decode-picture.ts'
import { expectAccessible } from '../e2e/support/accessibility.ts'
import { RESULTS, type Desktop } from '../e2e/support/desktop.ts'
import { startKasane } from '../e2e/support/kasane.ts'
import { openMainWindow, paintedText } from '../e2e/support/main-window.ts'
import { runCli } from '../support/run-cli.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { run } from './support.ts'
import { startMutter, startSway, type Compositor } from './wayland/compositors.ts'
import { startGame } from './wayland/game.ts'

const JAPANESE = '/usr/share/games/renpy/the_question/game/tl/japanese'
const FIRST_LINES = [/only ?when ?I ?hear/i, /Eileen/i]
const SIZE = { width: 1440, height: 900 }
const DRAGON = /dragon ?lives/
const PATIENT = { timeout: 90_000, interval: 500 }

const textOf = (blocks: TextBlock[]) => blocks.map(({ text }) => text).join('\n')

/** A player's eyes and hands. What they see is the compositor's own screenshot, which is kept under `name`. */
async function sitAt(compositor: Compositor, name: string) {
  onTestFinished(() => compositor.stop())
  const eyes = await createReader(readOptionsSchema.parse({}), { home: RESULTS, env: {}, onNotice: () => undefined })
  onTestFinished(() => eyes.dispose())
  let lastSeen: { png: Buffer; blocks: TextBlock[] } | undefined

  async function look(step: string) {
    const png = await compositor.screenshot(join(RESULTS, `xwayland-${name}-${step}.png`))
    if (!lastSeen?.png.equals(png)) lastSeen = { png, ...(await eyes.read(await decodePicture(png), 'ja')) }
    return lastSeen.blocks
  }
  async function find(wanted: RegExp, step: string): Promise<Box> {
    let blocks: TextBlock[] = []
    await expect.poll(async () => textOf((blocks = await look(step))), PATIENT).toMatch(wanted)
    return blocks.find(({ text }) => wanted.test(text))!.box
  }
  async function pointAt({ x, y }: Point) {
    // A program may take no notice of the move that enters its window.
    for (const step of [-4, 0]) await compositor.pointAt({ x: x + step, y }).then(() => sleep(200))
  }
  async function drag(from: Point, to?: Point) {
    await pointAt(from)
    await compositor.setButton(true)
    if (to) await pointAt(to)
    await compositor.setButton(false)
  }
  const desktop = { env: () => compositor.env, screenshot: async () => undefined } as object as Desktop
  return { desktop, look, find, drag, click: (point: Point) => drag(point) }
}

test.each([
  { name: 'mutter', start: startMutter, scale: 1 },
  { name: 'mutter', start: startMutter, scale: 2 },
  { name: 'sway', start: startSway, scale: 1 },
  { name: 'sway', start: startSway, scale: 2 },
])('under $name at scale $scale, the overlay lies on a real visual novel', async ({ name, start, scale }) => {
  installNovel()
  const compositor = await start({ width: SIZE.width * scale, height: SIZE.height * scale }, scale)
  const { desktop, look, find, click } = await sitAt(compositor, `${name}-${scale}`)
  const { env } = compositor
  const home = tempFolder()
  await runCli(packsCommand, ['add', JAPANESE], { KASANE_HOME: home })
  const kasane = await startKasane(desktop, { home, settings: {}, args: ['--hidden', XWAYLAND_FLAG] })
  const novel = await startNovel('ja', env)
  onTestFinished(novel.stop)

  const original = await find(/スタート/, 'original')
  await compositor.press('j', 'alt')
  await expect
    .poll(kasane.status)
    .toMatchObject({ live: { kind: 'running', capturing: 'window', showing: 'in-place' } })
  const painted = await find(/^Start/m, 'title')
  expect(overlapArea(painted, original)).toBeGreaterThan(0)

  await click(centre(painted))
  await novel.until(({ text, isWritten }) => text !== '' && isWritten)
  const before = await find(FIRST_LINES[0]!, 'speech')

  await compositor.moveWindow(novel.windowId, { x: 20, y: 60 })
  await expect.poll(async () => (await find(FIRST_LINES[0]!, 'moved')).x, PATIENT).toBeLessThan(before.x - 30)
  const moved = await find(FIRST_LINES[0]!, 'moved')
  // Anywhere but on the original, it would leave that to be read.
  await expect.poll(async () => textOf(await look('moved')), PATIENT).not.toMatch(/[ぁ-ん]{3}/)

  await compositor.press('f')
  await expect
    .poll(async () => (await run('xprop', ['-id', `${novel.windowId}`, '_NET_WM_STATE'], { env })).stdout)
    .toContain('FULLSCREEN')
  await expect.poll(async () => (await find(FIRST_LINES[0]!, 'full-screen')).y, PATIENT).toBeGreaterThan(moved.y + 20)
  await click(centre(await find(FIRST_LINES[0]!, 'full-screen')))
  await find(FIRST_LINES[1]!, 'full-screen')

  expect(await kasane.windows('viewer')).toEqual([])
})

test.each([
  { name: 'mutter', start: startMutter },
  { name: 'sway', start: startSway },
])(
  'under $name, the player drags a region and types a correction, and no native window is drawn over',
  async ({ name, start }) => {
    const compositor = await start(SIZE, 1)
    const { desktop, look, find, drag, click } = await sitAt(compositor, name)
    const kasane = await startKasane(desktop, { settings: {}, withModel: true, args: ['--hidden', XWAYLAND_FLAG] })
    await startGame(compositor.env, 'x11')
    const original = await find(/洞窟/, 'sample')

    await compositor.press('w', 'alt')
    await expect.poll(() => kasane.windows('picker')).toMatchObject([{ isVisible: true }])
    await look('picker')
    const region = inflate(original, 20)
    await drag(region, { x: right(region), y: bottom(region) })
    expect(overlapArea(await find(DRAGON, 'region'), original)).toBeGreaterThan(0)
    await kasane.whenPainted(1)

    await compositor.press('j', 'alt')
    await expect.poll(kasane.status).toMatchObject({ live: { kind: 'running', capturing: 'window' }, painted: 1 })
    const native = await startGame(compositor.env, 'wayland')
    await expect.poll(kasane.status).toMatchObject({ live: { reason: expect.stringContaining('not in front') } })
    await expect.poll(async () => textOf(await look('native')), PATIENT).not.toMatch(DRAGON)
    await native.close()
    await find(DRAGON, 'back')

    await compositor.press('k', 'alt')
    const correct = (await kasane.page('overlay')).getByRole('button', { name: 'Correct this translation' })
    await correct.waitFor()
    await look('look-up')
    await click(centre((await correct.boundingBox())!))
    await expect.poll(() => kasane.app.windows().filter((each) => each.url().includes('/overlay/'))).toHaveLength(2)
    const field = (await kasane.page('overlay')).getByLabel('Your translation')
    await expect.poll(() => field.evaluate((each) => document.hasFocus() && each === document.activeElement)).toBe(true)
    for (const letter of 'wyrm') await compositor.press(letter)
    await expect.poll(() => field.inputValue()).toBe('wyrm')
    await look('typing')
    expect((await kasane.status()).live).toMatchObject({ kind: 'running' })
  },
)

test('with Xwayland there, a native game still plays in the viewer', async () => {
  const compositor = await startMutter(SIZE, 1)
  const { desktop, find } = await sitAt(compositor, 'mutter')
  const { dialog } = compositor
  onTestFinished(await compositor.startPortal())
  const { kasane, page, button, goTo } = await openMainWindow(desktop, {
    settings: {},
    withModel: true,
    args: [XWAYLAND_FLAG],
  })
  await startGame(compositor.env, 'x11')
  await expectAccessible(page, 'xwayland-home')
  await button(/^Source: /).click()
  await expectAccessible(page, 'xwayland-screen')
  await page.getByRole('tab', { name: 'Window' }).click()
  await button('Cave').waitFor()
  await expectAccessible(page, 'xwayland-windows')
  await button('Done').click()
  await goTo('Settings', 'Hotkeys')
  await expectAccessible(page, 'xwayland-hotkeys')

  const game = await startGame(compositor.env, 'wayland')
  const cast = await dialog.castFocusedWindow()
  await kasane.ctl('live')
  await expect.poll(dialog.open).toBe(1)
  dialog.share(cast)
  await game.keepDrawing()
  const viewer = await kasane.page('viewer')
  await expect.poll(() => paintedText(viewer)).toMatch(DRAGON)
  await find(DRAGON, 'viewer')
})

test('the test of the screen reads its sample through the X server, and then through the portal', async () => {
  const compositor = await startMutter(SIZE, 1)
  const { desktop } = await sitAt(compositor, 'mutter')
  const { dialog } = compositor
  onTestFinished(await compositor.startPortal())
  const kasane = await startKasane(desktop, { settings: {}, args: ['--hidden', XWAYLAND_FLAG] })
  const steps = kasane.ctl('self-test')
  await expect.poll(dialog.open, PATIENT).toBe(1)
  dialog.share(await dialog.castFocusedWindow())
  expect(await steps).toMatchObject(
    ['Show sample', 'Capture window', 'Capture', 'Read capture'].map((name) => ({ name, ok: true })),
  )
})

test('an Electron that has chosen Wayland by itself starts again through Xwayland, and doctor says so', async () => {
  const compositor = await startSway(SIZE, 1)
  onTestFinished(() => compositor.stop())
  const home = tempFolder()
  // The hint makes Electron 33 choose as newer ones do.
  const env = { ...compositor.env, KASANE_HOME: home, ELECTRON_OZONE_PLATFORM_HINT: 'auto' }
  const first = spawn(await ensureElectron(), [packageFolder, '--hidden', ...sandboxFlags()], { env, stdio: 'ignore' })
  onTestFinished(async () => {
    first.kill()
    const { pid } = (await sendControl(home, 'quit')) as { pid: number }
    await expect.poll(() => existsSync(`/proc/${pid}/cwd`)).toBe(false)
  })

  expect(await once(first, 'exit', { signal: AbortSignal.timeout(PATIENT.timeout) })).toEqual([0, null])
  await expect
    .poll(() => sendControl(home, 'status'), PATIENT)
    .toMatchObject({ wayland: expect.stringMatching(/^through Xwayland/) })
  expect((await runCli(doctorCommand, [], env)).stdout).toMatch(/Wayland +through Xwayland/)
})
