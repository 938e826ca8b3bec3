// What this system lets an app do with windows and captures.
import { release } from 'node:os'

export const isMac = process.platform === 'darwin'

/** Also under XWayland, where capture still goes through the portal, and native windows cannot be listed. */
export const isWayland =
  process.platform === 'linux' &&
  (process.env.XDG_SESSION_TYPE === 'wayland' || (Boolean(process.env.WAYLAND_DISPLAY) && !process.env.DISPLAY))

/** Before Windows 10 2004, a protected window is captured as a black box. */
const FIRST_WINDOWS_BUILD_THAT_EXCLUDES = 19_041

export const canHideFromCapture =
  isMac || (process.platform === 'win32' && Number(release().split('.')[2]) >= FIRST_WINDOWS_BUILD_THAT_EXCLUDES)
