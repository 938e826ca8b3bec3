import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  downloadModel,
  findModel,
  importModel,
  MODELS,
  modelStatus,
  removeModel,
} from '../../../src/engine/models/index.ts'
import { modelFolder, sizeOf } from '../../../src/engine/models/model-store.ts'
import { fixtureFolder, startModelHub, type Misbehave } from '../../support/model-hub.ts'
import { tempFolder } from '../../support/temp-folder.ts'

const ENCODER = 'onnx/encoder_model_quantized.onnx'
const PART = 100_000

/** `misbehave` sees the first `times` requests for the encoder. */
async function setUp(misbehave?: Misbehave, times = 1) {
  const hub = await startModelHub(
    (request, response) => request.path === ENCODER && times-- > 0 && misbehave?.(request, response),
  )
  const context = { home: tempFolder(), env: hub.env }
  const offsets = () => hub.requests.filter(({ path }) => path === ENCODER).map(({ offset }) => offset)
  const partial = join(`${modelFolder('nllb', context.home)}.partial`, ENCODER)
  return { hub, context, offsets, partial, state: async () => (await modelStatus('nllb', context)).state }
}

function expectInstalled(home: string) {
  for (const { path } of findModel('nllb').files) {
    expect(
      readFileSync(join(modelFolder('nllb', home), path)).equals(readFileSync(join(fixtureFolder('nllb'), path))),
    ).toBe(true)
  }
  expect(readdirSync(join(home, 'models'))).toEqual(['nllb'])
}

const stall: Misbehave = ({ bytes }, response) => (
  response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, PART)),
  true
)

function leavePart(partial: string, bytes = readFileSync(join(fixtureFolder('nllb'), ENCODER)).subarray(0, PART)) {
  mkdirSync(join(partial, '..'), { recursive: true })
  writeFileSync(partial, bytes)
}

/** Downloads in a process of its own. `limits` are options for the shell's ulimit. */
function downloadApart(context: object, limits?: string) {
  const script = `
    const { downloadModel } = await import('./src/engine/models/index.ts')
    process.on('SIGXFSZ', () => {})
    downloadModel('nllb', ${JSON.stringify(context)}).catch((error) => console.log(error.message))`
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script]
  const env = { ...process.env, TSX_DISABLE_CACHE: '1' }
  const child = limits
    ? spawn('sh', ['-c', `ulimit ${limits}; exec "$@"`, 'sh', process.execPath, ...args], { env })
    : spawn(process.execPath, args)
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

test('the catalogue adds up to the published sizes', () => {
  expect(MODELS.map(({ bytes }) => bytes)).toEqual([911_959_084, 114_701_000, 1_348_432_160, 5_145_531_232])
})

test('a download reports rising progress, installs once, and can be removed', async () => {
  const { hub, context, state } = await setUp()
  const seen: number[] = []
  await downloadModel('nllb', { ...context, onProgress: ({ received, total }) => seen.push(received / total) })
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect([seen, seen.at(-1), hub.requests.length]).toEqual([seen.toSorted((a, b) => a - b), 1, 6])
  await removeModel('nllb', context)
  expect(await state()).toBe('missing')
})

test('a connection that is cut is resumed', async () => {
  const { context, offsets } = await setUp(({ bytes }, response) => {
    response
      .writeHead(200, { 'content-length': bytes.length })
      .write(bytes.subarray(0, PART), () => setTimeout(() => response.destroy(), 300))
    return true
  })
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect(offsets()[1]).toBeGreaterThan(0)
})

test('a server that ignores Range still gives the right file', async () => {
  const { context, partial, offsets } = await setUp(({ bytes }, response) => response.end(bytes))
  leavePart(partial)
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect(offsets()).toEqual([PART])
})

test('a redirect to another host is followed, and keeps the range', async () => {
  const mirror = await startModelHub()
  const { context, partial } = await setUp((_, response) =>
    response.writeHead(302, { location: mirror.url + response.req.url }).end(),
  )
  leavePart(partial)
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect(mirror.requests).toMatchObject([{ offset: PART }])
})

test('bad bytes left by an earlier run are fetched again', async () => {
  const { context, partial, offsets } = await setUp()
  leavePart(partial, Buffer.alloc(PART))
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect(offsets()).toEqual([PART, 0])
})

test.each<[string, Misbehave, RegExp]>([
  ['a wrong hash', ({ bytes }, response) => response.end(Buffer.alloc(bytes.length)), /failed its SHA-256 check/],
  ['too many bytes', ({ bytes }, response) => response.end(Buffer.concat([bytes, bytes])), /failed its SHA-256 check/],
  [
    'a web page',
    (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<html>'),
    /sent a web page/,
  ],
  ['a missing file', (_, response) => response.writeHead(404).end(), /answered 404/],
  ['a server that stays down', (_, response) => response.writeHead(503).end(), /answered 503/],
])('%s installs nothing and keeps nothing bad', async (_, misbehave, message) => {
  const { context, state, partial } = await setUp(misbehave, Infinity)
  await expect(downloadModel('nllb', context)).rejects.toThrow(message)
  expect([await state(), await sizeOf(partial)]).toEqual(['partial', 0])
})

test.each([
  { ratelimit: '"resolvers";r=0;t=1', 'ratelimit-policy': '"fixed window";"resolvers";q=3000;w=300' },
  { 'retry-after': '1' },
])('a 429 with %j is waited out, and the wait is told', async (headers) => {
  const { context, offsets } = await setUp((_, response) => response.writeHead(429, headers).end())
  const onWait = vi.fn()
  await downloadModel('nllb', { ...context, onWait })
  expectInstalled(context.home)
  expect([onWait.mock.calls, offsets().length]).toEqual([[[2]], 2])
})

test('a wait can be paused, and one that is too long is reported as the site’s limit', async () => {
  let seconds = 299
  const { context } = await setUp(
    (_, response) => response.writeHead(429, { ratelimit: `"resolvers";r=0;t=${seconds}` }).end(),
    Infinity,
  )
  const pause = new AbortController()
  const paused = downloadModel('nllb', { ...context, signal: pause.signal, onWait: () => pause.abort() })
  await expect(paused).rejects.toMatchObject({ name: 'AbortError' })
  seconds = 3599
  await expect(downloadModel('nllb', context)).rejects.toThrow(/limiting downloads.*Try again in 60 min/)
})

test('a lock file that the first release left behind is no obstacle', async () => {
  const { context } = await setUp()
  leavePart(`${modelFolder('nllb', context.home)}.lock`, Buffer.from('4242'))
  await downloadModel('nllb', context)
  expectInstalled(context.home)
})

test('a web page that passes for a small file is noticed', async () => {
  const { env } = await startModelHub((_, response) => response.end('<html>Sign in</html>'))
  await expect(downloadModel('nllb', { home: tempFolder(), env })).rejects.toThrow(/config.json .* not the JSON/)
})

test('without other pins, the test model is refused as NLLB', async () => {
  await expect(importModel('nllb', fixtureFolder('nllb'), { home: tempFolder(), env: {} })).rejects.toThrow(
    /not the file that NLLB/,
  )
})

test('a pause keeps what has arrived, and a second download meanwhile is turned away', async () => {
  const { context, partial, offsets, state } = await setUp(stall)
  const pause = new AbortController()
  const first = downloadModel('nllb', { ...context, signal: pause.signal }).catch((error: Error) => error.name)
  await vi.waitUntil(async () => (await sizeOf(partial)) === PART, 60_000)
  await expect(downloadModel('nllb', context)).rejects.toThrow(/already being installed/)
  pause.abort()
  expect([await first, await state()]).toEqual(['AbortError', 'partial'])
  await downloadModel('nllb', context)
  expect(offsets()).toEqual([0, PART])
})

test('a download that is killed midway is resumed by the next', async () => {
  const { context, partial, offsets, state } = await setUp(stall)
  const child = downloadApart(context)
  await vi.waitUntil(async () => (await sizeOf(partial)) === PART, 60_000)
  child.kill('SIGKILL')
  await once(child, 'exit')
  expect(await state()).toBe('partial')
  await downloadModel('nllb', context)
  expectInstalled(context.home)
  expect(offsets()).toEqual([0, PART])
})

// A limit on file size makes real writes fail as on a full disk. Windows has none.
test.runIf(process.platform !== 'win32')(
  'a disk with no room is named, and the download resumes once there is',
  async () => {
    const { context, state } = await setUp()
    expect(await text(downloadApart(context, '-f 100').stdout)).toMatch(/no room for NLLB.*Free some space/)
    expect(await state()).toBe('partial')
    await downloadModel('nllb', context)
    expectInstalled(context.home)
  },
)

test('files saved side by side are imported, and a missing one is named', async () => {
  const { context, state } = await setUp()
  const folder = tempFolder()
  cpSync(fixtureFolder('nllb'), folder, { recursive: true })
  renameSync(join(folder, ENCODER), join(folder, 'aside'))
  await expect(importModel('nllb', folder, context)).rejects.toThrow(`has no ${ENCODER}`)
  expect(await state()).toBe('missing')
  renameSync(join(folder, 'aside'), join(folder, 'encoder_model_quantized.onnx'))
  await importModel('nllb', folder, context)
  expectInstalled(context.home)
})
