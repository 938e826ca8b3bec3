import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { realEngine, serve } from '../support/kasane-server.ts'
import { RESULTS, sharedDesktop } from './support/desktop.ts'
import { startGame } from './support/game.ts'

const desktop = sharedDesktop()
const engine = await realEngine()

test('/overlay shows each translation as text, on a page that is otherwise clear', async () => {
  const { url, publish } = await serve(engine, { token: 'sesame' })
  // Any Chromium window will do for OBS's browser source.
  const { page } = await startGame(desktop)
  await page.goto(`${url}/overlay?token=sesame&original&seconds=600`)
  const translation = 'A <b>dragon</b> lives in the northern cave.'
  await expect
    .poll(async () => {
      const lines = await page.locator('p').allTextContents()
      if (lines.length === 0) publish({ text: '北の洞窟に竜が住んでいる。', translation })
      return lines[0]
    })
    .toBe(`${translation}北の洞窟に竜が住んでいる。`)

  const picture = await page.screenshot({ path: join(RESULTS, 'obs-page.png'), omitBackground: true })
  const data = await sharp(picture).ensureAlpha().extractChannel('alpha').raw().toBuffer()
  expect(data.subarray(0, data.length / 2).every((alpha) => alpha === 0)).toBe(true)
  expect(data.includes(255)).toBe(true)
})
