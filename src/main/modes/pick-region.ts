import { areaWithin, placeArea } from '../../core/desktop/coordinates.ts'
import { relativeTo, roundOut, type Box } from '../../core/maths/geometry.ts'
import { isSameWindow, sourceOf, type Desktop, type DesktopDisplay } from '../../core/desktop/desktop.ts'
import { moveRegions } from '../../core/desktop/regions.ts'
import { windowDraggedOn } from '../../core/desktop/target.ts'
import { withSource } from '../../core/desktop/choose-source.ts'
import type { Profile, Region } from '../../core/settings/profile.ts'
import { Locator } from '../capture/locator.ts'
import { chooseRoute, usesViewer } from '../capture/route.ts'
import { whileEscapeIsHeard } from '../global-hotkeys.ts'
import { hasXwayland } from '../platform.ts'
import { coverDisplay } from '../windows/cover-display.ts'
import type { ModeContext } from './mode-context.ts'
import type { Press } from './on-show.ts'

/** The dragged region takes the place of those that were read. Areas to ignore stay. */
const replaceRegions = (regions: readonly Region[], area: Box): Region[] => [
  { area, use: 'read' },
  ...regions.filter(({ use }) => use === 'ignore'),
]

const isOn = ({ source }: Profile, display: DesktopDisplay): boolean =>
  source.kind === 'screen' && (source.displayId ?? display.id) === display.id

/** A region belongs to the window that it was dragged on, and without one to its display. Gives what to tell the user. */
function save(
  { state, surveyor, mainWindow }: ModeContext,
  desktop: Desktop,
  display: DesktopDisplay,
  area: Box,
): string {
  const { profile } = state
  const box = placeArea(area, display.bounds)
  const window = windowDraggedOn(desktop, box)
  const inWindow = window && areaWithin(box, window.bounds)
  const onDisplay = isOn(profile, display) ? profile.regions : []
  void mainWindow.stepAside(window?.bounds ?? box)
  if (!inWindow) {
    state.changeProfile({ source: { kind: 'screen', displayId: display.id }, regions: replaceRegions(onDisplay, area) })
    return 'From now on, only this part of the screen is read.'
  }
  const source = sourceOf(window)
  const old = profile.source
  const isSame =
    old.kind === 'window' && (isSameWindow(old, source) || surveyor.knownWindows.get(JSON.stringify(old)) === window.id)
  const regions = replaceRegions(
    isSame ? profile.regions : moveRegions(onDisplay, display.bounds, window.bounds),
    inWindow,
  )
  surveyor.knownWindows.set(JSON.stringify(isSame ? old : source), window.id)
  state.changeProfile({ ...(!isSame && withSource(profile, source)), regions })
  return `From now on, only this part of "${window.title || window.appName}" is read.`
}

async function pickInViewer(
  { state, viewer, stage }: ModeContext,
  saves: boolean,
  signal: AbortSignal,
): Promise<Press | undefined> {
  await stage.set({ place: 'viewer' })
  const page = await viewer.open()
  page.window.focus()
  await page.ask('grab', undefined)
  signal.throwIfAborted()
  signal.addEventListener('abort', () => page.send('cancel-pick', undefined))
  const area = await page.ask('pick', undefined)
  signal.throwIfAborted()
  if (!area) return undefined
  const regions = replaceRegions(state.profile.regions, area)
  if (saves) state.changeProfile({ regions })
  return { page, place: 'viewer', regions, seesOverlay: false, isDragged: true }
}

/** Xwayland has no picture of the screen, so the picker freezes the game's window alone. */
async function pickOnGame(context: ModeContext, saves: boolean, signal: AbortSignal): Promise<Press | undefined> {
  const { state, stage, surveyor, feeds } = context
  const place = await new Locator(surveyor).locate(state.profile)
  signal.throwIfAborted()
  const page = coverDisplay('picker', roundOut(place.bounds))
  signal.addEventListener('abort', () => page.close())
  let area: Box | undefined
  try {
    void stage.set({})
    await page.ask('grab', await feeds.toRead(place))
    page.window.showInactive()
    const drag = page.ask('pick', relativeTo(place.bounds, page.window.getBounds()))
    area = await whileEscapeIsHeard((escaped) => Promise.race([escaped, drag]))
  } finally {
    if (area) page.window.hide()
    else page.close()
  }
  if (!area) return undefined
  const regions = replaceRegions(state.profile.regions, area)
  if (saves) state.changeProfile({ regions })
  const note = saves ? 'From now on, only this part of the game is read.' : undefined
  return { page, place: { ...place, regions }, regions, seesOverlay: false, isDragged: true, note }
}

/**
 * Freezes every display under a picker of its own, and waits for a drag on one of them, or for Esc. The picker that
 * was dragged on holds the picture, and stays open, out of sight, until it is closed or `signal` aborts.
 */
export async function pickRegion(
  context: ModeContext,
  saves: boolean,
  signal: AbortSignal,
): Promise<Press | undefined> {
  const { state, stage, surveyor, feeds, mainWindow, probe } = context
  await chooseRoute(surveyor)
  signal.throwIfAborted()
  if (usesViewer(state.profile)) return pickInViewer(context, saves, signal)
  if (hasXwayland) return pickOnGame(context, saves, signal)
  const pickers = surveyor
    .glance()
    .displays.map((display) => ({ display, page: coverDisplay('picker', display.bounds) }))
  let chosen: (typeof pickers)[number] | undefined
  signal.addEventListener('abort', () => pickers.forEach(({ page }) => page.close()))
  try {
    const seesOverlay = await probe.seesOverlay(context)
    await Promise.all([stage.acknowledge(), mainWindow.stepAsideIfFocused()])
    const [desktop] = await Promise.all([
      surveyor.survey().catch(() => surveyor.glance()),
      ...pickers.map(async ({ display, page }) =>
        page.ask('grab', await feeds.toRead({ ...display, kind: 'display' })),
      ),
    ])
    void stage.set({})
    const drags = pickers.map(async (picker) => {
      const { page, display } = picker
      page.window.showInactive()
      // The window may not match its display: X11 takes a pixel off, and macOS may push it down.
      return { picker, area: await page.ask('pick', relativeTo(display.bounds, page.window.getBounds())) }
    })
    const drag = await whileEscapeIsHeard((escaped) => Promise.race([escaped, ...drags]))
    if (!drag?.area) return undefined
    const { display, page } = (chosen = drag.picker)
    page.window.hide()
    const regions = replaceRegions(isOn(state.profile, display) ? state.profile.regions : [], drag.area)
    const note = saves ? save(context, desktop, display, drag.area) : undefined
    const place = await new Locator(surveyor).locate({
      ...state.profile,
      source: { kind: 'screen', displayId: display.id },
      regions,
    })
    return { page, place, regions, desktop: Promise.resolve(desktop), seesOverlay, isDragged: true, note }
  } finally {
    for (const picker of pickers) if (picker !== chosen) picker.page.close()
  }
}
