import { Button } from '@mantine/core'
import { AppWindow, MonitorUp, MousePointer2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { isSameWindow } from '../../../core/desktop/desktop.ts'
import { SHARED_WINDOW } from '../../../core/desktop/wayland.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { isSameData } from '../../../core/observable.ts'
import type { Source } from '../../../core/settings/profile.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Placeholder } from '../components/placeholder.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { chooseSource } from './save-source.ts'
import { SourceFault } from './source-fault.tsx'
import { SourceTile } from './source-tile.tsx'

const REFRESH_MS = 1500

interface Props {
  type: 'screen' | 'window'
}

export function DesktopSources({ type }: Props): ReactNode {
  const { profile } = useApp()
  const loaded = useLoaded(() => request('sources:list', type), type, REFRESH_MS)
  if (loaded.kind === 'loading')
    return <Placeholder title={type === 'screen' ? t`Looking for screens…` : t`Looking for windows…`} />
  if (loaded.kind === 'failed') return <SourceFault message={loaded.message} />
  if (loaded.value.length === 0) {
    return (
      <Placeholder
        icon={<AppWindow />}
        title={type === 'screen' ? t`No other screen is open` : t`No other window is open`}
      >{t`Start your game in a window or in borderless mode, and it appears here.`}</Placeholder>
    )
  }
  const current = profile.source
  const windows = loaded.value.map(({ source }) => source).filter((source) => source.kind === 'window')
  const likeCurrent =
    current.kind === 'window'
      ? (windows.find((each) => isSameData(each, current)) ?? windows.find((each) => isSameWindow(each, current)))
      : current
  const tile = (source: Source, isChosen = isSameData(source, likeCurrent)) => ({
    isChosen,
    onChoose: () => chooseSource(profile, source),
  })
  const isOnlyScreen = type === 'screen' && loaded.value.length === 1
  return (
    <div className="source-grid">
      {type === 'screen' && !isOnlyScreen && (
        <SourceTile name={t`Screen under the pointer`} {...tile({ kind: 'screen' })}>
          <MousePointer2 />
        </SourceTile>
      )}
      {loaded.value.map(({ id, source, name, thumbnail }) => (
        <SourceTile
          key={id}
          name={type === 'screen' ? localise(name) : name}
          {...tile(source, isOnlyScreen ? profile.source.kind === 'screen' : undefined)}
        >
          <img src={thumbnail} alt="" />
        </SourceTile>
      ))}
    </div>
  )
}

/** The games that use Xwayland, and a tile for any other. Only the desktop's own chooser can show thumbnails. */
function XwaylandWindows(): ReactNode {
  const { profile } = useApp()
  const loaded = useLoaded(() => request('sources:list', 'window'), 'window', REFRESH_MS)
  const choices = [
    ...(loaded.kind === 'done' ? loaded.value : []),
    { id: '', source: SHARED_WINDOW, name: t`Another window` },
  ]
  return (
    <div className="source-grid">
      {choices.map(({ id, source, name }) => (
        <SourceTile
          key={id}
          name={name}
          isChosen={isSameData(source, profile.source)}
          onChoose={() => chooseSource(profile, source)}
        >
          {id ? <AppWindow /> : <MonitorUp />}
        </SourceTile>
      ))}
    </div>
  )
}

export function WaylandSources({ type }: Props): ReactNode {
  const { profile, facts } = useApp()
  if (facts.hasXwayland && type === 'window') return <XwaylandWindows />
  const isChosen = profile.source.kind === type
  const source: Source = type === 'screen' ? { kind: type } : SHARED_WINDOW
  return (
    <Placeholder
      icon={<MonitorUp />}
      title={
        facts.hasXwayland
          ? t`Kasane translates the game that is in front`
          : type === 'screen'
            ? t`Your desktop will ask which screen to share`
            : t`Your desktop will ask which window to share`
      }
      action={
        <Button disabled={isChosen} onClick={() => chooseSource(profile, source)}>
          {isChosen ? t`Chosen` : type === 'screen' ? t`Use a screen` : t`Use a window`}
        </Button>
      }
    >
      {facts.hasXwayland
        ? t`Most games use Xwayland, and Kasane draws over them. For any other, your desktop asks what to share, and it plays in Kasane’s viewer.`
        : t`The game plays in Kasane’s viewer, with the translation in place. With one screen, your desktop asks for the game’s window.`}
    </Placeholder>
  )
}
