import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.resetModules()
})

/** Electron does not run on Windows here, so its two calls are stood in for. `stored` is what was passed to it before. */
async function onWindows(electron: string, stored?: string[]) {
  const app = {
    setLoginItemSettings: vi.fn(),
    getLoginItemSettings: ({ args }: { args: string[] }) => ({
      openAtLogin: args.join() === stored?.join(),
      executableWillLaunchAtLogin: false,
    }),
  }
  vi.doMock('electron', () => ({ app, safeStorage: {} }))
  vi.stubGlobal('process', { ...process, platform: 'win32', versions: { ...process.versions, electron } })
  return { calls: app.setLoginItemSettings.mock.calls, ...(await import('../../src/main/start-at-login.ts')) }
}

test.each([
  ['45.8.2', '--hidden'],
  ['33.2.1', '"--hidden"'],
])('Electron %s is given the argument %s, so that it is quoted once', async (version, argument) => {
  const { calls, setStartAtLogin } = await onWindows(version)
  await setStartAtLogin(true)
  expect(calls).toEqual([[{ openAtLogin: true, args: [argument] }]])
})

test('an item that was quoted twice is written again, and stays turned off', async () => {
  const { calls, repairLoginItem } = await onWindows('45.8.2', ['"--hidden"'])
  repairLoginItem()
  expect(calls).toEqual([[{ openAtLogin: true, args: ['--hidden'], enabled: false }]])
})

test('no item is made for a user who has none', async () => {
  const { calls, repairLoginItem } = await onWindows('45.8.2')
  repairLoginItem()
  expect(calls).toEqual([])
})
