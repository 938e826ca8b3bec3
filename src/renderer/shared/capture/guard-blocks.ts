import { placeArea, WHOLE_AREA } from '../../../core/desktop/coordinates.ts'
import { cutRegion } from '../../../core/desktop/cut-region.ts'
import type { GuardJob } from '../../../core/ipc/capture.ts'
import type { RequestInput } from '../../../core/ipc/channels.ts'
import { SAMPLE_MS } from '../../../core/live/changes/timing.ts'
import { movedBy } from '../../../core/live/presence/restyle.ts'
import { SceneGuard } from '../../../core/live/scene-guard.ts'
import { wholeBox, type Size } from '../../../core/maths/geometry.ts'
import type { Frame } from '../../../core/picture/frame.ts'
import { freePixels } from '../../../core/picture/free-pixels.ts'
import type { Scene } from '../../../core/scene/scene.ts'
import { logError, request } from '../bridge.ts'
import { FrameKeeper, keepSampling, type Source } from './source.ts'

/** A window's size in desktop units is rounded, and so is a stream's. */
const SIZE_SLACK = 4
const RESTING_MS = 1.5 * SAMPLE_MS

export interface ReadPicture {
  frame: Frame
  scene: Scene
}

/** Tells the main process when one of a part's blocks moves, changes its colours or goes, until `signal` aborts. */
export function guardPart(
  { frame: picture, scene }: ReadPicture,
  { area, blocks: indices }: GuardJob['parts'][number],
  source: Source,
  { id, lowPower, signal }: Pick<GuardJob, 'id' | 'lowPower'> & { signal: AbortSignal },
): void {
  const [feed, keeper] = [source.region(WHOLE_AREA, []), new FrameKeeper()]
  const place = placeArea(area, wholeBox(picture))
  const origin = { x: Math.round(place.x), y: Math.round(place.y) }
  let guard: SceneGuard | undefined
  let last: Frame | undefined

  /** A source at another scale than the picture cannot be compared with it. */
  function guardFor({ width, height }: Size): SceneGuard | undefined {
    if (Math.max(Math.abs(width - place.width), Math.abs(height - place.height)) > SIZE_SLACK) return undefined
    const part = cutRegion(picture, { ...origin, width, height })
    const blocks = indices.flatMap((index) => scene.blocks[index] ?? [])
    const made = new SceneGuard(
      part,
      blocks.map((block) => movedBy(block, { x: -origin.x, y: -origin.y })),
    )
    freePixels(part)
    return made
  }

  const changesOf = (now: SceneGuard, before: SceneGuard['blocks']): RequestInput<'snapshot:blocks'>['blocks'] =>
    now.blocks.flatMap((block, at) =>
      block === before[at]
        ? []
        : [{ index: indices[at]!, block: block && movedBy(block, origin), wasMissed: now.wasMissed(at) }],
    )

  /** Nothing would take down a block that is no longer watched, so they all go now. */
  function giveUp(error: unknown): void {
    logError(error)
    const blocks = indices.map((index) => ({ index, wasMissed: false }))
    if (!signal.aborted) void request('snapshot:blocks', { job: id, blocks, isBlind: true })
  }

  keepSampling(source, { lowPower, signal }, async () => {
    const frame = feed.take()
    if (!frame) return SAMPLE_MS
    keeper.keep(frame, () => false)
    guard ??= guardFor(frame)
    if (!guard || (frame === last && guard.isAtRest)) return RESTING_MS
    last = frame
    const before = guard.blocks
    const doubts = feed.uncover ? guard.doubtsIn(frame) : []
    guard.observe(doubts.length > 0 && feed.uncover ? await feed.uncover(frame, doubts) : frame)
    const blocks = changesOf(guard, before)
    if (blocks.length > 0 && !signal.aborted) request('snapshot:blocks', { job: id, blocks }).catch(giveUp)
    return guard.isAtRest ? RESTING_MS : SAMPLE_MS
  }).catch(giveUp)
}
