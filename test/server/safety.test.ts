import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { decodeWithCanvas } from '../../src/server/pictures/decode-with-canvas.ts'
import { createGuard } from '../../src/server/http/access.ts'
import { MAX_HELD_BYTES, MAX_JOB_BODY, MAX_PICTURE_BODY, MAX_REQUESTS } from '../../src/server/http/request-limits.ts'
import { startServer } from '../../src/server/start-server.ts'
import { dialoguePng, held, realEngine, serve } from '../support/kasane-server.ts'
import { serveOnLoopback } from '../support/loopback.ts'
import { tempFolder } from '../support/temp-folder.ts'

const engine = await realEngine()
const png = dialoguePng()

test('listens on 127.0.0.1, and on another address only with a token', async () => {
  expect((await serve(engine)).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  await expect(startServer({ engine, port: 0, host: '0.0.0.0' })).rejects.toThrow(/needs a token/)
})

test('says so when the port is taken', async () => {
  const port = Number(new URL((await serve(engine)).url).port)
  await expect(startServer({ engine, port })).rejects.toThrow(/another program is using that port/)
})

test('a token goes in the header or the query, over HTTP and WebSocket', async () => {
  const { get, listen } = await serve(engine, { token: 'sesame' })
  expect((await get('/v1/engines')).status).toBe(401)
  expect((await get('/v1/engines', { authorization: 'Bearer guess' })).status).toBe(401)
  expect((await get('/v1/engines', { authorization: 'Bearer sesame' })).status).toBe(200)
  expect((await get('/v1/engines?token=sesame')).status).toBe(200)
  await expect(listen('/ws')).rejects.toThrow('401')
  await expect(listen('/ws?token=sesame')).resolves.toEqual([])
})

test.each([
  { origin: 'https://page.example' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { host: 'page.example' },
  { host: 'localhost.page.example' },
  { host: '127.0.0.1.page.example', origin: 'http://127.0.0.1.page.example' },
])('a web page gets 403: %o', async (headers) => {
  const { get, post, listen } = await serve(engine)
  expect((await get('/v1/health', headers)).status).toBe(403)
  expect((await post('/v1/image', png, headers)).status).toBe(403)
  await expect(listen('/ws', { headers })).rejects.toThrow('403')
})

test('its own overlay page and a trusted reader may connect', async () => {
  const { url, listen, get } = await serve(engine, { allowedOrigins: ['https://reader.example'] })
  for (const origin of [url, 'https://reader.example']) await expect(listen('/ws', { origin })).resolves.toEqual([])
  expect((await get('/v1/health', { host: 'localhost:4404' })).status).toBe(200)
})

test("on a network, a Host may be an address but not a stranger's name", () => {
  const guard = createGuard({ host: '0.0.0.0', token: 'sesame' })
  const ask = (host: string) => () => guard({ headers: { host }, url: '/?token=sesame' })
  expect(ask('192.0.2.7:4404')).not.toThrow()
  expect(ask('[2001:db8::7]:4404')).not.toThrow()
  expect(ask('page.example:4404')).toThrow(/Host/)
})

test('a client cannot name a file, an address or a remote translator', async () => {
  let visits = 0
  const address = await serveOnLoopback((_request, response) => response.end(`${++visits}`))
  const file = join(tempFolder(), 'screen.png')
  writeFileSync(file, png)
  const { post } = await serve(engine)
  const replies = [
    await post('/v1/image', { image: file }),
    await post('/v1/image', { image: address }),
    await post('/', { image: address }),
    await post('/v1/image', { url: address, file }),
    await post(`/v1/image?translator-url=${address}`, png),
    await post('/v1/image?translator=libretranslate', png),
    await post('/v1/text', { text: '城', translatorUrl: address }),
  ]
  expect(replies.map(({ status }) => status)).toEqual(replies.map(() => 400))
  expect(visits).toBe(0)
})

test('an oversized body, text or picture gets 413', async () => {
  const huge = Buffer.from(png)
  for (const field of [16, 20]) huge.writeUInt32BE(30_000, field)
  const { post } = await serve({ ...engine, decode: decodeWithCanvas })
  expect((await post('/v1/image', undefined, { 'content-length': MAX_PICTURE_BODY + 1 })).status).toBe(413)
  expect((await post('/v1/text', { text: '城'.repeat(30_000) })).status).toBe(413)
  expect(await post('/v1/image', huge)).toMatchObject({
    status: 413,
    json: { error: expect.stringContaining('30000x30000') },
  })
})

test('a full server answers 429 with Retry-After, stays healthy, and recovers', async () => {
  const { gate, engine: slow } = held({ ...engine, read: async () => ({ language: 'ja', blocks: [] }) })
  const { post, get } = await serve(slow)
  const replies = Array.from({ length: MAX_REQUESTS + 1 }, () => post('/v1/image', png))
  expect(await Promise.race(replies)).toMatchObject({ status: 429, headers: { 'retry-after': '2' } })
  expect((await get('/v1/health')).status).toBe(200)
  gate.release()
  expect((await Promise.all(replies)).filter(({ status }) => status === 200)).toHaveLength(MAX_REQUESTS)
  expect((await post('/v1/image', png)).status).toBe(200)
})

test('closing finishes the running work and takes no more', async () => {
  const { gate, engine: slow } = held(engine)
  const { post, close, listen } = await serve(slow)
  await listen()
  const running = post('/v1/image', png)
  await expect.poll(() => gate.reads).toBe(1)
  const closed = close()
  expect((await post('/v1/image', png)).status).toBe(503)
  gate.release()
  expect((await running).json.blocks).toHaveLength(1)
  await closed
})

/** Sends the start of a job and no more. `status` is what the server then answers. */
async function stalledUpload(url: string, start: Buffer | string, headers = {}) {
  const upload = request(`${url}/v1/jobs`, {
    method: 'POST',
    agent: false,
    headers: { expect: '100-continue', ...headers },
  })
  onTestFinished(() => void upload.destroy())
  const status = new Promise((resolve) =>
    upload.on('response', ({ statusCode }) => resolve(statusCode)).on('error', resolve),
  )
  await once(upload, 'continue')
  await new Promise((resolve) => upload.write(start, resolve))
  return { status }
}

test('uploads that have sent one byte keep nobody out, and do not hold up closing', async () => {
  const { url, post, close } = await serve(engine)
  const form = { 'content-type': 'multipart/form-data; boundary=b' }
  const kinds = [{}, {}, form, { 'content-length': MAX_JOB_BODY }, { 'content-length': MAX_JOB_BODY }]
  const uploads = await Promise.all(kinds.map((headers) => stalledUpload(url, '-', headers)))
  expect((await post('/v1/image', png)).status).toBe(200)
  await close()
  expect(await Promise.all(uploads.map(({ status }) => status))).toEqual(kinds.map(() => 503))
})

test('the bytes that do arrive are counted, and an upload that has stalled gives them back', async () => {
  const { url, post } = await serve(engine)
  const third = Buffer.alloc(Math.ceil(MAX_HELD_BYTES / 3))
  const uploads = [await stalledUpload(url, third), await stalledUpload(url, third), await stalledUpload(url, third)]
  expect(await Promise.all(uploads.map(({ status }) => status))).toEqual([408, 408, 429])
  expect((await post('/v1/image', png)).status).toBe(200)
})
