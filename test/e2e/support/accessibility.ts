import { join } from 'node:path'
import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { RESULTS } from './desktop.ts'

async function seriousFindings(page: Page) {
  await page.evaluate(`window.axe || (() => { ${axe.source} })(), undefined`)
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ preload: false }),
  )
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)
}

/** Runs axe in both themes, and keeps a screenshot of each in test-results. */
export async function expectAccessible(page: Page, name: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    // Colours are wrong for a moment while a theme or a dialog fades in.
    await expect.poll(() => seriousFindings(page), { timeout: 10_000 }).toEqual([])
    await page.screenshot({ path: join(RESULTS, `${name}-${colorScheme}.png`) })
  }
}
