import type { BrowserWindow } from 'electron'
import { reply, XConnection } from '../../engine/desktop/x-connection.ts'
import { windowIdOf } from '../capture/survey.ts'

/**
 * Sway draws an overlay on top, but puts the focused game above it in the X server, which hands out the clicks.
 * Electron's `moveTop` only asks the window manager, and sway ignores that.
 */
export async function raiseInXServer(window: BrowserWindow): Promise<void> {
  const id = windowIdOf(window.getMediaSourceId())
  const x = await XConnection.open()
  try {
    x.client.RaiseWindow(id)
    // The answer shows that the request before it has been carried out.
    await reply((done) => x.client.GetGeometry(id, done))
  } finally {
    x.close()
  }
}
