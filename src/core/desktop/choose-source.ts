import { isSameWindow } from './desktop.ts'
import { isSameData } from '../observable.ts'
import type { Profile, Source } from '../settings/profile.ts'

const MAX_CLUE_LENGTH = 300

/** What changes with a profile's source. Regions were drawn on the old one, and a window's title becomes the clue. */
export function withSource(profile: Profile, source: Source): Partial<Profile> {
  const old = profile.source
  // The same game under a changed title keeps its regions.
  const isSame = source.kind === 'window' && old.kind === 'window' ? isSameWindow(source, old) : isSameData(source, old)
  if (isSame) return { source }
  const wasAutomatic = old.kind === 'window' && profile.windowTitle === old.title
  const keepsClue = source.kind !== 'window' || (profile.windowTitle !== '' && !wasAutomatic)
  return { source, regions: [], windowTitle: keepsClue ? profile.windowTitle : source.title.slice(0, MAX_CLUE_LENGTH) }
}
