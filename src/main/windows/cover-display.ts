import type { Box } from '../../core/maths/geometry.ts'
import { Page } from '../ipc/page.ts'
import { isMac } from '../platform.ts'
import { keepPresses } from './keep-presses.ts'

/** A bare, see-through window over a whole display, above games and bars. It takes the focus only when made to be typed in. */
export function coverDisplay(kind: 'overlay' | 'picker', bounds: Box, focusable = false): Page {
  const page = new Page(kind, {
    ...bounds,
    title: `Kasane ${kind}`,
    // On macOS only a panel floats over full-screen apps.
    type: isMac ? 'panel' : undefined,
    transparent: true,
    frame: false,
    focusable,
    resizable: false,
    movable: false,
    skipTaskbar: true,
    hasShadow: false,
    roundedCorners: false,
    enableLargerThanScreen: true,
    acceptFirstMouse: true,
  })
  const { window } = page
  window.setAlwaysOnTop(true, isMac ? 'pop-up-menu' : 'screen-saver')
  window.setVisibleOnAllWorkspaces(true, { visibleOnFullScreen: true, skipTransformProcessType: true })
  // On Windows the first placement can use another display's scale.
  window.setBounds(bounds)
  if (process.platform === 'win32' && !focusable) keepPresses(window)
  return page
}
