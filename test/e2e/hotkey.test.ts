import { expect, test } from 'vitest'
import { areaInPixels, WHOLE_AREA } from '../../src/core/desktop/coordinates.ts'
import { capturesOverlay } from '../../src/core/desktop/overlay-probe.ts'
import { offerBox } from '../../src/core/ipc/presentation.ts'
import { bottom, centre, right, shift } from '../../src/core/maths/geometry.ts'
import { GameScreen } from '../support/game-screen.ts'
import { sharedDesktop } from './support/desktop.ts'
import { DIALOGUE, GAME_TITLE, MENU, SAMPLE, startGame } from './support/game.ts'
import { HOTKEYS, launchKasane, startKasane } from './support/kasane.ts'
import { clipboardText } from './support/main-window.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

test('the hotkey paints English over the Japanese in another program, before any set-up', async () => {
  const game = await startGame(desktop)
  const kasane = await startKasane(desktop)
  const [dialogue, menu] = [await game.where(DIALOGUE), await game.where(MENU)]
  expect(await desktop.textIn(dialogue)).toContain('住んでいる')
  expect(await kasane.isOverlayVisible()).toBe(false)

  await desktop.press('alt+q')

  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/dragon.*cave.*village/)
  await expect.poll(() => desktop.textIn(menu)).toMatch(/item.*magic.*save/)
  await expect.poll(kasane.status).toMatchObject({ activity: 'idle' })
  await desktop.screenshot('hotkey')
  expect(await desktop.textIn(await game.where(WHOLE_AREA))).not.toMatch(/[ぁ-んァ-ン]/)
  expect(await desktop.textIn()).toContain('wordbyword')
})

test('the overlay leaves the focus and the clicks to the game, shows the original for a peek, and goes when it is hidden', async () => {
  const game = await startGame(desktop)
  const kasane = await startKasane(desktop)
  await game.page.evaluate(() => addEventListener('click', () => (document.body.dataset.clicked = 'yes')))

  await desktop.press(HOTKEYS.translate)
  await kasane.whenPainted(4)
  expect(await desktop.xdotool('getactivewindow')).toBe(game.id)
  const { x, y } = centre(await game.where(DIALOGUE))
  await desktop.xdotool('mousemove', Math.round(x), Math.round(y), 'click', 1)
  await expect.poll(() => game.page.locator('body').getAttribute('data-clicked')).toBe('yes')

  await desktop.press(HOTKEYS.peek)
  await expect.poll(kasane.status).toMatchObject({ painted: 0 })
  await kasane.whenPainted(4)

  await desktop.press(HOTKEYS.hide)
  await expect.poll(kasane.isOverlayVisible).toBe(false)
  expect(await desktop.textIn(await game.where(DIALOGUE))).toContain('住んでいる')
})

test('on a dense screen the labels follow the speech, and each part disappears when its text does', async () => {
  const labels = ['体力', '魔法', '道具', '装備', '地図', '設定']
  const screen = (columns: number, speech: string) => {
    const drawn = new GameScreen(960, 540, '#123').text(speech, 80, 440, { size: 28 })
    for (let column = 0; column < columns; column++) drawn.text(labels, 80 + 300 * column, 30, { size: 24, pitch: 48 })
    return drawn.png()
  }
  const game = await startGame(desktop, { picture: screen(3, CAVE) })
  const kasane = await startKasane(desktop)

  await desktop.press(HOTKEYS.translate)
  await kasane.whenPainted(19)
  const speech = await game.where({ x: 0, y: 0.75, width: 1, height: 0.2 })
  await expect.poll(() => desktop.textIn(speech)).toMatch(/dragon/)
  await desktop.screenshot('hotkey-dense')

  await game.show(screen(3, ''))
  await kasane.whenPainted(18)
  await game.show(screen(1, ''))
  await kasane.whenPainted(6)
})

test('a second press reads the game and never our own overlay', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop, { settings: { leaveWithOriginal: false } })
  await desktop.press(HOTKEYS.translate)
  await kasane.whenPainted(1)

  await game.show(dialogueScene(CHEST).png())
  await desktop.press(HOTKEYS.translate)

  await expect.poll(() => storedHistory(kasane.home).map(({ text }) => text)).toEqual([CAVE, CHEST])
  await kasane.whenPainted(1)
})

test.each(['direct', 'stream'])(
  'the pointer is not read, and each block disappears with its original, moves with its window and does not outlive it (%s)',
  async (capture) => {
    const withMenu = (line: string) => dialogueScene(line).text('魔法', 760, 60, { size: 32 }).png()
    const game = await startGame(desktop, { picture: withMenu(CAVE) })
    const kasane = await startKasane(desktop, { env: { KASANE_CAPTURE: capture } })
    const { x, y } = await game.where(WHOLE_AREA)
    await desktop.xdotool('mousemove', x + 232, y + 402)
    await desktop.press(HOTKEYS.translate)
    await kasane.whenPainted(2)
    await expect.poll(() => storedHistory(kasane.home).map(({ text }) => text)).toEqual(['魔法', CAVE])

    await game.show(withMenu(CHEST))
    await kasane.whenPainted(1)
    await desktop.xdotool('windowmove', '--sync', game.id, 20, 210)
    await expect.poll(async () => desktop.textIn(await game.where(WHOLE_AREA))).toMatch(/^magic.*宝箱を開けた。$/)

    await game.quit()
    await kasane.whenPainted(0)
  },
)

test('a press is acknowledged while the reader is still busy', async () => {
  await startGame(desktop)
  const kasane = await startKasane(desktop)
  const reader = (await kasane.processId('reader'))!
  process.kill(reader, 'SIGSTOP')

  await desktop.press(HOTKEYS.translate)

  await expect.poll(kasane.toasts).toContain('reading')
  await expect.poll(async () => capturesOverlay(await desktop.screenshot('acknowledged'))).toBe(true)
  process.kill(reader, 'SIGCONT')
  await kasane.whenPainted(4)
  await expect.poll(async () => capturesOverlay(await desktop.screenshot())).toBe(false)
})

test('a line that changes while it is read is not painted over the next, and the user is told why', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop)
  const reader = (await kasane.processId('reader'))!
  process.kill(reader, 'SIGSTOP')
  await desktop.press(HOTKEYS.translate)
  await expect.poll(kasane.toasts).toContain('reading')

  await game.show(dialogueScene(CHEST).png())
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toBe(CHEST)
  process.kill(reader, 'SIGCONT')

  await expect.poll(kasane.notice).toContain('The text changed while it was being read')
  await kasane.whenPainted(0)
  await desktop.screenshot('text-changed')
})

test('a screen with no text gets a message with the remedy', async () => {
  const kasane = await startKasane(desktop)
  await kasane.ctl('translate')
  // Reading the whole screen can take longer than a notice stays, so the first look has to be well timed.
  await expect.poll(kasane.toasts).toContain('no text found')
  await expect.poll(() => desktop.textIn()).toMatch(/notextfound.*selectaregion/)
})

test('a missing screen permission gets a message with the remedy', async () => {
  const kasane = await startKasane(desktop, { env: { KASANE_CAPTURE: 'stream' } })
  await kasane.app.evaluate(({ session }) =>
    session.defaultSession.setPermissionRequestHandler((_page, _name, decide) => decide(false)),
  )
  await desktop.press(HOTKEYS.translate)
  await expect.poll(kasane.notice).toMatch(/not allowed to see the screen\. Allow screen recording/)
})

test('a hotkey that another program owns gets a message with the remedy, and the others still work', async () => {
  const game = await startGame(desktop)
  await game.app.evaluate(({ globalShortcut }) => globalShortcut.register('Control+Shift+F10', () => undefined))
  const kasane = await launchKasane(desktop)

  await expect.poll(kasane.toasts).toContain('choose another for "select region" in settings.')
  await expect.poll(kasane.isOverlayVisible).toBe(true)
  await expect.poll(kasane.status).toMatchObject({
    hotkeyFaults: { select: 'Another program owns Ctrl+Shift+F10.' },
    notice: { text: expect.stringContaining('Choose another for "Select region" in Settings.') },
  })
  await desktop.press(HOTKEYS.translate)
  await kasane.whenPainted(4)
})

test('languages that need a model say what to install', async () => {
  await startGame(desktop)
  const kasane = await startKasane(desktop, { profile: { to: 'fr' } })
  await desktop.press(HOTKEYS.translate)
  await expect.poll(kasane.notice).toMatch(/French.*kasane models add/)
})

test('a dragged region is read alone, belongs to its window after a restart, and shows itself when it is empty', async () => {
  const game = await startGame(desktop)
  const first = await startKasane(desktop)
  const [dialogue, whole] = [await game.where(DIALOGUE), await game.where(WHOLE_AREA)]

  await desktop.press(HOTKEYS.select)
  await expect.poll(() => desktop.textIn()).toContain('dragaroundthetext')
  // The picker shows the moment of the press, whatever the game does next.
  await game.show(dialogueScene(CHEST).png())
  await desktop.drag(dialogue, { x: right(dialogue), y: bottom(dialogue) })
  await desktop.screenshot('region-drag')
  await desktop.release()
  await expect.poll(() => storedHistory(first.home)).toMatchObject([{ text: expect.stringContaining('洞窟') }])
  await first.quit()

  await game.show(SAMPLE)
  await desktop.xdotool('windowmove', '--sync', game.id, 20, 210)
  const second = await startKasane(desktop, { home: first.home })
  const { source, regions } = second.storedSettings().profiles[0]!
  expect(source).toMatchObject({ kind: 'window', title: GAME_TITLE })
  expect(regions.map(({ area }) => shift(areaInPixels(area, whole), whole))).toEqual([dialogue])
  await desktop.press(HOTKEYS.translate)
  await second.whenPainted(1)
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toMatch(/dragon.*cave/)
  expect(await desktop.textIn(await game.where(MENU))).toContain('アイテム')

  await game.show(dialogueScene().text('魔法', 760, 60, { size: 32 }).png())
  await desktop.press(HOTKEYS.translate)
  await expect.poll(second.toasts).toContain('outlined region')
  await desktop.screenshot('region-empty')
  const button = centre(offerBox(desktop.size.width))
  const clickOffer = async () => {
    if (!(await second.toasts())) await second.ctl('translate')
    await desktop.xdotool('mousemove', button.x, button.y, 'sleep', 0.3, 'click', 1)
    return second.storedSettings().profiles[0]
  }
  await expect.poll(clickOffer).toMatchObject({ source: { kind: 'screen' }, regions: [] })
  await second.whenPainted(1)
})

test('over another window than the source, a press reads what is seen, and a drag belongs to that window', async () => {
  const game = await startGame(desktop)
  const source = { kind: 'window', title: GAME_TITLE, appName: await game.appName() }
  const other = await startGame(desktop, { title: 'Notes', picture: dialogueScene(CHEST).png() })
  const kasane = await startKasane(desktop, { profile: { source } })
  const dialogue = await other.where(DIALOGUE)
  const drag = async (keys: string) => {
    await desktop.press(keys)
    await expect.poll(() => desktop.textIn()).toContain('dragaroundthetext')
    await desktop.drag(dialogue, { x: right(dialogue), y: bottom(dialogue) })
    await desktop.release()
    await kasane.whenPainted(1)
  }

  await desktop.press(HOTKEYS.translate)
  await expect.poll(kasane.notice).toContain('is not in front')
  await expect.poll(() => desktop.textIn(dialogue)).toContain('chest')
  await drag(HOTKEYS.selectOnce)
  expect(kasane.storedSettings().profiles).toEqual([{ source }])
  await drag(HOTKEYS.select)
  expect(kasane.storedSettings().profiles).toMatchObject([{ source: { title: 'Notes' }, regions: [{}] }])
})

test('Esc cancels the selection and saves nothing', async () => {
  const kasane = await startKasane(desktop)
  await desktop.press(HOTKEYS.select)
  await expect.poll(() => desktop.textIn()).toContain('dragaroundthetext')

  await desktop.press('Escape')

  await expect.poll(() => kasane.windows('picker')).toEqual([])
  await kasane.whenPainted(0)
  expect(kasane.storedSettings().profiles[0]!.regions).toEqual([])
})

test('with no translator, nothing is painted and the text still reaches the clipboard', async () => {
  await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop, {
    settings: { translation: { translator: 'none' }, copyToClipboard: 'original' },
  })
  await desktop.press(HOTKEYS.translate)
  await expect.poll(() => clipboardText(kasane)).toBe(CAVE)
  await kasane.whenPainted(0)
})

test('a gamepad translates and hides', async () => {
  await startGame(desktop)
  const kasane = await startKasane(desktop, { settings: { gamepad: true } })
  const capture = await kasane.page('capture')
  // A test machine has no pad, so the browser's report of one is stood in for.
  const hold = (...down: number[]) =>
    capture.evaluate((pressed) => {
      const buttons = Array.from({ length: 16 }, (_, index) => ({ pressed: pressed.includes(index) }))
      navigator.getGamepads = () => [null, { buttons } as never]
    }, down)

  await hold(8, 4)
  await expect.poll(kasane.status).toMatchObject({ painted: 4 })
  await hold(8, 5)
  await expect.poll(kasane.status).toMatchObject({ painted: 0 })
})
