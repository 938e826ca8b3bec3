import { areaInPixels } from '../../../core/desktop/coordinates.ts'
import { mergeScenes } from '../../../core/desktop/merge-scenes.ts'
import { areasToIgnore, regionsToRead } from '../../../core/desktop/regions.ts'
import { isStory } from '../../../core/history/story.ts'
import type { WatchJob } from '../../../core/ipc/capture.ts'
import { createLiveSession } from '../../../core/live/live-session.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { tidyLater } from '../../../core/tidy-later.ts'
import { messageOf } from '../../../core/user-error.ts'
import { logError, request } from '../bridge.ts'
import { reader, translate } from '../remote-engines.ts'
import { FrameKeeper, keepSampling, type Source } from './source.ts'

const LONGEST_CAUSE = 120

/**
 * Tracks the text of each region of a source, until `signal` aborts. The tracker runs here, apart from the reader,
 * so that a translation can disappear with its original while OCR is busy.
 */
export function watchSource(source: Source, job: WatchJob, signal: AbortSignal): void {
  // A tracker that has thrown cannot be trusted. The main process takes its translations down, and starts another.
  const crash = (error: unknown): void => {
    logError(error)
    if (!signal.aborted) void request('live:crashed', { job: job.id, cause: messageOf(error).slice(0, LONGEST_CAUSE) })
  }
  track(source, job, signal, crash).catch(crash)
}

async function track(
  source: Source,
  job: WatchJob,
  signal: AbortSignal,
  crash: (error: unknown) => void,
): Promise<void> {
  const { regions, pair, lowPower } = job
  const scenes = new Map<(typeof regions)[number], Scene>()

  const publish = (): void => {
    const size = source.size()
    if (size.width === 0) return
    const parts = [...scenes].map(([{ area }, scene]) => ({ origin: areaInPixels(area, size), scene }))
    request('live:scene', { job: job.id, scene: mergeScenes(size, pair, parts) }).catch(crash)
    tidyLater()
  }

  const watchers = regionsToRead(regions).map((region) => {
    const feed = source.region(region.area, areasToIgnore(regions))
    const session = createLiveSession({
      pair,
      reader,
      translate,
      uncover: feed.uncover,
      newestLineOnly: region.use === 'newest-line',
      onScene(scene) {
        scenes.set(region, scene)
        publish()
      },
      onSettled({ text, translation, role }, speaker) {
        const from = scenes.get(region)?.from ?? pair.from
        void request('live:settled', { text, translation, role, speaker, from, to: pair.to })
      },
      onRead: (line) => void (isStory(line) && request('panel:line-read', line)),
      onError: (error) => void request('live:fault', messageOf(error)),
    })
    signal.addEventListener('abort', () => session.dispose())
    return { feed, session, keeper: new FrameKeeper() }
  })

  await keepSampling(source, { lowPower, signal }, (now) => {
    for (const { feed, session, keeper } of watchers) {
      const frame = feed.take()
      if (!frame) continue
      session.push(frame, now)
      keeper.keep(frame, (each) => session.holds(each))
    }
    return Math.min(...watchers.map(({ session }) => session.sampleDelay()))
  })
}
