import { SingleBar } from 'cli-progress'
import type { Terminal } from '../terminal.ts'

/** Into a file or a pipe, the bar is a line this often. */
const LOG_INTERVAL_MS = 10_000

/** Shows a bar while `work` goes through a video. `total` is 0 for one whose length is unknown. */
export async function withProgress<Result>(
  terminal: Terminal,
  label: string,
  total: number,
  work: (onProgress: (seconds: number) => void) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar({
    stream: terminal.stderr,
    format: total > 0 ? `${label} {bar} {percentage}%, {eta_formatted} left` : `${label}: {value} seconds of video`,
    noTTYOutput: true,
    notTTYSchedule: LOG_INTERVAL_MS,
    etaBuffer: 200,
    linewrap: true,
  })
  bar.start(total, 0)
  try {
    const result = await work((seconds) => bar.update(total > 0 ? Math.min(total, seconds) : Math.round(seconds)))
    if (total > 0) bar.update(total)
    return result
  } finally {
    bar.stop()
  }
}
