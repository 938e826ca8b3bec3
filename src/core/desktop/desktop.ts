import { distance } from 'fastest-levenshtein'
import { containsPoint, type Box, type Point } from '../geometry.ts'
import type { WindowSource } from '../settings/profile.ts'

export interface DesktopDisplay {
  id: number
  bounds: Box
  scaleFactor: number
}

export interface DesktopWindow {
  id: number
  title: string
  appName: string
  bounds: Box
  isMinimised: boolean
  isFocused: boolean
  /** One of Kasane's: it can cover a game, but is never taken for one. */
  isOwn: boolean
}

/** The desktop at one moment, in desktop units. */
export interface Desktop {
  displays: DesktopDisplay[]
  /** From front to back. */
  windows: DesktopWindow[]
}

export function displayAt({ displays }: Desktop, point: Point): DesktopDisplay | undefined {
  return displays.find(({ bounds }) => containsPoint(bounds, point)) ?? displays[0]
}

/** Below this, a title names another game or document of the same program. */
const MIN_TITLE_LIKENESS = 0.6

/** Emulators put a frame rate or a clock in the title, so numbers count for nothing. */
function titleLikeness(a: string, b: string): number {
  const [first, second] = [a.replace(/[\d.]+/g, '0'), b.replace(/[\d.]+/g, '0')]
  return 1 - distance(first, second) / Math.max(first.length, second.length, 1)
}

/** Finds a stored window again. `knownId` holds on to one that was found before, however its title changes. */
export function findWindow({ windows }: Desktop, source: WindowSource, knownId?: number): DesktopWindow | undefined {
  const candidates = windows.filter(({ isOwn, appName }) => !isOwn && appName === source.appName)
  return (
    candidates.find(({ id }) => id === knownId) ??
    candidates.find(({ title }) => title === source.title) ??
    candidates
      .map((window) => ({ window, likeness: titleLikeness(window.title, source.title) }))
      .filter(({ likeness }) => likeness >= MIN_TITLE_LIKENESS)
      .sort((a, b) => b.likeness - a.likeness)[0]?.window
  )
}

/** The windows in front of this one. A focused window has none: only other programs' see-through overlays stay above it. */
export function windowsCovering({ windows }: Desktop, window: DesktopWindow): DesktopWindow[] {
  return window.isFocused ? [] : windows.slice(0, windows.indexOf(window)).filter(({ isMinimised }) => !isMinimised)
}
