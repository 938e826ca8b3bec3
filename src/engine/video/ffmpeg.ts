import { spawn } from 'node:child_process'
import { resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { UserError } from '../../core/user-error.ts'
import type { Environment } from '../paths.ts'

/** Plain containers only. A playlist could make ffmpeg open other files or addresses. */
const CONTAINERS = 'mov,matroska,avi,mpegts,mpeg,flv,asf,ogg,gif,yuv4mpegpipe,nut'
const KEPT_LOG_CHARACTERS = 64_000

export interface FfmpegContext {
  env: Environment
  signal?: AbortSignal | undefined
}

export interface Ffmpeg {
  output: Readable
  /** Never rejects for a bad input, only when ffmpeg is missing or the signal aborts. */
  ended: Promise<{ ok: boolean; log: string }>
  stop(): void
}

/** The prefix keeps a name such as `-y.mp4` or `http:clip.mp4` from being an option or an address. */
export const fileUrl = (path: string): string => `file:${resolve(path)}`

export function inputArguments(path: string): string[] {
  return ['-protocol_whitelist', 'file', '-format_whitelist', CONTAINERS, '-i', fileUrl(path)]
}

/** A `detached` one does not hear the terminal's Ctrl+C, so that a server can finish its job. */
export function startFfmpeg(
  args: readonly string[],
  { env, signal }: FfmpegContext,
  { detached = false } = {},
): Ffmpeg {
  const program = env.KASANE_FFMPEG || 'ffmpeg'
  const child = spawn(program, ['-nostdin', '-nostats', ...args], {
    env,
    signal,
    detached: detached && process.platform !== 'win32',
    killSignal: 'SIGKILL',
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  })
  let log = ''
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-KEPT_LOG_CHARACTERS)))
  const ended: Ffmpeg['ended'] = new Promise((done, fail) => {
    child.on('close', (code) => done({ ok: code === 0, log }))
    child.on('error', (cause) => {
      const remedy = 'Install it from ffmpeg.org and put it on PATH, or set KASANE_FFMPEG to its path.'
      fail(
        signal?.aborted
          ? cause
          : new UserError(`Video needs ffmpeg, and "${program}" did not start.`, remedy, { cause }),
      )
    })
  })
  // The caller hears of a failure once it has read the output.
  ended.catch(() => undefined)
  return { output: child.stdout, ended, stop: () => void child.kill('SIGKILL') }
}

/** ffmpeg's last word on a failure, without the path and addresses that it puts in front. */
export function lastComplaint(log: string): string {
  const line = log.trim().split(/\r?\n/).at(-1) ?? ''
  return line.replace(/^\[.*?\] |^file:.*: /, '').replace(/\.$/, '') || 'ffmpeg stopped'
}
