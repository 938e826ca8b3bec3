import { execFileSync } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Reader } from '../../src/core/ocr/reader.ts'
import { endlessClip } from './clips.ts'
import { recordClip } from './record-clip.ts'
import { replay } from './replay.ts'

const SIZE = { width: 960, height: 540 }
const MINUTE = 60_000
const MEGABYTE = 2 ** 20

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

/** Buffers are freed a moment after the collection that finds them. */
async function memoryInUse(): Promise<{ kept: number; resident: number }> {
  for (let round = 0; round < 3; round++) {
    collectGarbage()
    await sleep(50)
  }
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage()
  return { kept: (heapUsed + arrayBuffers) / MEGABYTE, resident: rss / MEGABYTE }
}

export async function measureLiveMemory(reader: Reader): Promise<void> {
  const due = [MINUTE, 10 * MINUTE]
  const samples: Awaited<ReturnType<typeof memoryInUse>>[] = []
  async function onFrame(_frame: unknown, time: number): Promise<void> {
    if (time >= (due[samples.length] ?? Infinity)) samples.push(await memoryInUse())
  }
  const { stats } = await replay({ ...endlessClip(220), duration: 10 * MINUTE + 500 }, { reader, size: SIZE, onFrame })
  const row = (key: 'kept' | 'resident'): object => {
    const [first = 0, last = 0] = samples.map((sample) => sample[key])
    return { '1 minute': +first.toFixed(1), '10 minutes': +last.toFixed(1), ratio: +(last / first).toFixed(2) }
  }
  console.log(`\nLive memory in MB, over ${stats.translations} lines. Target: a ratio of 1.1 or less.`)
  console.table({ 'heap and buffers': row('kept'), 'resident, with the reader and the drawing': row('resident') })
}

export async function measureVideoMemory(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'kasane-bench-'))
  const cli = fileURLToPath(new URL('../../src/cli/index.ts', import.meta.url))
  const reportPeak = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))'
  console.log('\nPeak memory of "kasane video". Target: flat at ten times the length.')
  try {
    for (const lines of [6, 60]) {
      const [clip, path] = [endlessClip(lines), join(folder, `${lines}.mp4`)]
      await recordClip(clip, SIZE, path)
      const args = ['--import', 'tsx', '--import', reportPeak, cli, 'video', path, '--translator', 'none', '--json']
      const output = execFileSync(process.execPath, args, {
        env: { ...process.env, KASANE_HOME: folder },
        stdio: 'pipe',
      })
      const [summary, peak] = output.toString().trim().split('\n').slice(-2)
      console.log(`${(clip.duration / 1000).toFixed(0)} s of video: ${(Number(peak) / 1024).toFixed(0)} MB ${summary}`)
    }
  } finally {
    await rm(folder, { recursive: true })
  }
}
