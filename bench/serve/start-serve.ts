import { execFile, spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { stopProcess } from '../../scripts/setup/virtual-display.ts'
import { packageFolder } from '../../src/engine/paths.ts'

export interface Serving {
  url: string
  /** Resident memory of the server and its engine processes together. */
  megabytes(): Promise<number>
  stop(): Promise<void>
}

export async function startServe(home: string): Promise<Serving> {
  const args = [join(packageFolder, 'bin/kasane.js'), 'serve', '--port', '0', '--translator', 'dictionary']
  const child = spawn(process.execPath, args, { env: { ...process.env, KASANE_HOME: home } })

  async function megabytes(): Promise<number> {
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss='])
    const rows = stdout
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/ +/).map(Number))
    const ours = rows.filter(([pid, parent]) => pid === child.pid || parent === child.pid)
    return ours.reduce((total, [, , kilobytes = 0]) => total + kilobytes, 0) / 1024
  }

  for await (const line of createInterface(child.stderr)) {
    const url = /^Listening on (\S+)/.exec(line)?.[1]
    if (url) return { url, megabytes, stop: () => stopProcess(child) }
    console.error(line)
  }
  throw new Error('"kasane serve" did not start. Run "npm run build" first.')
}
