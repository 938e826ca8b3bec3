// What this system lets an app do with windows and captures.
import { release } from 'node:os'
import { isWaylandSession } from '../core/desktop/wayland.ts'
import { linuxWindowSystem } from './electron-versions.ts'

export const isMac = process.platform === 'darwin'

/** Native windows cannot be listed or drawn over, and a screen is captured only through the desktop's dialog. */
export const isWayland = process.platform === 'linux' && isWaylandSession(process.env)

/** We are an X client in a Wayland session, so we can list, capture and cover the other X clients. */
export const hasXwayland = isWayland && Boolean(process.env.DISPLAY) && linuxWindowSystem() === 'x11'

export const hasXServer = process.platform === 'linux' && (!isWayland || hasXwayland)

/** Before Windows 10 2004, a protected window is captured as a black box. */
const FIRST_WINDOWS_BUILD_THAT_EXCLUDES = 19_041

export const canHideFromCapture =
  isMac || (process.platform === 'win32' && Number(release().split('.')[2]) >= FIRST_WINDOWS_BUILD_THAT_EXCLUDES)
