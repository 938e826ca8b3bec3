import { screen } from 'electron'
import { UserError } from '../../core/user-error.ts'
import { Locator } from '../capture/locator.ts'
import { sourceChoices } from '../capture/source-choices.ts'
import { connectToReader } from '../engines/reader.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import { isWayland } from '../platform.ts'
import type { Services } from '../services.ts'

export function captureHandlers(services: Services): HandlersOf<'reader' | 'live' | 'sources' | 'viewer'> {
  const { state, surveyor, feeds, viewer, reader, mainWindow } = services
  const { live } = services.actions
  let preview: { id: number; locator: Locator } | undefined

  return {
    'reader:connect': (_, page) => connectToReader(page, reader),
    'live:scene': ({ job, scene }) => live.onScene(job, scene),
    'live:feed': ({ job, fault }) => live.onFeed(job, fault),
    'live:settled': (line) => services.onLines([line]),
    'live:fault'(message) {
      // The tracker tries again and again, and would say the same each time.
      if (live.isOn && message !== state.status.get().notice?.text) state.complain(message)
    },
    'sources:list': (type) => sourceChoices(type, surveyor),
    async 'sources:current'(id) {
      const { profile } = state
      if (profile.source.kind === 'camera') return profile.source
      if (isWayland)
        throw new UserError('On Wayland, your desktop asks what to share when the viewer opens.', 'Press Start.')
      if (preview?.id !== id) preview = { id, locator: new Locator(surveyor) }
      return feeds.of(await preview.locator.locate(profile))
    },
    'viewer:displays': () =>
      screen.getAllDisplays().map(({ id, label }, index) => ({ id, name: label || `screen ${index + 1}` })),
    'viewer:sharing-ended': () => viewer.feed?.onSharingEnded(),
    'viewer:full-screen': ({ on, displayId }) => viewer.setFullScreen(on, displayId),
    'viewer:open-settings': () => mainWindow.open('home'),
  }
}
