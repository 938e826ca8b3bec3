import { execFileSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { serveCommand } from '../../src/cli/commands/serve.ts'
import { createRedisQueue } from '../../src/server/jobs/redis-queue.ts'
import { MAX_JOBS } from '../../src/server/http/request-limits.ts'
import { freePort } from '../support/free-port.ts'
import { startKasane, startRedis } from '../support/kasane-process.ts'
import { clientOf, dialoguePng, LINE } from '../support/kasane-server.ts'
import { serveOnLoopback } from '../support/loopback.ts'
import { runCli } from '../support/run-cli.ts'
import { tempFolder } from '../support/temp-folder.ts'

const png = dialoguePng()
const PATIENT = { timeout: 120_000, interval: 200 }

/** A LibreTranslate that keeps each request waiting, so that a test knows when work is under way. */
async function heldTranslator() {
  const waiting: ServerResponse[] = []
  const url = await serveOnLoopback((_request, response) => void waiting.push(response))
  return {
    flags: ['--translator', 'libretranslate', '--translator-url', url],
    next: async () => {
      await expect.poll(() => waiting.length, PATIENT).toBeGreaterThan(0)
      return waiting.shift()!
    },
  }
}

const enginesOf = ({ pid }: ChildProcess) =>
  execFileSync('pgrep', ['-P', `${pid}`, '-f', 'engine-process'])
    .toString()
    .trim()
    .split('\n')
    .map(Number)

const answer = (response: ServerResponse) => response.end(JSON.stringify({ translatedText: 'A castle in the woods.' }))

test("a picture is decoded in the reader's process, whose refusals keep their status", async () => {
  const { post } = clientOf((await startKasane(['serve', '--port', '0'], tempFolder())).url)
  const huge = await sharp({ create: { width: 9000, height: 9000, channels: 3, background: '#000' } })
    .jpeg()
    .toBuffer()

  expect(Object.keys((await post('/v1/image', png)).json.timings)).toEqual([
    'decode',
    'read',
    'compose',
    'translate',
    'total',
  ])
  expect(await sharp((await post('/v1/image?format=png', png)).bytes).metadata()).toMatchObject({
    width: 320,
    height: 240,
  })
  expect(await post('/v1/image', png.subarray(0, 200))).toMatchObject({
    status: 400,
    json: { error: expect.stringContaining('cut off') },
  })
  expect(await post('/v1/image', huge)).toMatchObject({
    status: 413,
    json: { error: expect.stringContaining('9000x9000') },
  })
})

test('serves from its own processes, picks a profile by label, and outlives their death or freeze', async () => {
  const home = tempFolder()
  const profile = { name: 'Moon Quest', glossary: [{ source: '城', target: 'Citadel' }] }
  writeFileSync(join(home, 'settings.json'), JSON.stringify({ version: 1, profiles: [{}, profile] }))
  const { url, child } = await startKasane(['serve', '--port', '0'], home)
  const { post, get } = clientOf(url)
  const narrate = async (label: string) =>
    (await post('/?output=text', { image: png.toString('base64'), label })).json.text

  expect(await narrate('nes__Moon Quest (Japan)')).toContain('Citadel')
  expect(await narrate('nes__Another Game')).toContain('castle')
  expect((await post('/v1/image?translator=none', png)).json.blocks).toMatchObject([{ text: LINE, translation: null }])
  expect(await post('/v1/text?to=de', { text: '城' })).toMatchObject({
    status: 400,
    json: { error: expect.stringContaining('German') },
  })

  const engines = enginesOf(child)
  expect(engines).toHaveLength(2)
  for (const pid of engines) process.kill(pid, 'SIGKILL')
  await expect.poll(() => narrate(''), PATIENT).toContain('castle')

  for (const pid of enginesOf(child)) process.kill(pid, 'SIGSTOP')
  const underWay = post('/v1/image', png)
  await expect
    .poll(() => get('/v1/health'), PATIENT)
    .toMatchObject({ status: 503, json: { status: 'unavailable', error: expect.stringContaining('not answering') } })
  expect(await underWay).toMatchObject({ status: 503, json: { error: expect.stringContaining('stopped answering') } })
  await expect.poll(() => narrate(''), PATIENT).toContain('castle')
  expect((await get('/v1/health')).json.status).toBe('ok')
})

test('SIGTERM finishes the running request, and exits with 0', async () => {
  const translator = await heldTranslator()
  const server = await startKasane(['serve', '--port', '0', ...translator.flags])
  const running = clientOf(server.url).post('/v1/image', png)
  const request = await translator.next()
  server.child.kill('SIGTERM')
  await expect.poll(server.output, PATIENT).toContain('Finishing')
  answer(request)
  expect((await running).json.blocks[0].translation).toBe('A castle in the woods.')
  expect(await server.exited).toBe(0)
})

test('with Redis, a job outlives a worker that is killed in the middle of it', async () => {
  const [redis, translator] = [await startRedis(), await heldTranslator()]
  const [server, doomed] = await Promise.all([
    startKasane(['serve', '--port', '0', '--redis', redis.url]),
    startKasane(['worker', '--redis', redis.url, ...translator.flags]),
  ])
  const { post, job, send } = clientOf(server.url)
  const submit = async (file: Buffer) => (await post('/v1/jobs', file)).json.id

  const cancelled = await submit(png)
  const dropped = once(await translator.next(), 'close')
  await send('DELETE', `/v1/jobs/${cancelled}`)
  await dropped

  const [interrupted, queued, damaged] = [await submit(png), await submit(png), await submit(png.subarray(0, 900))]
  await translator.next()
  expect([(await job(interrupted)).state, (await job(queued)).state]).toEqual(['running', 'queued'])
  doomed.child.kill('SIGKILL')
  const heir = await startKasane(['worker', '--redis', redis.url])

  const done = { state: 'done', progress: 1, result: { blocks: [{ text: LINE, translator: 'dictionary' }] } }
  for (const id of [interrupted, queued]) await expect.poll(() => job(id), PATIENT).toMatchObject(done)
  expect(await job(damaged)).toMatchObject({ state: 'failed', error: expect.stringContaining('damaged') })
  expect(await job(cancelled)).toMatchObject({ state: 'failed', error: 'The job was cancelled.' })
  heir.child.kill('SIGTERM')
  expect(await heir.exited).toBe(0)

  redis.child.kill('SIGKILL')
  await expect.poll(async () => (await post('/v1/jobs', png)).status, PATIENT).toBe(503)
  server.child.kill('SIGTERM')
  expect(await server.exited).toBe(0)
})

test("Redis's queue is bounded even when jobs come all at once, and a cancelled job frees its place", async () => {
  const queue = await createRedisQueue((await startRedis()).url, () => {})
  const add = () => queue.add(png, { kind: 'picture', from: 'ja', to: 'en' })
  const results = await Promise.allSettled(Array.from({ length: MAX_JOBS + 5 }, add))
  const ids = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  expect(ids).toHaveLength(MAX_JOBS)
  await queue.cancel(ids[0]!)
  expect(await queue.status(await add())).toEqual({ state: 'queued', progress: 0 })
  await queue.close()
})

test('a call that is under way when Redis dies gets 503, as do those after it', async () => {
  const redis = await startRedis()
  const queue = await createRedisQueue(redis.url, () => {})
  expect(await queue.status('unknown')).toBeUndefined()
  redis.child.kill('SIGSTOP')
  const underWay = queue.status('unknown')
  redis.child.kill('SIGKILL')
  await expect(underWay).rejects.toMatchObject({ statusCode: 503 })
  await expect(queue.add(png, { kind: 'picture', from: 'ja', to: 'en' })).rejects.toMatchObject({ statusCode: 503 })
  await queue.close()
})

test('a frozen Redis holds up no submission, no start and no stop, and is used again once it answers', async () => {
  const redis = await startRedis()
  const [server, worker] = await Promise.all([
    startKasane(['serve', '--port', '0', '--redis', redis.url]),
    startKasane(['worker', '--redis', redis.url]),
  ])
  const { post, get } = clientOf(server.url)
  redis.child.kill('SIGSTOP')
  worker.child.kill('SIGTERM')
  const another = createRedisQueue(redis.url, () => {}).catch((error) => error.message)
  expect(await post('/v1/jobs', png)).toMatchObject({ status: 503, json: { error: expect.stringContaining('Redis') } })
  expect((await get('/v1/health')).json).toMatchObject({ status: 'degraded', error: expect.stringContaining('Redis') })
  expect(await another).toContain('does not answer')
  expect(await worker.exited).toBe(0)

  redis.child.kill('SIGCONT')
  await expect.poll(async () => (await post('/v1/jobs', png)).status, PATIENT).toBe(202)
  redis.child.kill('SIGSTOP')
  server.child.kill('SIGTERM')
  expect(await server.exited).toBe(0)
})

test.each(['alone', 'with its engines'])('the video of a server that is killed %s is removed', async (how) => {
  const [translator, TMPDIR] = [await heldTranslator(), tempFolder()]
  const start = () =>
    startKasane(['serve', '--port', '0', ...translator.flags], undefined, { TMPDIR, TSX_DISABLE_CACHE: '1' })
  const videos = () => readdirSync(TMPDIR).filter((name) => name.startsWith('kasane-job-'))
  const flags = '-v error -f image2pipe -framerate 1/3 -i - -r 5 -t 3 -f matroska -'.split(' ')
  const { url, child, exited } = await start()
  await clientOf(url).post('/v1/jobs', execFileSync('ffmpeg', flags, { input: png }))
  await translator.next()
  expect(videos()).toHaveLength(1)
  if (how !== 'alone') for (const pid of enginesOf(child)) process.kill(pid, 'SIGKILL')
  child.kill('SIGKILL')
  await exited
  if (how !== 'alone') await start()
  await expect.poll(videos, PATIENT).toEqual([])
})

test('an unreachable Redis is named, without its password', async () => {
  const port = await freePort()
  const failure = await createRedisQueue(`redis://:secret@127.0.0.1:${port}`, () => {}).catch((error) => error)
  expect(failure.message).toContain(`Redis at 127.0.0.1:${port} cannot be used`)
  expect(failure.message).not.toContain('secret')
})

test('an outside address without a token is a wrong call', async () => {
  const run = await runCli(serveCommand, ['--host', '0.0.0.0'], { KASANE_HOME: tempFolder() })
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining('--token') })
})
