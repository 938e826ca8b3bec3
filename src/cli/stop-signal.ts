const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** npm passes a signal on and `atomically` raises it again, so one key press may be heard several times. */
const ECHO_MS = 1000

/** Calls `listener` at the first Ctrl+C or SIGTERM, and exits at a later one. Returns a way to stop listening. */
export function onStopSignal(listener: () => void): () => void {
  let firstAt: number | undefined
  function onSignal(): void {
    if (firstAt === undefined) listener()
    firstAt ??= Date.now()
    if (Date.now() - firstAt > ECHO_MS) process.exit(1)
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  return () => SIGNALS.forEach((signal) => process.off(signal, onSignal))
}
