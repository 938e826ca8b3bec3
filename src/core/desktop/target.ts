// Decides what to capture for a profile, and where its translation goes.
import { area, centre, intersection, overlapArea, type Box, type Point } from '../maths/geometry.ts'
import type { Profile, Region, WindowSource } from '../settings/profile.ts'
import { placeArea } from './coordinates.ts'
import {
  displayAt,
  findWindow,
  windowAt,
  windowsCovering,
  type Desktop,
  type DesktopDisplay,
  type DesktopWindow,
} from './desktop.ts'
import { moveRegions, panelArea, regionsToRead } from './regions.ts'

export interface DesktopTarget {
  kind: 'display' | 'window'
  id: number
  /** In desktop units, as is `covered`. */
  bounds: Box
  covered: Box[]
  regions: Region[]
  /** The subtitle panel's area, when the translation goes there. */
  panel?: Box
  /** Why this is not quite what the profile asks for. */
  note?: string
}

export type Target = DesktopTarget | { kind: 'missing'; reason: string }

export interface TargetNeeds {
  pointer: Point
  /** True when the capture runs on under our overlay, and a screen capture would contain that overlay. */
  seesOwnOverlay: boolean
  knownWindowId?: number
  /** Only windows can be captured, and native ones are not in the list. */
  isXwayland?: boolean
}

/** Docks and bars are smaller than this one way or the other. */
const MIN_GAME_WINDOW = { width: 200, height: 120 }
/** A region that was dragged by hand may stick out of its window. */
const MIN_SHARE_INSIDE = 0.6

const UNPLUGGED = 'The screen of this profile is not connected, so the one under the pointer is read whole.'
const NOT_IN_FRONT = 'The game is not in front. Click its window. If that does not help, open Kasane’s viewer.'
const PANEL_INSTEAD =
  'A translation in place would be read again here, so it goes in a panel. Choose the game’s window as the source to get it in place.'

const panelFor = ({ displayMode }: Profile, regions: Region[]): Box | undefined =>
  displayMode === 'panel' ? panelArea(regions) : undefined

function onWindow(desktop: Desktop, window: DesktopWindow, profile: Profile, regions: Region[]): DesktopTarget {
  const covered = windowsCovering(desktop, window).flatMap(({ bounds }) => intersection(bounds, window.bounds) ?? [])
  return { kind: 'window', id: window.id, bounds: window.bounds, covered, regions, panel: panelFor(profile, regions) }
}

function chosenWindow(desktop: Desktop, profile: Profile, source: WindowSource, knownId?: number): Target {
  const window = findWindow(desktop, source, knownId)
  if (!window) return { kind: 'missing', reason: `"${source.title}" is not open. Start it, or choose another source.` }
  if (window.isMinimised) return { kind: 'missing', reason: `"${source.title}" is minimised. Bring it back.` }
  return onWindow(desktop, window, profile, profile.regions)
}

/** A generous region around a small window means that window too. */
const liesOn = (box: Box, { bounds }: DesktopWindow): boolean =>
  overlapArea(box, bounds) >= Math.min(MIN_SHARE_INSIDE * area(box), area(bounds))

export const mayBeGame = ({ isOwn, isMinimised, bounds }: DesktopWindow): boolean =>
  !isOwn && !isMinimised && bounds.width >= MIN_GAME_WINDOW.width && bounds.height >= MIN_GAME_WINDOW.height

/** The window that a box was dragged on: the one that was seen there, and never one behind it. */
export function windowDraggedOn(desktop: Desktop, box: Box): DesktopWindow | undefined {
  const window = windowAt(desktop, centre(box))
  return window && mayBeGame(window) && liesOn(box, window) ? window : undefined
}

/** Whether the user is busy with another program's window than the target: it hides the text, or is pointed at. */
export function isLookingElsewhere(desktop: Desktop, target: DesktopTarget, pointer: Point): boolean {
  const front = desktop.windows.find(({ isFocused }) => isFocused)
  if (target.kind !== 'window' || !front || front.id === target.id || !mayBeGame(front)) return false
  const isHidden = ({ area: part }: Region): boolean => liesOn(placeArea(part, target.bounds), front)
  return windowAt(desktop, pointer) === front || regionsToRead(target.regions).every(isHidden)
}

/** The one window that shows all the regions. For a whole display, the one that the player is using. */
function windowUnder(desktop: Desktop, display: DesktopDisplay, regions: Region[]): DesktopWindow | undefined {
  const candidates = desktop.windows
    .filter((window) => mayBeGame(window) && overlapArea(window.bounds, display.bounds) > 0)
    .sort((a, b) => Number(b.isFocused) - Number(a.isFocused))
  if (regions.every(({ use }) => use === 'ignore')) return candidates[0]
  const [first, ...others] = regionsToRead(regions).map((region) => {
    const box = placeArea(region.area, display.bounds)
    return candidates.find((window) => liesOn(box, window))
  })
  return others.every((window) => window === first) ? first : undefined
}

function chosenDisplay(desktop: Desktop, profile: Profile, displayId: number | undefined, needs: TargetNeeds): Target {
  const stored = desktop.displays.find(({ id }) => id === displayId)
  const display = stored ?? displayAt(desktop, needs.pointer)
  if (!display) return { kind: 'missing', reason: 'No screen is connected. Connect one.' }
  const isUnplugged = displayId !== undefined && !stored
  const regions = isUnplugged ? [] : profile.regions
  const note = isUnplugged ? UNPLUGGED : undefined
  const plain: DesktopTarget = { kind: 'display', id: display.id, bounds: display.bounds, covered: [], regions, note }
  if (!needs.seesOwnOverlay) return { ...plain, panel: panelFor(profile, regions) }

  const window = windowUnder(desktop, display, regions)
  if (window && (profile.displayMode !== 'panel' || regions.length === 0)) {
    return { ...onWindow(desktop, window, profile, moveRegions(regions, display.bounds, window.bounds)), note }
  }
  const panel = panelArea(regions)
  return {
    ...plain,
    panel,
    regions: [...regions, { area: panel, use: 'ignore' }],
    note: profile.displayMode === 'panel' ? note : PANEL_INSTEAD,
  }
}

/** Nothing tells what native windows cover, or which workspace is on show. So the game must have the focus, or Kasane. */
function onXwayland(desktop: Desktop, profile: Profile, { knownWindowId }: TargetNeeds): Target {
  const { source, regions } = profile
  const focused = desktop.windows.find(({ isFocused }) => isFocused)
  const game = focused && mayBeGame(focused) ? focused : desktop.windows.find(mayBeGame)
  const target =
    source.kind === 'window'
      ? chosenWindow(desktop, profile, source, knownWindowId)
      : game && onWindow(desktop, game, profile, regions)
  if (target?.kind === 'missing') return target
  // A dialog of the game counts as the game.
  const isInFront = desktop.windows.some(
    ({ id, appName }) => id === target?.id && (focused?.isOwn || appName === focused?.appName),
  )
  return target && isInFront ? target : { kind: 'missing', reason: NOT_IN_FRONT }
}

/** Not for a camera, which is not on the desktop. */
export function findTarget(desktop: Desktop, profile: Profile, needs: TargetNeeds): Target {
  const { source } = profile
  if (needs.isXwayland) return onXwayland(desktop, profile, needs)
  if (source.kind === 'window') return chosenWindow(desktop, profile, source, needs.knownWindowId)
  return chosenDisplay(desktop, profile, source.kind === 'screen' ? source.displayId : undefined, needs)
}
