import { withSource } from '../../../core/desktop/choose-source.ts'
import { plural } from '../../../core/language/interface/labels.ts'
import type { Profile, Source } from '../../../core/settings/profile.ts'
import { request } from '../../shared/bridge.ts'
import { attempt, changeProfile, tell } from '../feedback.tsx'

export function chooseSource(profile: Profile, next: Source): void {
  const changes = withSource(profile, next)
  const { source, regions, windowTitle } = profile
  const sayWhatWent = (): void => {
    if (!changes.regions || regions.length === 0) return
    const text = plural(
      regions.length,
      'The old source’s region was removed.',
      'The old source’s # regions were removed.',
    )
    tell({ tone: 'info', text, undo: () => changeProfile({ source, regions, windowTitle }) })
  }
  attempt(request('profile:change', changes).then(sayWhatWent))
}
