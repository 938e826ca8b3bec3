import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSettings } from '../../../src/core/settings/parse-settings.ts'
import { settingsSchema } from '../../../src/core/settings/settings.ts'
import { formatSample } from '../../support/format-sample.ts'

const SAMPLE = formatSample('settings-1.json')

test('settings of version 1 open whole', () => {
  expect(parseSettings(SAMPLE)).toMatchObject({ kind: 'whole', settings: JSON.parse(SAMPLE) })
})

test('a byte-order mark and Windows line ends change nothing', () => {
  expect(parseSettings(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`)).toEqual(parseSettings(SAMPLE))
})

test('one bad value resets only itself', () => {
  const [stored, expected] = [JSON.parse(SAMPLE), JSON.parse(SAMPLE)]
  stored.profiles[1].look.opacity = 'solid'
  expected.profiles[1].look.opacity = 1
  expect(parseSettings(JSON.stringify(stored))).toMatchObject({
    kind: 'mended',
    reset: ['profiles[1].look.opacity'],
    settings: expected,
  })
})

test('a bad value with no default takes only its own entry along', () => {
  const stored = JSON.parse(SAMPLE)
  const [, ...otherRegions] = structuredClone(stored.profiles[1].regions)
  stored.profiles[1].regions[0].area.width = -1
  const profile = parseSettings(JSON.stringify(stored)).settings.profiles[1]
  expect(profile).toMatchObject({ regions: otherRegions, glossary: stored.profiles[1].glossary })
})

test.each(['', '{"version": 1, "prof', '[]', 'null', '\0\0\0'])('%j is unreadable, and gives the defaults', (text) => {
  expect(parseSettings(text)).toEqual({ kind: 'unreadable', settings: settingsSchema.parse({}) })
})

test('a newer version is told apart, and what we understand of it is used', () => {
  expect(parseSettings('{"version": 2, "lowPower": true, "hotkeys": []}')).toMatchObject({
    kind: 'newer',
    settings: { lowPower: true },
  })
})

test('any value in any place gives valid settings', () => {
  const keys = Object.keys(JSON.parse(SAMPLE))
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 3 })), (changes) => {
      const { settings } = parseSettings(JSON.stringify({ ...JSON.parse(SAMPLE), ...changes }))
      expect(settingsSchema.parse(settings)).toEqual(settings)
    }),
    { seed: 1, numRuns: 200 },
  )
})
