import { withRoles } from '../../ocr/grouping/roles.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import { speakerOf } from '../../text/speaker.ts'
import type { Track } from './track.ts'

export interface TrackWithRole {
  track: Track
  /** The track's block, with the role that it has on the whole screen. */
  block: SceneBlock
  speaker?: string
}

/** Tracks are read in crops, one by one, but their order and their roles depend on each other. */
export function tracksWithRoles(tracks: readonly Track[]): TrackWithRole[] {
  const language = tracks.at(-1)?.language
  if (!language) return []
  const blocks = withRoles(
    tracks.map((track) => ({ ...track.block, track })),
    language,
  )
  return blocks.map((each) => {
    const { track, ...block } = each
    return { track, block, speaker: speakerOf(each, blocks) }
  })
}
