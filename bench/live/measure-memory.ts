import { execFileSync } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Reader } from '../../src/core/ocr/reader.ts'
import { median } from '../../src/core/statistics.ts'
import { endlessClip } from './clips.ts'
import { recordClip } from './record-clip.ts'
import { replay } from './replay.ts'

const SIZE = { width: 960, height: 540 }
const MINUTE = 60_000
const MEGABYTE = 2 ** 20

/** Resident memory saws up and down with the garbage collector, so each figure is the median of half a minute. */
export async function measureLiveMemory(reader: Reader): Promise<void> {
  const samples: { time: number; rss: number }[] = []
  const onFrame = (_frame: unknown, time: number): void => void samples.push({ time, rss: process.memoryUsage.rss() })
  const { stats } = await replay({ ...endlessClip(220), duration: 10 * MINUTE }, { reader, size: SIZE, onFrame })
  const megabytesAt = (end: number): number =>
    median(samples.filter(({ time }) => time > end - MINUTE / 2 && time <= end).map(({ rss }) => rss)) / MEGABYTE
  const [first, last] = [megabytesAt(MINUTE), megabytesAt(10 * MINUTE)]
  console.log(`\nLive memory over ${stats.translations} lines, the reader included. Target: within 10%.`)
  console.log(`${first.toFixed(0)} MB after 1 minute, ${last.toFixed(0)} MB after 10: x${(last / first).toFixed(2)}`)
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
