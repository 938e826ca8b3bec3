import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { settingsSchema } from '../../../src/core/settings/settings.ts'
import { AppState } from '../../../src/main/app-state.ts'
import { KeyStore } from '../../../src/main/storage/key-store.ts'
import { formatSample } from '../../support/format-sample.ts'
import { tempFolder } from '../../support/temp-folder.ts'

/** Stands in for the system's keyring. The end-to-end tests use the real safeStorage. */
const backwards = {
  isAvailable: async () => true,
  encrypt: async (plain: string) => Buffer.from(plain).reverse(),
  decrypt: async (encrypted: Buffer) => encrypted.reverse().toString(),
}

function open(text: string) {
  const home = tempFolder()
  writeFileSync(join(home, 'keys.json'), text)
  const state = new AppState(settingsSchema.parse({}))
  return { home, state, keys: new KeyStore(home, backwards, state) }
}

test('keys of version 1 open, and outlast a change to another key', async () => {
  const { home, state, keys } = open(formatSample('keys-1.json'))
  await keys.set('google', 'another')
  const again = new KeyStore(home, backwards, state)
  expect([await again.get('deepl'), await again.get('google')]).toEqual(['sesame', 'another'])
  await again.set('deepl', '')
  expect(state.status.get().keys).toEqual({ google: 'stored' })
})

test('a damaged file is kept aside and reported', () => {
  const { home, state } = open('{"version')
  expect(readdirSync(home)).toEqual([expect.stringMatching(/^keys\.damaged-.+\.json$/)])
  expect(state.status.get().problems).toEqual([expect.stringContaining('Enter them again')])
})

test('a file from a newer release is not overwritten', async () => {
  const { home, keys } = open('{"version":2,"keys":[]}')
  await expect(keys.set('deepl', 'sesame')).rejects.toThrow('newer Kasane')
  expect(readFileSync(join(home, 'keys.json'), 'utf8')).toBe('{"version":2,"keys":[]}')
})

test('on Linux, a key that could only be encrypted with the fixed password is kept for this run alone', async () => {
  const { home, state } = open(formatSample('keys-1.json'))
  const keys = new KeyStore(home, { ...backwards, encrypt: async (plain) => Buffer.from(`v10${plain}`) }, state)
  await keys.set('google', 'another')
  const isStored = 'google' in JSON.parse(readFileSync(join(home, 'keys.json'), 'utf8')).keys
  // Elsewhere "v10" marks the system's own key.
  expect([isStored, state.status.get().keys.google]).toEqual(
    process.platform === 'linux' ? [false, 'run'] : [true, 'stored'],
  )
})
