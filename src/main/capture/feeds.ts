// Turns a display or a window into the id that a page opens as a stream.
import { desktopCapturer, screen, systemPreferences, type DesktopCapturerSource } from 'electron'
import type { DesktopTarget } from '../../core/desktop/target.ts'
import type { FeedSpec } from '../../core/ipc/capture.ts'
import { UserError } from '../../core/user-error.ts'
import { isMac } from '../platform.ts'

export const screenPermission = (): string => (isMac ? systemPreferences.getMediaAccessStatus('screen') : 'granted')

/** Asking is also what makes macOS show its permission prompt. */
export async function listSources(type: 'screen' | 'window', thumbnailWidth = 0): Promise<DesktopCapturerSource[]> {
  const thumbnailSize = { width: thumbnailWidth, height: thumbnailWidth }
  const sources = await desktopCapturer.getSources({ types: [type], thumbnailSize }).catch(() => [])
  if (screenPermission() === 'granted') return sources
  throw new UserError(
    'Kasane is not allowed to see the screen.',
    'Allow it in System Settings › Privacy & Security › Screen Recording, then restart Kasane.',
  )
}

/** Some systems leave `display_id` empty, and then only the order can pair a source with its display. */
export function displayIdOf(source: DesktopCapturerSource, sources: DesktopCapturerSource[]): number | undefined {
  const displays = screen.getAllDisplays()
  return (displays.find(({ id }) => String(id) === source.display_id) ?? displays[sources.indexOf(source)])?.id
}

export function onDisplaysChanged(listener: () => void): void {
  screen.on('display-added', listener).on('display-removed', listener).on('display-metrics-changed', listener)
}

export class Feeds {
  /** Listing can take seconds, so it is done once for each arrangement of displays. */
  #screens: DesktopCapturerSource[] = []

  constructor() {
    onDisplaysChanged(() => (this.#screens = []))
  }

  async of({ kind, id }: Pick<DesktopTarget, 'kind' | 'id'>): Promise<FeedSpec> {
    if (this.#screens.length === 0) this.#screens = await listSources('screen')
    if (kind === 'window') return { kind: 'desktop', id: `window:${id}:0` }
    const source = this.#screens.find((each) => displayIdOf(each, this.#screens) === id)
    if (source) return { kind: 'desktop', id: source.id }
    throw new UserError('This screen cannot be captured.', 'Choose the game’s window as the source instead.')
  }

  /** Wayland shows its own chooser, and gives only what the user picked there. */
  async fromPortal(type: 'screen' | 'window'): Promise<FeedSpec> {
    const [source] = await listSources(type)
    if (source) return { kind: 'desktop', id: source.id, isOneOff: true }
    throw new UserError(
      'The desktop did not share a screen or window.',
      'Press Start or Translate, and pick one in its dialog. If none appears, install xdg-desktop-portal for your desktop.',
    )
  }
}
