import { readFileSync } from 'node:fs'
import { getPriority } from 'node:os'
import { expect, test } from 'vitest'
import { areaWithin, WHOLE_AREA } from '../../src/core/desktop/coordinates.ts'
import { cropFrame } from '../../src/core/picture/frame.ts'
import { wholeBox } from '../../src/core/maths/geometry.ts'
import { installFixtureModel } from '../support/model-hub.ts'
import { sharedDesktop } from './support/desktop.ts'
import { DIALOGUE, GAME_TITLE, MENU, startGame } from './support/game.ts'
import { HOTKEYS, startKasane } from './support/kasane.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

const ONLY_THE_CHEST = /^[a-z.]*treasurechest[a-z.]*$/

const windowSource = async (game: Awaited<ReturnType<typeof startGame>>) => ({
  kind: 'window',
  title: GAME_TITLE,
  appName: await game.appName(),
})

test('live mode over a window follows its text as it changes, moves and goes', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop, { profile: { source: await windowSource(game) } })
  const dialogue = async () => desktop.textIn(await game.where(DIALOGUE))

  await desktop.press(HOTKEYS.live)
  await expect.poll(dialogue).toMatch(/dragon.*cave/)
  // The engines have a lower priority than the game, unless the tests already run at the lowest priority.
  for (const engine of ['reader', 'translator'])
    expect(getPriority(await kasane.processId(engine))).toBeGreaterThanOrEqual(Math.min(19, getPriority() + 1))

  for (const letters of [2, 4, CHEST.length]) await game.show(dialogueScene(CHEST.slice(0, letters)).png())
  await expect.poll(dialogue).toMatch(ONLY_THE_CHEST)

  const before = await game.where(DIALOGUE)
  await desktop.xdotool('windowmove', '--sync', game.id, 20, 10)
  await expect.poll(() => game.where(DIALOGUE)).not.toEqual(before)
  await expect.poll(dialogue).toMatch(ONLY_THE_CHEST)
  await desktop.screenshot('live-moved')

  // Over the edge, the X server gives no pixels through shared memory.
  await desktop.xdotool('windowmove', '--sync', game.id, 400, 10)
  await game.show(dialogueScene(CAVE).png())
  await expect.poll(() => desktop.textIn()).toContain('dragon')
  await game.show(dialogueScene(CHEST).png())
  await desktop.xdotool('windowmove', '--sync', game.id, 20, 10)

  await desktop.xdotool('windowsize', '--sync', game.id, 1200, 675)
  await expect.poll(async () => (await game.where(WHOLE_AREA)).width).toBe(1200)
  await expect.poll(dialogue).toMatch(ONLY_THE_CHEST)

  await game.show(dialogueScene().png())
  await expect.poll(kasane.isOverlayVisible).toBe(false)
  expect(await dialogue()).toBe('')
  expect(storedHistory(kasane.home).at(0)?.text).toBe(CAVE)
  expect(storedHistory(kasane.home).at(-1)?.text).toBe(CHEST)
})

test('the translation stays behind a window in front, waits while the game is away, and finds it again', async () => {
  const game = await startGame(desktop)
  const kasane = await startKasane(desktop, { profile: { source: await windowSource(game) } })
  const [dialogue, menu] = [await game.where(DIALOGUE), await game.where(MENU)]
  await kasane.ctl('live')
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/dragon.*cave/)

  const blank = dialogueScene().panel({ x: 0, y: 0, width: 960, height: 540 }, '#ddd').png()
  const cover = await startGame(desktop, { title: 'Notes', x: 100, y: 500, width: 1100, height: 260, picture: blank })
  await expect.poll(() => desktop.textIn(dialogue)).toBe('')
  expect(await desktop.textIn(menu)).toMatch(/item.*magic/)
  await desktop.screenshot('live-covered')
  await cover.quit()

  await desktop.xdotool('set_window', '--name', 'Paused', game.id)
  await kasane.ctl('translate')
  await expect.poll(kasane.status).toMatchObject({ painted: 4, live: { kind: 'running' } })

  await desktop.xdotool('windowminimize', game.id)
  await expect.poll(kasane.status).toMatchObject({ painted: 0, live: { reason: expect.stringContaining('minimised') } })
  await desktop.xdotool('windowactivate', game.id)
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/dragon.*cave/)

  await game.quit()
  await expect
    .poll(kasane.status)
    .toMatchObject({ painted: 0, live: { reason: expect.stringContaining('is not open') } })
  const again = await startGame(desktop, { title: `${GAME_TITLE} 60`, x: 300, y: 200 })
  await expect.poll(async () => desktop.textIn(await again.where(DIALOGUE))).toMatch(/dragon.*cave/)
})

test('in a stream, a live region under our own overlay and the pointer is read once, and never blinks', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const dialogue = await game.where(DIALOGUE)
  const kasane = await startKasane(desktop, {
    profile: { regions: [{ area: areaWithin(dialogue, wholeBox(desktop.size)) }] },
    env: { KASANE_CAPTURE: 'stream' },
  })
  await desktop.xdotool('mousemove', dialogue.x + 98, dialogue.y + 20)
  await kasane.ctl('live')
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/dragon.*cave/)
  expect((await kasane.status()).live).toEqual({ kind: 'running', capturing: 'window', showing: 'in-place' })

  const pixels = async () => Buffer.from(cropFrame(await desktop.screenshot(), dialogue).data)
  const painted = await pixels()
  for (let look = 0; look < 12; look++) expect((await pixels()).equals(painted)).toBe(true)

  await game.show(dialogueScene(CHEST).png())
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/treasure/)
  await expect.poll(() => storedHistory(kasane.home).map(({ text }) => text)).toEqual([CAVE, CHEST])

  await desktop.press(HOTKEYS.hide)
  await expect.poll(() => desktop.textIn(dialogue)).toContain('宝箱')
  await kasane.ctl('hide')
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/treasure/)
  await kasane.ctl('live')
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'off' }, painted: 0 })
})

test('several regions are read at once, and an ignored area is not', async () => {
  const game = await startGame(desktop)
  const lastItem = { ...MENU, y: 0.265, height: 0.12 }
  const regions = [{ area: DIALOGUE }, { area: MENU }, { area: lastItem, use: 'ignore' }]
  const kasane = await startKasane(desktop, { profile: { source: await windowSource(game), regions } })
  await kasane.ctl('live')
  await expect.poll(async () => desktop.textIn(await game.where(MENU))).toMatch(/item.*magic.*セーブ/)
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toMatch(/dragon.*cave/)
})

test('a model that arrives in live mode translates the screen again, and is loaded as live mode starts', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const first = await startKasane(desktop)
  await first.ctl('live')
  await first.whenPainted(1)
  installFixtureModel(first.home)
  // Opening the window has Kasane look at its models again.
  await first.app.evaluate(({ app }) => app.emit('activate'))
  const canvas = (await first.page('overlay')).locator('canvas')
  await expect.poll(() => canvas.textContent()).toBe('A dragon lives in the northern cave.')
  await first.quit()

  await game.show(dialogueScene().png())
  const second = await startKasane(desktop, { home: first.home })
  await expect.poll(second.status).toMatchObject({ translator: { kind: 'ready' } })
  const hasRuntime = async () =>
    readFileSync(`/proc/${await second.processId('translator')}/maps`, 'utf8').includes('onnxruntime')
  expect(await hasRuntime()).toBe(false)
  await second.ctl('live')
  await expect.poll(hasRuntime).toBe(true)
})

test('where no single window lies under the regions, a panel outside them is used, and that is said', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const dialogue = await game.where(DIALOGUE)
  const bareDesktop = { x: 0, y: 0.93, width: 0.3, height: 0.07 }
  const regions = [{ area: areaWithin(dialogue, wholeBox(desktop.size)) }, { area: bareDesktop }]
  const kasane = await startKasane(desktop, { profile: { regions } })
  await kasane.ctl('live')

  await expect.poll(kasane.toasts).toContain('so it goes in a panel')
  await expect.poll(() => desktop.textIn({ ...wholeBox(desktop.size), height: dialogue.y })).toMatch(/dragon.*cave/)
  await desktop.screenshot('live-panel')
  expect(await desktop.textIn(dialogue)).toBe(CAVE)
  expect(await kasane.status()).toMatchObject({ painted: 1, live: { capturing: 'display', showing: 'panel' } })
})

test('a profile is chosen by itself when its game comes to the front, and the other comes back with its own', async () => {
  const profiles = [
    { name: 'Default' },
    { name: 'Cave', windowTitle: 'northern cave', glossary: [{ source: '竜', target: 'Wyrm' }] },
  ]
  const other = await startGame(desktop, { title: 'Harbour', picture: dialogueScene(CHEST).png() })
  const kasane = await startKasane(desktop, { settings: { profiles } })
  await kasane.ctl('translate')
  await kasane.whenPainted(1)
  const game = await startGame(desktop)

  await expect.poll(() => kasane.storedSettings().activeProfile).toBe('Cave')
  await desktop.press(HOTKEYS.translate)
  await expect.poll(async () => desktop.textIn(await game.where(DIALOGUE))).toContain('wyrm')

  await desktop.xdotool('windowactivate', other.id)
  await expect.poll(() => kasane.storedSettings().activeProfile).toBe('Default')
})
