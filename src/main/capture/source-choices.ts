import type { DesktopCapturerSource } from 'electron'
import { sourceOf } from '../../core/desktop/desktop.ts'
import { mayBeGame } from '../../core/desktop/target.ts'
import type { SourceChoice } from '../../core/ipc/capture.ts'
import { msg } from '../../core/msg.ts'
import { isWayland } from '../platform.ts'
import { listSources } from './list-sources.ts'
import { screenSources } from './screen-sources.ts'
import { windowIdOf, type Surveyor } from './survey.ts'

const THUMBNAIL_WIDTH = 360

const pictured = ({ id, thumbnail }: DesktopCapturerSource): Pick<SourceChoice, 'id' | 'thumbnail'> => ({
  id,
  thumbnail: thumbnail.toDataURL(),
})

/** The screens or windows that the user can pick from. */
export async function sourceChoices(type: 'screen' | 'window', surveyor: Surveyor): Promise<SourceChoice[]> {
  // A thumbnail would open the desktop's dialog.
  if (isWayland) {
    const games = (await surveyor.survey()).windows.filter(mayBeGame)
    return games.map((game) => ({ id: `${game.id}`, source: sourceOf(game), name: game.title || game.appName }))
  }
  const sources = await listSources(type, THUMBNAIL_WIDTH)
  if (type === 'screen') {
    const displayIds = new Map([...(await screenSources())].map(([displayId, id]) => [id, displayId]))
    return sources.map((source, index) => ({
      ...pictured(source),
      source: { kind: 'screen', displayId: sources.length > 1 ? displayIds.get(source.id) : undefined },
      name: sources.length > 1 ? msg`Screen ${index + 1}` : msg`Whole screen`,
    }))
  }
  const { windows } = await surveyor.survey()
  return sources.flatMap((source) => {
    const window = windows.find(({ id, isOwn }) => id === windowIdOf(source.id) && !isOwn)
    if (!window) return []
    const { title, appName } = window
    return [{ ...pictured(source), source: { kind: 'window', title, appName }, name: title || appName }]
  })
}
