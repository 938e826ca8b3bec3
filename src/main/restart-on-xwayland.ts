import { spawn } from 'node:child_process'
import { needsXwaylandFlag, XWAYLAND_FLAG } from '../core/desktop/wayland.ts'
import { hasXwayland, isWayland } from './platform.ts'

/** A launcher gives no flag, and newer Electron then picks Wayland. Gives whether another Kasane takes this one's place. */
export function restartOnXwayland(): boolean {
  if (!isWayland || hasXwayland || !needsXwaylandFlag(process.env, process.argv)) return false
  // `app.relaunch` would start it without the right to run the sandbox's helper.
  const command = process.env.APPIMAGE ?? process.execPath
  const next = spawn(command, [...process.argv.slice(1), XWAYLAND_FLAG], { detached: true, stdio: 'inherit' })
  next.on('error', () => undefined).unref()
  return next.pid !== undefined
}
