// Whether a source is drawn over, or plays in the viewer.
import { mayBeGame } from '../../core/desktop/target.ts'
import { SHARED_WINDOW } from '../../core/desktop/wayland.ts'
import { isSameData } from '../../core/observable.ts'
import type { Profile } from '../../core/settings/profile.ts'
import { Page } from '../ipc/page.ts'
import { hasXwayland, isWayland } from '../platform.ts'
import type { Surveyor } from './survey.ts'

/** As it was when the user last asked for a translation. */
let isXwaylandGameInFront = false

/** A native Wayland window cannot be drawn over, and a camera is not on the desktop at all. */
export function usesViewer({ source, useViewer }: Profile): boolean {
  if (useViewer || source.kind === 'camera') return true
  if (!hasXwayland) return isWayland
  return source.kind === 'screen' ? !isXwaylandGameInFront : isSameData(source, SHARED_WINDOW)
}

/** On Wayland, a profile that reads the screen means the game in front. This looks at what kind of window that is. */
export async function chooseRoute(surveyor: Surveyor): Promise<void> {
  if (!hasXwayland) return
  const { windows } = await surveyor.survey().catch(() => surveyor.glance())
  const focused = windows.find(({ isFocused }) => isFocused)
  const isViewerOpen = Page.all().some(({ kind }) => kind === 'viewer')
  // The X server knows no native window. With one in front, none of its own has the focus.
  isXwaylandGameInFront = focused?.isOwn
    ? !isViewerOpen && windows.some(mayBeGame)
    : Boolean(focused && mayBeGame(focused))
}

/** The user has asked for the viewer. */
export function chooseViewer(): void {
  isXwaylandGameInFront = false
}
