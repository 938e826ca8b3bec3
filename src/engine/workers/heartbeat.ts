import { readFileSync } from 'node:fs'

const BEAT_MS = 2000
/** A process that neither answers nor computes is frozen. One that computes may be loading a model. */
const FROZEN = { stalledAfterMs: 4000, hungAfterMs: 8000 }
const BUSY_STALLED_AFTER_MS = 10_000
/** Its other threads use this little even while its main one is stuck. */
const IDLE_SECONDS = 0.025

/** The longest that each kind of work blocks its process: a step of reading an 8K frame, and loading NLLB from a slow disk. */
export const HUNG_AFTER_MS = { reader: 20_000, translator: 120_000 }

export interface HeartbeatPlan {
  ping(): Promise<unknown>
  /** The processor time that it has used, where the system tells. */
  cpuSeconds(): number | undefined
  /** The longest that its work may block it. */
  hungAfterMs: number
  /** Told when it has been silent for long enough to tell the user, and when it answers again. */
  onStalled?(isStalled: boolean): void
  onHung(): void
}

/** Gives the function that stops it. Beats are counted, not timed, so that waking from sleep is not taken for a hang. */
export function watchHeartbeat(plan: HeartbeatPlan): () => void {
  let [silentMs, idleMs, isAnswered, isStalled] = [0, 0, true, false]
  let usedBefore: number | undefined
  const setStalled = (next: boolean): void => {
    if (next !== isStalled) plan.onStalled?.(next)
    isStalled = next
  }
  const onAnswer = (): void => {
    ;[silentMs, idleMs, isAnswered, usedBefore] = [0, 0, true, undefined]
    setStalled(false)
  }
  const timer = setInterval(() => {
    if (isAnswered) {
      isAnswered = false
      return void plan.ping().then(onAnswer, () => undefined)
    }
    const used = plan.cpuSeconds()
    silentMs += BEAT_MS
    if (used !== undefined && used - (usedBefore ??= used) < IDLE_SECONDS) idleMs += BEAT_MS
    else [idleMs, usedBefore] = [0, used]
    if (idleMs >= FROZEN.hungAfterMs || silentMs >= plan.hungAfterMs) plan.onHung()
    else if (idleMs >= FROZEN.stalledAfterMs || silentMs >= BUSY_STALLED_AFTER_MS) setStalled(true)
  }, BEAT_MS)
  return () => clearInterval(timer)
}

/** Node tells this of no other process, so outside Electron it is known on Linux only. */
export function cpuSecondsOnLinux(pid: number | undefined): number | undefined {
  try {
    // After the name come the fields from the third on. The 14th and 15th count hundredths of a second.
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ')
    return (Number(fields[11]) + Number(fields[12])) / 100
  } catch {
    return undefined
  }
}
