// Run as a process of its own: reads raw 4K frames from a folder, and prints its peak memory in megabytes.
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { readOptionsSchema } from '../../src/core/ocr/read-options.ts'
import { createReader } from '../../src/engine/ocr/create-reader.ts'

const [folder = '', width, height, threads] = process.argv.slice(2)
const context = { home: folder, env: {}, threads: Number(threads), onNotice: console.error }
const reader = await createReader(readOptionsSchema.parse({}), context)
for (const file of await readdir(folder)) {
  const bytes = await readFile(join(folder, file))
  const data = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length)
  await reader.read({ width: Number(width), height: Number(height), data }, 'ja')
}
await reader.dispose()
console.log(process.resourceUsage().maxRSS / 1024)
