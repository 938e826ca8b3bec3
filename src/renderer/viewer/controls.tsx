import { useDebouncedCallback } from '@mantine/hooks'
import {
  Maximize,
  Minimize,
  Pause,
  Pencil,
  Play,
  ScanText,
  ScrollText,
  Settings,
  SquareDashed,
  Volume2,
  VolumeX,
} from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { t } from '../../core/language/interface/labels.ts'
import { localise } from '../../core/language/interface/localise.ts'
import { useApp } from '../shared/app-model.ts'
import { request } from '../shared/bridge.ts'
import { useObservable } from '../shared/mount.tsx'
import { player, video } from './play-feed.ts'

const HIDE_AFTER_MS = 2500
const SAVE_AFTER_MS = 300

function Control({ icon, label, onClick }: { icon: ReactNode; label: string; onClick: () => unknown }): ReactNode {
  return (
    <button type="button" aria-label={label} onClick={() => void onClick()}>
      {icon}
      <span>{label}</span>
    </button>
  )
}

/** True for a moment after the pointer last moved. */
function useIsPointerActive(): boolean {
  const [isActive, setIsActive] = useState(false)
  useEffect(() => {
    let timer: number | undefined
    const onMove = (): void => {
      setIsActive(true)
      clearTimeout(timer)
      timer = window.setTimeout(() => setIsActive(false), HIDE_AFTER_MS)
    }
    window.addEventListener('pointermove', onMove)
    return () => {
      clearTimeout(timer)
      window.removeEventListener('pointermove', onMove)
    }
  }, [])
  return isActive
}

function FullScreenControls(): ReactNode {
  const [isOn, setIsOn] = useState(false)
  const [displays, setDisplays] = useState<{ id: number; name: string }[]>([])
  const set = (on: boolean, displayId?: number): void => {
    setIsOn(on)
    void request('viewer:full-screen', { on, displayId })
  }

  useEffect(() => void request('viewer:displays').then(setDisplays), [])
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'F11' || (key === 'Escape' && isOn)) set(!isOn)
    }
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [isOn])

  if (isOn) return <Control icon={<Minimize />} label={t`Leave full screen`} onClick={() => set(false)} />
  if (displays.length < 2) return <Control icon={<Maximize />} label={t`Full screen`} onClick={() => set(true)} />
  return displays.map(({ id, name }) => (
    <Control key={id} icon={<Maximize />} label={t`Full screen on ${localise(name)}`} onClick={() => set(true, id)} />
  ))
}

function setSound(volume: number, isMuted: boolean): void {
  video.volume = volume
  video.muted = isMuted
}

function SoundControls(): ReactNode {
  const [volume, setVolume] = useState(useApp().settings.viewerVolume)
  const [isMuted, setIsMuted] = useState(false)
  const { feed } = useObservable(player)
  const hasSound = feed.kind === 'playing' && feed.hasSound
  const save = useDebouncedCallback((level: number) => void request('viewer:volume', level), SAVE_AFTER_MS)
  useEffect(() => setSound(volume, isMuted), [volume, isMuted])
  return (
    <fieldset
      disabled={!hasSound}
      title={hasSound ? undefined : t`Choose a sound input beside the card, under Source.`}
    >
      <Control
        icon={isMuted || !hasSound ? <VolumeX /> : <Volume2 />}
        label={isMuted ? t`Unmute` : t`Mute`}
        onClick={() => setIsMuted(!isMuted)}
      />
      <input
        type="range"
        aria-label={t`Volume`}
        max={1}
        step={0.05}
        value={volume}
        onChange={({ target: { valueAsNumber } }) => {
          setVolume(valueAsNumber)
          setIsMuted(false)
          save(valueAsNumber)
        }}
      />
    </fieldset>
  )
}

/** Shown while the pointer moves or a control has the keyboard, so that a shared picture stays clean. */
export function Controls(): ReactNode {
  const { status, profile } = useApp()
  const isActive = useIsPointerActive()
  const isLive = status.live.kind !== 'off'

  return (
    <div role="toolbar" aria-label={t`Viewer`} className="controls" data-active={isActive}>
      <Control
        icon={isLive ? <Pause /> : <Play />}
        label={isLive ? t`Stop` : t`Start`}
        onClick={() => request('app:act', 'live')}
      />
      <Control icon={<ScanText />} label={t`Translate`} onClick={() => request('app:act', 'translate')} />
      <Control icon={<SquareDashed />} label={t`Region`} onClick={() => request('app:act', 'select')} />
      <Control icon={<Pencil />} label={t`Fix a line`} onClick={() => request('app:act', 'lookUp')} />
      <Control icon={<ScrollText />} label={t`Backlog`} onClick={() => request('app:act', 'backlog')} />
      {profile.source.kind === 'camera' && <SoundControls />}
      <FullScreenControls />
      <Control icon={<Settings />} label={t`Source`} onClick={() => request('viewer:open-settings')} />
    </div>
  )
}
