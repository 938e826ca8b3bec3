import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { tempFolder } from './temp-folder.ts'

const MEGABYTES = 32

/** A real file system that can be filled. It is mounted in a namespace of its own, and goes with the test. */
export async function smallDisk() {
  const mountPoint = tempFolder()
  const script = `mount -t tmpfs -o size=${MEGABYTES}m none "$0" && echo mounted && cat`
  const holder = spawn('unshare', ['--map-root-user', '--mount', 'sh', '-c', script, mountPoint])
  onTestFinished(() => void holder.stdin.end())
  const [said] = await Promise.race([once(holder.stdout, 'data'), once(holder.stderr, 'data')])
  expect(String(said)).toBe('mounted\n')
  const folder = `/proc/${holder.pid}/root${mountPoint}`
  const filler = join(folder, 'filler')
  return {
    folder,
    fill: () => expect(() => writeFileSync(filler, Buffer.alloc((MEGABYTES + 1) * 2 ** 20))).toThrow('ENOSPC'),
    free: () => rmSync(filler),
  }
}
