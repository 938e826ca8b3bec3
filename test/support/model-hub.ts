import { createHash } from 'node:crypto'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import { findModel, MODELS } from '../../src/engine/models/catalogue.ts'
import { modelFolder } from '../../src/engine/models/model-store.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { serveOnLoopback } from './loopback.ts'
import { tempFolder } from './temp-folder.ts'

export const fixtureFolder = (id: string) => join(packageFolder, 'test', 'fixtures', 'models', id)

/** One small file stands in for both sizes of Hy-MT. */
export const SMALL_GGUF = join(fixtureFolder('hy-mt'), 'Hy-MT3-1.8B-Q4_K_M.gguf')
const fixtureFile = (id: string, path: string) => (path.endsWith('.gguf') ? SMALL_GGUF : join(fixtureFolder(id), path))

/** Puts a small test model into a home without a download. It knows scripts/fixtures/sentences.py. */
export function installFixtureModel(home: string, id = 'nllb') {
  for (const { path } of findModel(id).files) cpSync(fixtureFile(id, path), join(modelFolder(id, home), path))
}

export interface HubRequest {
  /** Within the model, such as `tokenizer.json`. */
  path: string
  /** Where the Range header asks to start. */
  offset: number
  bytes: Buffer
}

/** Answers in the hub's place and returns true, or leaves the request to it. */
export type Misbehave = (request: HubRequest, response: ServerResponse) => unknown

const bytesOf = (id: string, path: string, gguf?: Buffer) =>
  (path.endsWith('.gguf') && gguf) || readFileSync(fixtureFile(id, path))

function writePins(gguf?: Buffer) {
  const pins = MODELS.map(({ id, files }) => [
    id,
    files.map(({ path, sha256 }) => {
      const bytes = bytesOf(id, path, gguf)
      return { path, bytes: bytes.length, sha256: sha256 && createHash('sha256').update(bytes).digest('hex') }
    }),
  ])
  const path = join(tempFolder(), 'pins.json')
  writeFileSync(path, JSON.stringify(Object.fromEntries(pins)))
  return path
}

/** Serves the small test models at the real models' addresses until the test ends. Give `env` to what downloads. */
export async function startModelHub(misbehave?: Misbehave, gguf?: Buffer) {
  const requests: HubRequest[] = []
  const url = await serveOnLoopback(({ url = '', headers }, response) => {
    const [, repository, revision, path = ''] = /^\/(.+)\/resolve\/(\w+)\/(.+)$/.exec(url) ?? []
    const model = MODELS.find((each) => each.repository === repository && each.revision === revision)
    if (!model?.files.some((file) => file.path === path)) return void response.writeHead(404).end()
    const bytes = bytesOf(model.id, path, gguf)
    const offset = Number(/\d+/.exec(headers.range ?? '0'))
    const request = { path, offset, bytes }
    requests.push(request)
    if (misbehave?.(request, response)) return
    const range = offset > 0 && { 'content-range': `bytes ${offset}-${bytes.length - 1}/${bytes.length}` }
    response
      .writeHead(range ? 206 : 200, { 'content-length': bytes.length - offset, ...range })
      .end(bytes.subarray(offset))
  })
  return { url, requests, env: { HF_ENDPOINT: url, KASANE_MODEL_PINS: writePins(gguf) } }
}
