import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatSample } from '../support/format-sample.ts'
import { tempFolder } from '../support/temp-folder.ts'
import { RESULTS, sharedDesktop } from './support/desktop.ts'
import { openMainWindow } from './support/main-window.ts'
import { readCatalogue } from '../../src/engine/read-catalogue.ts'

const desktop = sharedDesktop({ width: 1280, height: 1200 })

/** Whatever is wider than its room, or has its words cut. */
const cutOff = () =>
  [
    ...document.querySelectorAll(
      'html, main, .card, button, label, th, [class*="-label"], [class*="-body"], input[readonly]',
    ),
  ]
    .filter((each) => each.clientWidth > 1 && each.scrollWidth > each.clientWidth + 1)
    .map((each) => (each instanceof HTMLInputElement ? each.value : each.textContent.slice(0, 60)))

test('on a Russian system, Kasane starts in Russian and can change to Chinese, with nothing cut off', async () => {
  const home = tempFolder()
  writeFileSync(join(home, 'history.jsonl'), formatSample('history-1.jsonl'))
  const { kasane, page, button, profile } = await openMainWindow(desktop, { home, env: { LANGUAGE: 'ru_RU' } })
  const window = await kasane.app.browserWindow(page)
  await window.evaluate((each) => each.setSize(each.getMinimumSize()[0]!, 1100))
  await expect.poll(() => page.evaluate(() => innerWidth)).toBeLessThanOrEqual(720)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  expect(profile()).toMatchObject({ from: 'ja', to: 'ru' })
  await expect.poll(async () => (await kasane.status()).models[0]).toMatchObject({ id: 'hy-mt', fit: 'recommended' })

  async function visitEveryPage(locale: string) {
    const { labels } = readCatalogue(locale)
    const expectToFit = async (name: string) => {
      await page.screenshot({ path: join(RESULTS, `${locale}-${name}.png`) })
      await expect.poll(() => page.evaluate(cutOff), { message: `${locale} ${name}` }).toEqual([])
    }
    for (const [step, next] of ['Next', 'Next', 'Skip for now', 'Finish'].entries()) {
      await button(labels[next]!).waitFor()
      await expectToFit(`first-run-${step + 1}`)
      await button(labels[next]!).press('Enter')
    }
    for (const section of ['Translate', 'History', 'Profiles', 'Settings']) {
      await button(labels[section]!).press('Enter')
      await page.getByRole('heading', { name: labels[section], level: 1 }).waitFor()
      await expectToFit(section)
    }
    for (const tab of ['Reading', 'Look', 'Learning', 'Hotkeys', 'About', 'General']) {
      await page.getByRole('tab', { name: labels[tab] }).click()
      await page.getByRole('tabpanel', { name: labels[tab] }).waitFor()
      await expectToFit(tab)
    }
  }
  await visitEveryPage('ru')

  await page.getByRole('combobox', { name: 'Язык Kasane' }).click()
  await page.getByRole('option', { name: '简体中文' }).click()
  await page.getByRole('tab', { name: '关于' }).click()
  await button('重新运行设置向导').click()
  await visitEveryPage('zh-Hans')
  expect(kasane.storedSettings().interfaceLanguage).toBe('zh-Hans')
  expect(profile().to).toBe('ru')

  await kasane.ctl('live')
  await expect.poll(kasane.toasts).toMatch(/\p{Script=Han}/u)
  await expect.poll(kasane.notice).toMatch(/^[A-Z][ -~’]+$/)
})
