import { screen } from 'electron'
import { areaOf, areaWithin } from '../../core/desktop/coordinates.ts'
import { mayBeGame, type DesktopTarget } from '../../core/desktop/target.ts'
import { inflate, overlapArea, shift, union } from '../../core/maths/geometry.ts'
import { msg } from '../../core/msg.ts'
import { UserError } from '../../core/user-error.ts'
import { Locator } from '../capture/locator.ts'
import { sourceChoices } from '../capture/source-choices.ts'
import { connectToReader } from '../engines/reader.ts'
import type { HandlersOf } from '../ipc/gateway.ts'
import { hasXwayland, isWayland } from '../platform.ts'
import type { Services } from '../services.ts'

/** A window's border and title bar, in desktop units. */
const FRAME = { side: 6, top: 32 }

export function captureHandlers(
  services: Services,
): HandlersOf<'reader' | 'frames' | 'live' | 'snapshot' | 'sources' | 'viewer'> {
  const { state, surveyor, feeds, viewer, reader, mainWindow } = services
  const { live, snapshot } = services.actions
  let preview: { id: number; locator: Locator } | undefined
  const locatePreview = (id: number): Promise<DesktopTarget> => {
    if (preview?.id !== id) preview = { id, locator: new Locator(surveyor) }
    return preview.locator.locate(state.profile)
  }

  return {
    'reader:connect': (_, page) => connectToReader(page, reader),
    'live:scene': ({ job, scene }) => live.onScene(job, scene),
    'live:feed': ({ job, fault }) => live.onFeed(job, fault),
    'live:settled'(line) {
      live.onSettled()
      services.onLines([line])
    },
    'live:crashed': ({ job, cause }) => live.onCrash(job, cause),
    'live:fault': (message) => live.onFault(message),
    'snapshot:blocks': (report) => snapshot.onBlocks(report),
    'frames:connect': (_, page) => surveyor.connect(page),
    'frames:under-pointer': (question) => feeds.underPointer(question),
    'sources:list': (type) => sourceChoices(type, surveyor),
    async 'sources:current'(id) {
      const { profile } = state
      if (profile.source.kind === 'camera') return profile.source
      if (hasXwayland)
        throw new UserError('There is no preview on Wayland.', 'Press Start, or click your game and press a hotkey.')
      if (isWayland)
        throw new UserError('On Wayland, your desktop asks what to share when the viewer opens.', 'Press Start.')
      return feeds.of(await locatePreview(id))
    },
    async 'sources:own-window'(id, { window }) {
      if (state.profile.source.kind !== 'screen' || isWayland) return undefined
      const [{ bounds }, { windows }] = await Promise.all([locatePreview(id), surveyor.survey()])
      // Some systems leave the title bar out of a window's bounds.
      const own = union([
        window.getBounds(),
        inflate(window.getContentBounds(), FRAME.side),
        shift(window.getContentBounds(), { x: 0, y: -FRAME.top }),
      ])
      const area = areaWithin(own, bounds)
      const behind = windows.find((each) => mayBeGame(each) && overlapArea(each.bounds, own) > 0)
      return (
        area && {
          area,
          behind: behind && {
            feed: await feeds.of({ ...behind, kind: 'window' }),
            area: areaOf(behind.bounds, bounds),
          },
        }
      )
    },
    'viewer:volume': (viewerVolume) => state.changeSettings({ viewerVolume }),
    'viewer:displays': () =>
      screen.getAllDisplays().map(({ id, label }, index) => ({ id, name: label || msg`screen ${index + 1}` })),
    'viewer:sharing-ended': () => viewer.feed?.onSharingEnded(),
    'viewer:full-screen': ({ on, displayId }) => viewer.setFullScreen(on, displayId),
    'viewer:open-settings': () => mainWindow.open('home'),
  }
}
