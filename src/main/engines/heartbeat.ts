const BEAT_MS = 2000

/**
 * Calls `onHung` when pings go unanswered for too long, and gives the function that stops it.
 * Beats are counted, not timed, so that a machine waking from sleep is not taken for a hang.
 */
export function watchHeartbeat(ping: () => Promise<unknown>, hungAfterMs: number, onHung: () => void): () => void {
  let missedBeats = 0
  const timer = setInterval(() => {
    if (++missedBeats * BEAT_MS > hungAfterMs) onHung()
    ping().then(
      () => (missedBeats = 0),
      () => undefined,
    )
  }, BEAT_MS)
  return () => clearInterval(timer)
}
