import { useViewportSize } from '@mantine/hooks'
import type { ReactNode } from 'react'
import { letterbox } from '../../core/desktop/coordinates.ts'
import { t } from '../../core/language/interface/labels.ts'
import { localise } from '../../core/language/interface/localise.ts'
import { useApp } from '../shared/app-model.ts'
import { useObservable } from '../shared/mount.tsx'
import { RegionPicker } from '../shared/picking/region-picker.tsx'
import { presentation } from '../shared/stage/present.ts'
import { Stage } from '../shared/stage/stage.tsx'
import { Controls } from './controls.tsx'
import { player, video } from './play-feed.ts'
import './viewer.css'

const noSignal = () =>
  t`The card shows no picture. Check that the console is on and its HDMI cable is in, and turn off HDCP in the console’s settings.`

const noSound = () => t`No sound: the input is missing or busy, or Kasane lacks the microphone permission.`

const adoptVideo = (holder: HTMLDivElement | null): void => holder?.append(video)

export function Viewer(): ReactNode {
  const { settings, status, profile } = useApp()
  const { feed, size, seemsBlank } = useObservable(player)
  const current = useObservable(presentation)
  const room = useViewportSize()
  const bounds = size && feed.kind === 'playing' && room.width > 0 ? letterbox(size, room) : undefined
  const wantsSound = profile.source.kind === 'camera' && profile.source.audio
  const lacksSound = wantsSound && feed.kind === 'playing' && !feed.hasSound
  const message =
    feed.kind === 'failed'
      ? feed.message
      : feed.kind === 'opening'
        ? (feed.hint ?? t`Opening the source…`)
        : seemsBlank && noSignal()

  return (
    <main className="viewer">
      <div ref={adoptVideo} className="picture" />
      {message && (
        <p role="status" className="viewer-message">
          {localise(message)}
        </p>
      )}
      {current && (
        <Stage
          presentation={{ ...current, notices: current.notices.filter(({ text }) => text !== message) }}
          placement={bounds && { bounds, covered: [] }}
        />
      )}
      {lacksSound && <p className="sound-note">{noSound()}</p>}
      {settings.viewerLabel && <p className="corner-label">{settings.viewerLabel}</p>}
      <div hidden={status.activity === 'selecting' || current?.isLookingUp || current?.gamePanel !== undefined}>
        <Controls />
      </div>
      <RegionPicker />
    </main>
  )
}
