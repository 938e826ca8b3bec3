import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { watchHeartbeat } from '../../../src/engine/workers/heartbeat.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Watches a process that answers after `answerMs`, and gives what was reported by the second. */
async function watch(cpuSeconds: () => number | undefined, answerMs = 200_000) {
  const [start, events] = [Date.now(), {} as Record<string, number>]
  const note = (event: string) => void (events[event] ??= (Date.now() - start) / 1000)
  const stop = watchHeartbeat({
    ping: () => new Promise((resolve) => setTimeout(resolve, answerMs)),
    cpuSeconds,
    hungAfterMs: 120_000,
    onStalled: (isStalled) => note(isStalled ? 'stalled' : 'well'),
    onHung: () => note('hung'),
  })
  await vi.advanceTimersByTimeAsync(150_000)
  stop()
  return events
}

const computing = () => Date.now() / 50_000

test('a process that neither answers nor computes is given up in ten seconds', async () => {
  expect(await watch(() => 7)).toEqual({ stalled: 6, hung: 10 })
})

test('one that computes, even at a fiftieth of a core, is reported and has its whole time', async () => {
  expect(await watch(computing)).toEqual({ stalled: 12, hung: 122 })
  expect(await watch(computing, 30_000)).toEqual({ stalled: 12, well: 32 })
})

test('where the system does not tell, a process is taken to be computing', async () => {
  expect(await watch(() => undefined)).toEqual({ stalled: 12, hung: 122 })
})

test('one that answers is left alone', async () => {
  expect(await watch(() => 7, 500)).toEqual({})
})
