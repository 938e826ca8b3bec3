import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { parseJson } from '../storage/stored-file.ts'
import type { ModelFile } from './catalogue.ts'
import { sizeOf } from './model-store.ts'

const LARGEST_UNPINNED_FILE = 100_000

export const largestSize = (file: ModelFile): number => (file.sha256 ? file.bytes : LARGEST_UNPINNED_FILE)

export async function isIntact(path: string, file: ModelFile, signal?: AbortSignal): Promise<boolean> {
  const size = await sizeOf(path)
  if (size === 0 || size > largestSize(file)) return false
  if (!file.sha256) {
    const json = parseJson(await readFile(path, 'utf8'))
    return json instanceof Object && !('error' in json)
  }
  if (size !== file.bytes) return false
  const hash = createHash('sha256')
  await pipeline(createReadStream(path), hash, { signal })
  return hash.digest('hex') === file.sha256
}
