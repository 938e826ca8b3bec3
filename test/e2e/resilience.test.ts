import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import type { Bridge } from '../../src/core/ipc/bridge.ts'
import { parseSettings } from '../../src/core/settings/parse-settings.ts'
import { smallDisk } from '../support/small-disk.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { startJsonService } from '../support/translation.ts'
import { sharedDesktop } from './support/desktop.ts'
import { throwOnceWhileSampling } from './support/faults.ts'
import { DIALOGUE, startGame } from './support/game.ts'
import { launchKasane, startKasane } from './support/kasane.ts'
import { CAVE, CHEST, dialogueScene, storedHistory } from './support/scenes.ts'

const desktop = sharedDesktop()

test('a reader or translator that is killed in mid-work restarts, the user is told, and nothing stale stays', async () => {
  await startGame(desktop)
  const kasane = await startKasane(desktop)
  for (const [engine, activity] of [
    ['reader', 'reading'],
    ['translator', 'translating'],
  ] as const) {
    await kasane.ctl('translate')
    await kasane.whenPainted(4)
    const pid = (await kasane.processId(engine))!
    process.kill(pid, 'SIGSTOP')
    await kasane.ctl('translate')
    await expect.poll(kasane.toasts).toContain(activity)

    process.kill(pid, 'SIGKILL')

    await kasane.whenPainted(0)
    await expect.poll(kasane.toasts).toMatch(new RegExp(`${engine} stopped.*restarted`))
    await expect.poll(kasane.status).toMatchObject({ [engine]: { kind: 'ready' } })
  }
  await kasane.ctl('translate')
  await kasane.whenPainted(4)
})

test('live mode outlives its pages and its reader, and hung ones are noticed', async () => {
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop)
  const dialogue = await game.where(DIALOGUE)
  const log = () => readFileSync(join(kasane.home, 'logs', 'kasane.log'), 'utf8')
  await kasane.ctl('live')
  await expect.poll(() => desktop.textIn(dialogue)).toContain('dragon')

  for (const kind of ['overlay', 'capture'] as const) {
    const [window] = await kasane.windows(kind)
    process.kill(window!.pid, 'SIGKILL')
    await expect.poll(kasane.notice).toContain(`${kind} window crashed`)
    await expect
      .poll(() => kasane.windows(kind))
      .toMatchObject([{ pid: expect.toSatisfy((pid) => pid !== window!.pid) }])
    await expect.poll(() => desktop.textIn(dialogue)).toContain('dragon')
  }

  await expect.poll(kasane.notice).toBeUndefined()

  await throwOnceWhileSampling(await kasane.page('capture'))
  await expect.poll(log).toContain('In the capture page: Error: a fault in sampling')
  await expect.poll(() => desktop.textIn(dialogue)).toContain('dragon')

  process.kill((await kasane.processId('reader'))!, 'SIGSTOP')
  await game.show(dialogueScene(CHEST).png())
  // The old translation leaves without any OCR.
  await expect.poll(() => desktop.textIn(dialogue)).toBe(CHEST)
  process.kill((await kasane.windows('capture'))[0]!.pid, 'SIGSTOP')
  await expect.poll(() => desktop.textIn(dialogue), { timeout: 90_000 }).toContain('treasure')
  expect(log()).toContain('The reader process stopped answering')
})

test('a silent server is stood in for and named, and its own translation comes once it is back', async () => {
  let isSilent = true
  const { url } = await startJsonService(() =>
    isSilent ? new Promise(() => {}) : { json: { translatedText: 'A wyrm dwells in the northern cavern, they say.' } },
  )
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop, { settings: { translation: { translator: 'libretranslate', url } } })
  const dialogue = await game.where(DIALOGUE)
  await kasane.ctl('live')
  await expect
    .poll(kasane.status)
    .toMatchObject({ translator: { kind: 'failing', message: expect.stringContaining('no answer') } })
  await expect.poll(() => desktop.textIn(dialogue)).toContain('dragon')

  isSilent = false

  await expect.poll(() => desktop.textIn(dialogue)).toContain('wyrm')
  await expect.poll(kasane.notice).toBeUndefined()
  expect(await kasane.status()).toMatchObject({ translator: { kind: 'ready' }, live: { kind: 'running' } })
})

test('a notice gets its full time on the screen, however late the overlay draws it', async () => {
  const kasane = await startKasane(desktop)
  await kasane.ctl('live')
  await expect.poll(kasane.toasts).toContain('live mode is on')
  const [overlay] = await kasane.windows('overlay')

  process.kill(overlay!.pid, 'SIGSTOP')
  await kasane.ctl('live')
  await sleep(4000)
  process.kill(overlay!.pid, 'SIGCONT')

  await sleep(300)
  await expect.poll(kasane.toasts).toContain('live mode is off')
  await expect.poll(kasane.isOverlayVisible).toBe(false)
})

test('quitting leaves no process behind, even a hung one', async () => {
  const kasane = await startKasane(desktop)
  await kasane.ctl('live')
  await expect.poll(() => kasane.processId('windows')).toBeDefined()
  const pids = await kasane.app.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid))
  process.kill((await kasane.processId('translator'))!, 'SIGSTOP')

  await kasane.quit()

  const isAlive = (pid: number) =>
    existsSync(`/proc/${pid}`) && !/State:\s+Z/.test(readFileSync(`/proc/${pid}/status`, 'utf8'))
  await expect.poll(() => pids.filter(isAlive)).toEqual([])
})

test('an app that is killed while it writes settings finds them whole', async () => {
  const glossary = Array.from({ length: 5000 }, (_, index) => ({ source: `語${index}`, target: `word ${index}` }))
  const kasane = await startKasane(desktop, { profile: { glossary }, args: [] })
  const page = await kasane.page('main-window')
  await page.evaluate(() => {
    const { request } = (window as unknown as { kasane: Bridge }).kasane
    const keepChanging = async () => {
      for (let count = 0; count < 1000; count++) await request('settings:change', { viewerLabel: `label ${count}` })
    }
    void keepChanging()
  })
  await expect.poll(() => kasane.storedSettings().viewerLabel, { interval: 5 }).toMatch(/label \d+/)

  kasane.app.process().kill('SIGKILL')
  await kasane.exited

  expect(parseSettings(readFileSync(join(kasane.home, 'settings.json'))).kind).toBe('whole')
  const again = await startKasane(desktop, { home: kasane.home })
  expect((await again.status()).problems).toEqual([])
  expect(again.storedSettings().profiles[0]!.glossary).toEqual(glossary)
})

test('a damaged settings file is kept aside and reported', async () => {
  const home = tempFolder()
  writeFileSync(join(home, 'settings.json'), '{"version": 1, "profi')
  const kasane = await launchKasane(desktop, { home })
  await expect.poll(kasane.toasts).toContain('settings.damaged-')
  await expect.poll(kasane.isOverlayVisible).toBe(true)

  const aside = readdirSync(home).find((name) => /^settings\.damaged-.+\.json$/.test(name))!
  expect(readFileSync(join(home, aside), 'utf8')).toBe('{"version": 1, "profi')
  await expect.poll(kasane.status).toMatchObject({ problems: [expect.stringContaining(aside)] })
  expect(kasane.storedSettings().version).toBe(1)
})

test('settings from a newer release are used, and never overwritten', async () => {
  const kasane = await startKasane(desktop, {
    settings: { version: 2, novelty: true },
    profile: { from: 'ko' },
    args: [],
  })
  const before = kasane.storedSettings()
  const page = await kasane.page('main-window')
  await page.getByText('come from a newer Kasane').waitFor()

  await page.getByRole('button', { name: 'Add region' }).click()

  await expect.poll(kasane.status).toMatchObject({ profile: { from: 'ko', regions: [{}] } })
  expect(kasane.storedSettings()).toEqual(before)
})

test('on a full disk the user is told, nothing stored is lost, and saving goes on once there is room', async () => {
  const disk = await smallDisk()
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  const kasane = await startKasane(desktop, { home: disk.folder, settings: { viewerLabel: 'kept' }, args: [] })
  const page = await kasane.page('main-window')
  const addRegion = () => page.getByRole('button', { name: 'Add region' }).click()
  const before = kasane.storedSettings()
  disk.fill()

  await addRegion()
  await page.getByText(/Settings could not be saved.*Free some disk space/).waitFor()
  await desktop.xdotool('windowactivate', '--sync', game.id)
  await kasane.ctl('translate')
  await page.getByText('The history could not be written.').waitFor()
  expect(kasane.storedSettings()).toEqual(before)

  disk.free()
  await expect.poll(() => kasane.storedSettings().profiles[0]!.regions).toHaveLength(1)
  await kasane.ctl('translate')
  await expect.poll(() => storedHistory(kasane.home).map(({ text }) => text)).toContain(CAVE)
  await expect.poll(kasane.status).toMatchObject({ problems: [] })

  disk.fill()
  await addRegion()
  await page.getByText(/Settings could not be saved/).waitFor()
  disk.free()
  await kasane.quit()
  expect(kasane.storedSettings().profiles[0]!.regions).toHaveLength(2)
})
