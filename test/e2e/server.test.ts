import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { freePort } from '../support/free-port.ts'
import { sharedDesktop } from './support/desktop.ts'
import { SAMPLE, startGame } from './support/game.ts'
import { clipboardText, openMainWindow } from './support/main-window.ts'
import { CAVE, dialogueScene } from './support/scenes.ts'

const desktop = sharedDesktop()

test("the app's switch serves RetroArch and text readers with the app's own engines", async () => {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const profiles = [{}, { name: 'Cave Quest', glossary: [{ source: '竜', target: 'Wyrm' }] }]
  const settings = { profiles, server: { port }, copyToClipboard: 'original' }
  const { kasane, page, goTo, enter } = await openMainWindow(desktop, { settings })
  await expect(fetch(`${url}/v1/health`)).rejects.toThrow('fetch failed')
  await goTo('Settings', 'General')
  await enter('Web pages that may connect', 'https://reader.example/hook')
  const toggle = page.getByRole('switch', { name: /Serve RetroArch/ })
  await toggle.click()
  await page.getByText(`RetroArch: ${url}`).waitFor()

  const retroArch = async () => {
    const body = JSON.stringify({ image: SAMPLE.toString('base64'), label: 'snes__Cave Quest' })
    return (await fetch(`${url}/?output=text`, { method: 'POST', body })).json()
  }
  expect(await retroArch()).toMatchObject({ text: expect.stringContaining('Wyrm') })
  process.kill((await kasane.processId('reader'))!, 'SIGKILL')
  await expect.poll(retroArch).toMatchObject({ text: expect.stringContaining('Wyrm') })
  expect((await fetch(`${url}/v1/image`, { method: 'POST', body: 'no picture' })).status).toBe(400)
  expect(
    (await fetch(`${url}/v1/text`, { method: 'POST', body: JSON.stringify({ text: CAVE, to: 'fr' }) })).status,
  ).toBe(400)

  const reader = new WebSocket(`ws://127.0.0.1:${port}/ws`, { origin: 'https://reader.example' })
  onTestFinished(() => reader.terminate())
  await once(reader, 'open')
  const line = once(reader, 'message')
  const game = await startGame(desktop, { picture: dialogueScene(CAVE).png() })
  await kasane.ctl('live')
  expect(String((await line)[0])).toBe(CAVE)
  expect(await clipboardText(kasane)).toBe(CAVE)

  await game.quit()
  await toggle.click()
  await expect.poll(() => fetch(`${url}/v1/health`).catch(() => 'refused')).toBe('refused')
})
