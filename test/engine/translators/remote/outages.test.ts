import { expect, onTestFinished, test, vi } from 'vitest'
import { JA_EN, openService, startJsonService, type Reply } from '../../../support/translation.ts'

const GOOD = { json: { translatedText: 'You opened the chest.' } }
const never = () => new Promise<Reply>(() => {})
const realTurns = () => new Promise((resolve) => realTimeout(resolve, 30))
const realTimeout = setTimeout

/** A service as the app opens it, on a clock that the test moves. Its server answers as `server.reply` says. */
async function playAgainst(reply: () => Reply | Promise<Reply>) {
  const [server, outages] = [{ reply }, [] as (string | undefined)[]]
  const { url, received } = await startJsonService(() => server.reply())
  const { service } = await openService(
    { translator: 'libretranslate', url },
    { onOutage: (text) => outages.push(text) },
  )
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const until = async (isSo: () => unknown) => {
    while (!isSo()) await realTurns()
  }
  let lines = 0
  return {
    server,
    outages,
    received,
    until,
    pass: (seconds: number) => vi.advanceTimersByTimeAsync(1000 * seconds),
    /** Resolves once the server has the line, unless `reachesServer` is false. */
    show: async (reachesServer = true) => {
      const [cancel, before] = [new AbortController(), received.length]
      const text = `${'一二三四五六七八九'[lines++]}つの宝箱を開けた。`
      const result = service.translate({ ...JA_EN, text }, cancel.signal)
      result.catch(() => undefined)
      if (reachesServer) await until(() => received.length > before)
      return { result, leave: () => cancel.abort() }
    },
  }
}

test('a server that never answers is stood in for, although every line is cancelled before its time is up', async () => {
  const { show, pass, outages } = await playAgainst(never)
  for (let line = 0; line < 2; line++) {
    const { leave } = await show()
    await pass(4)
    leave()
  }
  const third = await show()
  await pass(4)
  expect(await third.result).toMatchObject({ translator: 'dictionary', warning: expect.stringContaining('no answer') })
  expect(outages).toEqual([expect.stringMatching(/LibreTranslate has given no answer in 11 s.*on this machine/)])
  await pass(100)
  expect((await (await show(false)).result).translator).toBe('dictionary')
})

test('it is asked again with no new line, and used as soon as it is back', async () => {
  const { show, pass, outages, server, until } = await playAgainst(() => ({ status: 401 }))
  expect((await (await show()).result).translator).toBe('dictionary')
  server.reply = () => GOOD
  await pass(10)
  await until(() => outages.length > 1)
  expect(outages).toEqual([expect.stringContaining('401'), undefined])
  expect((await (await show()).result).translator).toBe('libretranslate')
})

test('a server whose late answer has shown it to be slow is waited for', async () => {
  const slowly = () => new Promise<Reply>((resolve) => setTimeout(() => resolve(GOOD), 18_000))
  const { show, pass, outages, until } = await playAgainst(slowly)
  const first = await show()
  await pass(12)
  expect((await first.result).translator).toBe('dictionary')
  await pass(6)
  await until(() => outages.length > 1)
  const second = await show()
  await pass(18)
  expect((await second.result).translator).toBe('libretranslate')
  expect(outages).toHaveLength(2)
})

test('a server that asks to be left alone is not asked meanwhile', async () => {
  const { show, pass, received, until } = await playAgainst(() => ({ status: 429, headers: { 'retry-after': '120' } }))
  await (
    await show()
  ).result
  await pass(119)
  await (
    await show(false)
  ).result
  expect(received).toHaveLength(1)
  await pass(2)
  await until(() => received.length === 2)
})
