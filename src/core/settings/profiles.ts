import { UserError } from '../user-error.ts'
import { profileSchema, type Profile } from './profile.ts'
import { activeProfile, type Settings } from './settings.ts'

type ProfileList = Pick<Settings, 'profiles' | 'activeProfile'>

/** A frame rate, speed or clock, which emulators put in the title. A plain number may be part of a game's name. */
const METER = /\d+(?:[.,:]\d+)+|(?<=[fv]ps:? ?)\d+|\d+(?= ?(?:[fv]ps|ms|%))/g

const comparable = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(METER, ' ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

/** The profile whose clue is the longest one found in `text`. */
function bestMatch(
  profiles: readonly Profile[],
  text: string,
  clueOf: (profile: Profile) => string,
): Profile | undefined {
  const haystack = comparable(text)
  return profiles
    .map((profile) => ({ profile, clue: comparable(clueOf(profile)) }))
    .filter(({ clue }) => clue !== '' && haystack.includes(clue))
    .sort((a, b) => b.clue.length - a.clue.length)[0]?.profile
}

/** Programs whose titles name whatever page, folder or chat they show, which may well be about the game. */
const SHOWS_ANY_TITLE =
  /chrom(e|ium)|firefox|librewolf|(ms|\b)edge\b|safari|\bopera\b|^brave(-| )?(browser)?$|vivaldi|navigator|(^|windows )explorer|^finder|nautilus|thunar|^nemo$|discord|steam(webhelper)?$|steam client|^obs\b|terminal|konsole/i

export const showsAnyTitle = (appName: string): boolean => SHOWS_ANY_TITLE.test(appName)

/** A window's title without the meters, versions and empty brackets around the game's name. */
export function gameNameOf(title: string): string {
  const parts = title.split(/ *(?:\||[[(]?(?:[fv]ps:? ?[\d.]+|[\d.]+ ?(?:[fv]ps|ms|%))[\])]?) */i)
  const name = parts.reduce((longest, part) => (part.length > longest.length ? part : longest))
  return name.replace(/[\s:–-]*(?:v(?:er)?\.? ?)?\d+(?:\.\d+)+\w*\s*$/i, '').replace(/^[\s:–-]+|[\s:–-]+$/g, '')
}

/** A profile that names a window as its source takes over only for that program. */
export function profileForWindow(
  { profiles }: Settings,
  { title, appName }: { title: string; appName: string },
): Profile | undefined {
  const fitsProgram = ({ source }: Profile): boolean =>
    source.kind === 'window' && source.title !== '' ? source.appName === appName : !showsAnyTitle(appName)
  return bestMatch(profiles.filter(fitsProgram), title, (profile) => profile.windowTitle)
}

/** RetroArch's label is a system and a game's name, with two underscores between. */
export function profileForLabel(settings: Settings, label: string): Profile | undefined {
  const game = label.replace(/^.*?__/, '')
  return (
    bestMatch(settings.profiles, game, (profile) => profile.name) ??
    bestMatch(settings.profiles, game, (profile) => profile.windowTitle)
  )
}

export function withProfileChanged(settings: Settings, changes: Partial<Profile>): ProfileList {
  const current = activeProfile(settings)
  const changed = profileSchema.parse({ ...current, ...changes })
  if (settings.profiles.some((other) => other !== current && other.name === changed.name)) {
    throw new UserError(`There is already a profile named "${changed.name}".`, 'Choose another name.')
  }
  return {
    profiles: settings.profiles.map((profile) => (profile === current ? changed : profile)),
    activeProfile: changed.name,
  }
}

/** Adds a profile and makes it the active one. A name that is taken gets a number, so nothing is replaced. */
export function withProfileAdded({ profiles }: Settings, profile: Profile): ProfileList {
  let name = profile.name
  for (let copy = 2; profiles.some((other) => other.name === name); copy++)
    name = `${profile.name.slice(0, 90)} ${copy}`
  return { profiles: [...profiles, { ...profile, name }], activeProfile: name }
}

export function withoutActiveProfile(settings: Settings): ProfileList {
  const profiles = settings.profiles.filter((profile) => profile !== activeProfile(settings))
  if (!profiles[0]) throw new UserError('The last profile cannot be deleted.', 'Add another one first.')
  return { profiles, activeProfile: profiles[0].name }
}
