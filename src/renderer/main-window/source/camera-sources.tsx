import { Group, Select, Stack } from '@mantine/core'
import { Cable } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { CAMERA_RESOLUTIONS, type CameraSource, type Device } from '../../../core/settings/profile.ts'
import { useApp } from '../../shared/app-model.ts'
import { Placeholder } from '../components/placeholder.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { changeProfile } from '../feedback.tsx'
import { chooseSource } from './save-source.ts'
import { SourceFault } from './source-fault.tsx'
import { SourceTile } from './source-tile.tsx'
import { useFeed } from './use-feed.ts'

const REFRESH_MS = 1500
const NO_SOUND = 'none'

const stored = ({ deviceId, label }: MediaDeviceInfo): Device => ({ id: deviceId, label })

function CameraThumbnail({ source }: { source: CameraSource }): ReactNode {
  const [video, setVideo] = useState<HTMLVideoElement | null>(null)
  useFeed(video, source)
  return (
    <>
      <Cable />
      <video ref={setVideo} muted />
    </>
  )
}

function CameraOptions({ source, microphones }: { source: CameraSource; microphones: MediaDeviceInfo[] }): ReactNode {
  const change = (changes: Partial<CameraSource>): void => changeProfile({ source: { ...source, ...changes } })
  const sounds = microphones.map(stored)
  return (
    <Group grow>
      <Select
        label={t`Resolution`}
        data={CAMERA_RESOLUTIONS}
        value={source.resolution}
        onChange={(value) => change({ resolution: CAMERA_RESOLUTIONS.find((each) => each === value) })}
      />
      <Select
        label={t`Frames a second`}
        data={['30', '60']}
        value={String(source.frameRate)}
        onChange={(value) => change({ frameRate: value === '30' ? 30 : 60 })}
      />
      <Select
        label={t`Sound`}
        data={[{ value: NO_SOUND, label: t`No sound` }, ...sounds.map(({ id, label }) => ({ value: id, label }))]}
        value={source.audio?.id ?? NO_SOUND}
        onChange={(value) => change({ audio: sounds.find(({ id }) => id === value) })}
      />
    </Group>
  )
}

/** Every video input is listed: a card's name rarely says what it is. */
export function CameraSources(): ReactNode {
  const { profile } = useApp()
  const loaded = useLoaded(() => navigator.mediaDevices.enumerateDevices(), 'devices', REFRESH_MS)
  if (loaded.kind === 'loading') return <Placeholder title={t`Looking for capture cards…`} />
  if (loaded.kind === 'failed') return <SourceFault message={loaded.message} />
  const cameras = loaded.value.filter(({ kind }) => kind === 'videoinput')
  // These two stand for whichever input the system prefers, which may become the user's microphone.
  const microphones = loaded.value.filter(
    ({ kind, deviceId }) => kind === 'audioinput' && !['default', 'communications'].includes(deviceId),
  )
  if (cameras.length === 0) {
    return (
      <Placeholder
        icon={<Cable />}
        title={t`No capture card is connected`}
      >{t`Plug one in, and it appears here. On macOS and Windows, Kasane also needs the camera permission.`}</Placeholder>
    )
  }
  const chosen = profile.source.kind === 'camera' ? profile.source : undefined
  return (
    <Stack>
      <div className="source-grid">
        {cameras.map((camera) => {
          const sound = microphones.find(({ groupId }) => groupId === camera.groupId)
          const isKnownById = cameras.some(({ deviceId }) => deviceId === chosen?.video.id)
          const isChosen =
            chosen !== undefined &&
            (isKnownById ? chosen.video.id === camera.deviceId : chosen.video.label === camera.label)
          const source: CameraSource = isChosen
            ? chosen
            : {
                kind: 'camera',
                video: stored(camera),
                audio: sound && stored(sound),
                resolution: '1920x1080',
                frameRate: 60,
              }
          return (
            <SourceTile
              key={camera.deviceId}
              name={camera.label}
              isChosen={isChosen}
              onChoose={() => chooseSource(profile, source)}
            >
              <CameraThumbnail source={source} />
            </SourceTile>
          )
        })}
      </div>
      {chosen && <CameraOptions source={chosen} microphones={microphones} />}
    </Stack>
  )
}
