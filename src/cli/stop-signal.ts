const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Calls `listener` at the first Ctrl+C or SIGTERM. A second one ends the process at once. Returns a way to stop listening. */
export function onStopSignal(listener: () => void): () => void {
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, onSignal))
  function onSignal(): void {
    stopListening()
    listener()
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  return stopListening
}
