import { findWindow, type Desktop, type DesktopWindow } from '../core/desktop/desktop.ts'
import { mayBeGame } from '../core/desktop/target.ts'
import { msg } from '../core/msg.ts'
import type { Profile } from '../core/settings/profile.ts'
import { profileForWindow } from '../core/settings/profiles.ts'
import type { AppState } from './app-state.ts'
import type { Surveyor } from './capture/survey.ts'

const CHECK_EVERY_MS = 1000

const frontOf = ({ windows }: Desktop): DesktopWindow | undefined =>
  windows.find((window) => window.isFocused && mayBeGame(window))

/**
 * Switches to a game's profile when its window comes to the front. A choice made by hand holds until the next does.
 * Gives the function to call when the user translates, which shows what they play with a profile that names no window.
 */
export function chooseProfileByWindow(state: AppState, surveyor: Surveyor): () => void {
  const playedWith = new Map<number, string>()
  let lastFront: string | undefined
  let timer: NodeJS.Timeout | undefined

  function profileFor(front: DesktopWindow, desktop: Desktop): Profile | undefined {
    const settings = state.settings.get()
    const reads = ({ source }: Profile): boolean => source.kind === 'window' && findWindow(desktop, source) === front
    return (
      profileForWindow(settings, front) ??
      [state.profile, ...settings.profiles].find(reads) ??
      settings.profiles.find(({ name }) => name === playedWith.get(front.id))
    )
  }

  async function check(): Promise<void> {
    const desktop = await surveyor.survey()
    const front = frontOf(desktop)
    if (!front) return
    const profile = profileFor(front, desktop)
    const key = `${front.id} ${profile?.name}`
    if (key === lastFront) return
    lastFront = key
    if (!profile || profile.name === state.profile.name) return
    state.changeSettings({ activeProfile: profile.name })
    state.inform(msg`Profile: ${profile.name}`)
  }

  async function notePlay(): Promise<void> {
    const { name, source, windowTitle } = state.profile
    const front = timer && source.kind === 'screen' && windowTitle === '' && frontOf(await surveyor.survey())
    if (front) playedWith.set(front.id, name)
  }

  state.settings.watch(
    ({ profiles }) => profiles.length > 1 && profiles.some(({ windowTitle }) => windowTitle !== ''),
    (isWanted) => {
      clearInterval(timer)
      // A failed survey is tried again at the next tick.
      timer = isWanted ? setInterval(() => void check().catch(() => undefined), CHECK_EVERY_MS) : undefined
    },
  )
  return () => void notePlay().catch(() => undefined)
}
