import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { findTessdata, obtainTessdata } from '../../../src/engine/ocr/tessdata.ts'
import { GameScreen } from '../../support/game-screen.ts'
import { serveOnLoopback } from '../../support/loopback.ts'
import { readerWith } from '../../support/shared-reader.ts'
import { tempFolder } from '../../support/temp-folder.ts'

const english = gunzipSync(readFileSync(findTessdata('eng', { home: 'no-home', env: {}, onNotice: () => {} })!))
const frame = new GameScreen(400, 60).text('Good morning', 20, 14, { size: 30 }).frame()

async function publisher(status: number, body: Buffer | string) {
  const requests: (string | undefined)[] = []
  const url = await serveOnLoopback((request, response) => {
    requests.push(request.url)
    response.writeHead(status).end(body)
  })
  const env = { KASANE_TESSDATA_URL: url }
  return { requests, context: { home: tempFolder(), env, onNotice: () => {} } }
}

it('downloads the data of a language once, and reads with it', async () => {
  const { requests, context } = await publisher(200, english)
  const reader = await readerWith({ engine: 'tesseract' }, context)
  expect((await reader.read(frame, 'eo')).blocks).toMatchObject([{ text: 'Good morning' }])
  expect(await obtainTessdata('epo', context)).toBe(join(context.home, 'models', 'tesseract', 'epo.traineddata'))
  expect(requests).toEqual(['/epo.traineddata'])
})

it.each([
  ['an error', 404, 'Not found', 'answered 404'],
  ['a web page', 200, '<html>Please log in</html>', 'not a whole data file'],
  ['half a file', 200, english.subarray(0, 100_000), 'not a whole data file'],
])('keeps nothing when the server sends %s', async (_, status, body, reason) => {
  const { context } = await publisher(status, body)
  await expect(obtainTessdata('epo', context)).rejects.toThrow(reason)
  expect(readdirSync(context.home)).toEqual([])
})

it('names a damaged data file', async () => {
  const home = tempFolder()
  mkdirSync(join(home, 'models', 'tesseract'), { recursive: true })
  writeFileSync(join(home, 'models', 'tesseract', 'epo.traineddata'), 'damaged')
  const reader = await readerWith({ engine: 'tesseract' }, { home })
  await expect(reader.read(frame, 'eo')).rejects.toThrow(/epo\.traineddata.*Delete or replace/)
})
