import type { Page } from 'playwright-core'

/** The sampling loop asks `Math.min` for its next pause. Outside it, nothing is thrown. */
export function throwOnceWhileSampling(capturePage: Page) {
  return capturePage.evaluate(() => {
    const { min } = Math
    Math.min = (...values) => {
      if (values.length !== 1) return min(...values)
      Math.min = min
      throw new Error('a fault in sampling')
    }
  })
}
