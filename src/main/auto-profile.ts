import { profileForWindow } from '../core/settings/profiles.ts'
import type { AppState } from './app-state.ts'
import type { Surveyor } from './capture/survey.ts'

const CHECK_EVERY_MS = 1000

/** Switches to a game's profile when its window comes to the front. A choice made by hand holds until the next does. */
export function chooseProfileByWindow(state: AppState, surveyor: Surveyor): void {
  let lastFront: string | undefined
  const check = async (): Promise<void> => {
    const front = (await surveyor.survey()).windows.find(({ isFocused, isOwn }) => isFocused && !isOwn)
    if (!front) return
    const profile = profileForWindow(state.settings.get(), front.title)
    const key = `${front.id} ${profile?.name}`
    if (key === lastFront) return
    lastFront = key
    if (!profile || profile.name === state.profile.name) return
    state.changeSettings({ activeProfile: profile.name })
    state.inform(`Profile: ${profile.name}`)
  }

  let timer: NodeJS.Timeout | undefined
  state.settings.watch(
    ({ profiles }) => profiles.length > 1 && profiles.some(({ windowTitle }) => windowTitle !== ''),
    (isWanted) => {
      clearInterval(timer)
      // A failed survey is tried again at the next tick.
      if (isWanted) timer = setInterval(() => void check().catch(() => undefined), CHECK_EVERY_MS)
    },
  )
}
