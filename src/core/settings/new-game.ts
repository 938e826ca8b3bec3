// A game that has no profile yet is offered one.
import { profileSchema, type Profile } from './profile.ts'
import { gameNameOf, profileForWindow, showsAnyTitle } from './profiles.ts'
import { activeProfile, type Settings } from './settings.ts'

export interface GameWindow {
  title: string
  appName: string
}

const UNNAMED = profileSchema.parse({}).name
const MOST_REMEMBERED = 500

const keyOf = (window: GameWindow): string => `${window.appName}: ${gameNameOf(window.title)}`.slice(0, 300)

/** A profile that the user has named, and tied to no window, was chosen by hand for whatever is being played. */
export function isNewGame(settings: Settings, window: GameWindow): boolean {
  const { name, windowTitle, source } = activeProfile(settings)
  const isAnothers = windowTitle !== '' && source.kind === 'screen'
  return (
    (name === UNNAMED || isAnothers) &&
    gameNameOf(window.title) !== '' &&
    !showsAnyTitle(window.appName) &&
    !profileForWindow(settings, window) &&
    !settings.offeredGames?.includes(keyOf(window))
  )
}

export const withGameOffered = (
  { offeredGames = [] }: Settings,
  window: GameWindow,
): Pick<Settings, 'offeredGames'> => ({
  offeredGames: [...offeredGames, keyOf(window)].slice(-MOST_REMEMBERED),
})

/** It plays as `current` did, and takes along what was fixed in `texts`, the lines of this game so far. */
export function profileOfNewGame(current: Profile, window: GameWindow, texts: readonly string[]): Profile {
  const name = gameNameOf(window.title).slice(0, 100)
  const isMet = (text: string): boolean => texts.some((each) => each.includes(text))
  const { from, to, look, displayMode, useViewer, source, regions, glossary } = current
  return profileSchema.parse({
    name,
    windowTitle: name,
    from,
    to,
    look,
    displayMode,
    useViewer,
    source,
    ...(current.name === UNNAMED && { regions, glossary }),
    cast: current.cast?.filter((member) => isMet(member.source)),
    corrections: current.corrections?.filter(({ text }) => isMet(text)),
    mends: current.mends?.filter(({ text }) => isMet(text)),
  })
}
