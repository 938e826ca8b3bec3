// Under Wayland an app can neither see nor cover another's window, unless both are clients of Xwayland, as most games are.
import type { WindowSource } from '../settings/profile.ts'

type Environment = Readonly<Record<string, string | undefined>>

export const XWAYLAND_FLAG = '--ozone-platform=x11'

export const isWaylandSession = (env: Environment): boolean =>
  env.XDG_SESSION_TYPE === 'wayland' || (Boolean(env.WAYLAND_DISPLAY) && !env.DISPLAY)

/** Electron chooses before our code runs, so the flag has to be on its command line. A user's own choice stands. */
export const needsXwaylandFlag = (env: Environment, args: readonly string[]): boolean =>
  isWaylandSession(env) && Boolean(env.DISPLAY) && !args.some((argument) => argument.startsWith('--ozone-platform'))

/** Whichever window the user picks in the desktop's dialog. */
export const SHARED_WINDOW: WindowSource = { kind: 'window', title: '', appName: 'A shared window' }

/** For `doctor`. */
export const describeWayland = (hasXwayland: boolean): string =>
  hasXwayland
    ? 'through Xwayland: a game that uses it gets the overlay and hotkeys, and any other the viewer and commands'
    : 'without Xwayland: every game gets the viewer, and the desktop decides about hotkeys'
