import { expect, test } from 'vitest'
import { placeArea } from '../../src/core/desktop/coordinates.ts'
import { SHARED_WINDOW } from '../../src/core/desktop/wayland.ts'
import { bottom, right, roundOut } from '../../src/core/maths/geometry.ts'
import { GameScreen } from '../support/game-screen.ts'
import { expectAccessible } from './support/accessibility.ts'
import { cameraFlags } from './support/camera.ts'
import { sharedDesktop } from './support/desktop.ts'
import { DIALOGUE, GAME_TITLE, startGame } from './support/game.ts'
import { HOTKEYS, startKasane, type Kasane } from './support/kasane.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

async function dialogueIn(kasane: Kasane) {
  await kasane.page('viewer')
  const [viewer] = await kasane.windows('viewer')
  return roundOut(placeArea(DIALOGUE, viewer!.bounds))
}

test('the viewer plays a capture card with its sound, and translates in place', async () => {
  const camera = cameraFlags([dialogueScene(CAVE).frame(), dialogueScene(CHEST).frame()], 6)
  const source = { ...camera.source, audio: { id: '', label: 'Fake Audio Input 1' } }
  const kasane = await startKasane(desktop, {
    profile: { source },
    settings: { viewerLabel: '<b>Subbed</b>' },
    args: ['--hidden', ...camera.args],
  })

  await desktop.press(HOTKEYS.live)

  await expect.poll(async () => desktop.textIn(await dialogueIn(kasane))).toMatch(/dragon.*cave/)
  await desktop.screenshot('viewer')
  await expect
    .poll(() =>
      storedHistory(kasane.home)
        .map(({ text }) => text)
        .toSorted(),
    )
    .toEqual([CAVE, CHEST])
  const viewer = await kasane.page('viewer')
  const sound = await viewer.locator('video').evaluate((video: HTMLVideoElement) => ({
    muted: video.muted,
    ...(video.srcObject as MediaStream).getAudioTracks()[0]?.getSettings(),
  }))
  expect(sound).toMatchObject({
    muted: false,
    echoCancellation: false,
    noiseSuppression: false,
    autoGainControl: false,
  })
  await viewer.getByRole('slider', { name: 'Volume' }).press('ArrowLeft')
  await viewer.getByRole('button', { name: 'Mute' }).press('Enter')
  await expect.poll(() => kasane.storedSettings().viewerVolume).toBe(0.95)
  expect(await viewer.locator('video').evaluate(({ volume, muted }: HTMLVideoElement) => [volume, muted])).toEqual([
    0.95,
    true,
  ])
  expect(await viewer.locator('.corner-label').innerText()).toBe('<b>Subbed</b>')

  await viewer.getByRole('button', { name: 'Full screen' }).press('Enter')
  await expect.poll(() => kasane.windows('viewer')).toMatchObject([{ bounds: desktop.size }])
  await expectAccessible(viewer, 'viewer-full-screen')

  await viewer.close()
  await expect.poll(kasane.status).toMatchObject({ live: { kind: 'off' }, painted: 0 })
})

test('the viewer survives an unplugged card and a busy one', async () => {
  const camera = cameraFlags([dialogueScene(CAVE).frame()], 1)
  const kasane = await startKasane(desktop, { profile: { source: camera.source }, args: ['--hidden', ...camera.args] })
  await kasane.ctl('live')
  await expect.poll(kasane.status).toMatchObject({ painted: 1 })
  const viewer = await kasane.page('viewer')
  // Chromium's file camera cannot be unplugged, so the errors that a real one gives are raised in its place.
  const failWith = (name?: string) =>
    viewer.evaluate((error) => {
      Reflect.deleteProperty(navigator.mediaDevices, 'getUserMedia')
      if (error) navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', error))
      const stream = document.querySelector('video')!.srcObject as MediaStream | null
      stream?.getVideoTracks()[0]!.dispatchEvent(new Event('ended'))
    }, name)
  const message = () => viewer.locator('.viewer-message').innerText()

  await failWith('NotFoundError')
  await expect.poll(message).toContain('is not connected. Plug it in')
  await expect.poll(kasane.status).toMatchObject({ painted: 0, live: { kind: 'waiting' } })
  await failWith('NotReadableError')
  await expect.poll(message).toContain('is busy. Close the program')
  await failWith()
  await expect.poll(kasane.status).toMatchObject({ painted: 1, live: { kind: 'running' } })
})

test('a long flat picture brings a hint about the signal and HDCP', async () => {
  const camera = cameraFlags([new GameScreen(640, 360, '#101010').frame()], 1)
  const kasane = await startKasane(desktop, { profile: { source: camera.source }, args: ['--hidden', ...camera.args] })
  await kasane.ctl('live')
  const viewer = await kasane.page('viewer')
  await expect.poll(() => viewer.locator('main').innerText()).toContain('HDCP')
  await desktop.screenshot('viewer-no-signal')
})

test('the viewer shows a window too, where the hotkeys translate it and select a region of it', async () => {
  const game = await startGame(desktop)
  const source = { kind: 'window', title: GAME_TITLE, appName: await game.appName() }
  const kasane = await startKasane(desktop, { profile: { source, useViewer: true } })

  await desktop.press(HOTKEYS.translate)
  await kasane.whenPainted(4)
  expect(await kasane.isOverlayVisible()).toBe(false)

  const hint = (await kasane.page('viewer')).getByText('Drag around the text')
  await kasane.ctl('select')
  await hint.waitFor()
  await kasane.ctl('hide')
  await hint.waitFor({ state: 'detached' })

  await desktop.press(HOTKEYS.select)
  await hint.waitFor()
  const dialogue = await dialogueIn(kasane)
  await desktop.drag(dialogue, { x: right(dialogue), y: bottom(dialogue) })
  await desktop.release()
  await kasane.whenPainted(1)
  await expect.poll(() => desktop.textIn(dialogue)).toMatch(/dragon.*cave/)
})

test('the viewer refuses the screen that it is on, and live mode goes on when the profile leaves the viewer', async () => {
  const profiles = [{ useViewer: true }, { name: 'Cave', windowTitle: GAME_TITLE }]
  const kasane = await startKasane(desktop, { settings: { profiles } })
  await kasane.ctl('live')
  await (await kasane.page('viewer')).getByRole('status').getByText('cannot show the screen that it is on').waitFor()

  await startGame(desktop)

  await expect.poll(kasane.status).toMatchObject({ live: { capturing: 'window' }, painted: 4 })
  expect(await kasane.windows('viewer')).toEqual([])
})

test('in a Wayland session a shared window plays in the viewer, and the desktop is asked again only when the user acts', async () => {
  const game = await startGame(desktop)
  // This runs Kasane's Wayland path on X11, where its first stream ends as a refused one does. The second is stood in for.
  const kasane = await startKasane(desktop, {
    env: { XDG_SESSION_TYPE: 'wayland' },
    profile: { source: SHARED_WINDOW },
    args: ['--hidden', '--ozone-platform=x11'],
  })
  await kasane.ctl('live')
  await expect.poll(kasane.status).toMatchObject({ live: { reason: expect.stringContaining('is not sharing') } })

  const portal = await (
    await kasane.page('viewer')
  ).evaluateHandle((id) => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
    const dialog = { shown: 0 }
    const mandatory = { chromeMediaSource: 'desktop', chromeMediaSourceId: `window:${id}:0` }
    navigator.mediaDevices.getUserMedia = () => {
      dialog.shown++
      return open({ video: { mandatory } as MediaTrackConstraints })
    }
    return dialog
  }, game.id)
  await kasane.ctl('translate')

  await expect.poll(kasane.status).toMatchObject({ live: { capturing: 'viewer' }, painted: 4 })
  expect(await portal.evaluate(({ shown }) => shown)).toBe(1)
  await expect.poll(kasane.isOverlayVisible).toBe(false)
})
