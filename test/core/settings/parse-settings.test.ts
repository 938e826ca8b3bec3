import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { parseSettings } from '../../../src/core/settings/parse-settings.ts'
import { settingsSchema } from '../../../src/core/settings/settings.ts'
import { formatSample } from '../../support/format-sample.ts'

const parse = (text: string, encoding?: BufferEncoding) => parseSettings(Buffer.from(text, encoding))

const SAMPLE = formatSample('settings-1.json')

test('settings of version 1 open whole', () => {
  expect(parse(SAMPLE)).toMatchObject({ kind: 'whole', settings: JSON.parse(SAMPLE) })
})

test('a byte-order mark and Windows line ends change nothing', () => {
  expect(parse(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`)).toEqual(parse(SAMPLE))
})

test('UTF-16 opens whole, and a legacy encoding is not misread', () => {
  expect(parse(`\uFEFF${SAMPLE}`, 'utf16le')).toEqual(parse(SAMPLE))
  expect(parse('{"viewerLabel": "café"}', 'latin1')).toMatchObject({
    kind: 'unreadable',
    cause: 'it is not UTF-8 text',
  })
})

test('one bad value resets only itself', () => {
  const [stored, expected] = [JSON.parse(SAMPLE), JSON.parse(SAMPLE)]
  stored.profiles[1].look.opacity = 'solid'
  expected.profiles[1].look.opacity = 1
  expect(parse(JSON.stringify(stored))).toMatchObject({
    kind: 'mended',
    reset: ['profiles[1].look.opacity'],
    settings: expected,
  })
})

test('a bad value with no default takes only its own entry along', () => {
  const stored = JSON.parse(SAMPLE)
  const [, ...otherRegions] = structuredClone(stored.profiles[1].regions)
  stored.profiles[1].regions[0].area.width = -1
  const profile = parse(JSON.stringify(stored)).settings.profiles[1]
  expect(profile).toMatchObject({ regions: otherRegions, glossary: stored.profiles[1].glossary })
})

test.each(['', '{"version": 1, "prof', '[]', 'null', '\0\0\0'])('%j is unreadable, and gives the defaults', (text) => {
  expect(parse(text)).toEqual({
    kind: 'unreadable',
    cause: expect.stringContaining('JSON'),
    settings: settingsSchema.parse({}),
  })
})

test('a newer version is told apart, and what we understand of it is used', () => {
  expect(parse('{"version": 2, "lowPower": true, "hotkeys": []}')).toMatchObject({
    kind: 'newer',
    settings: { lowPower: true },
  })
})

test('the largest glossaries, in a shape that we do not know, cost a few passes and not one for each term', () => {
  const known = { source: '勇者', target: 'Hero' }
  const glossary = [...Array.from({ length: 49_999 }, (_, index) => ({ term: `語${index}`, as: ['word'] })), known]
  const passes = vi.spyOn(settingsSchema, 'safeParse')
  const { settings } = parse(JSON.stringify({ version: 2, profiles: ['A', 'B'].map((name) => ({ name, glossary })) }))
  expect(settings.profiles.map((profile) => profile.glossary)).toEqual([[known], [known]])
  expect(passes.mock.calls.length).toBeLessThanOrEqual(3)
  passes.mockRestore()
})

test('any value in any place gives valid settings', () => {
  const keys = Object.keys(JSON.parse(SAMPLE))
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 3 })), (changes) => {
      const { settings } = parse(JSON.stringify({ ...JSON.parse(SAMPLE), ...changes }))
      expect(settingsSchema.parse(settings)).toEqual(settings)
    }),
    { seed: 1, numRuns: 200 },
  )
})
