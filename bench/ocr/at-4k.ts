import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp from 'sharp'
import { run } from '../../scripts/setup/run.ts'
import type { Screen } from './corpus.ts'

const [WIDTH, HEIGHT] = [3840, 2160]
const SCREENS = 10

/** The peak memory, in megabytes, of a process that reads the Japanese screens with the most text, enlarged to 4K. */
export async function peakMemoryAt4k(screens: readonly Screen[], threads: number): Promise<number> {
  const fullest = screens.filter(({ lang }) => lang === 'ja').sort((a, b) => b.lines.length - a.lines.length)
  const folder = await mkdtemp(join(tmpdir(), 'kasane-bench-'))
  try {
    for (const [index, { path }] of fullest.slice(0, SCREENS).entries()) {
      const pixels = await sharp(path)
        .flatten()
        .resize(WIDTH, HEIGHT, { fit: 'contain' })
        .ensureAlpha()
        .raw()
        .toBuffer()
      await writeFile(join(folder, `${index}.rgba`), pixels)
    }
    const script = join(import.meta.dirname, 'peak-memory.ts')
    return Number(run(process.execPath, [...process.execArgv, script, folder, ...[WIDTH, HEIGHT, threads].map(String)]))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
