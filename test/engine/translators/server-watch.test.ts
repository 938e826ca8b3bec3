import { expect, onTestFinished, test, vi } from 'vitest'
import { ServerWatch } from '../../../src/engine/translators/server-watch.ts'

test('the stand-in is loaded while a silent server still has time, and never for one that answers', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const loadStandIn = vi.fn()
  const watch = new ServerWatch('A server', loadStandIn)
  const ask = (seconds: number) =>
    watch.unlessSilent(
      () => new Promise((resolve) => setTimeout(resolve, 1000 * seconds)).then(() => watch.onAnswer(1000 * seconds)),
      new AbortController().signal,
    )

  for (let line = 0; line < 5; line++) await Promise.all([ask(2), vi.advanceTimersByTimeAsync(2000)])
  expect(loadStandIn).not.toHaveBeenCalled()

  const late = ask(9)
  await vi.advanceTimersByTimeAsync(6000)
  expect(loadStandIn).toHaveBeenCalledOnce()
  await vi.advanceTimersByTimeAsync(3000)
  await expect(late).resolves.toBeUndefined()
})
