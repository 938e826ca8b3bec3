import { Badge, Button, Group, Progress, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { ModelView } from '../../../core/ipc/app-status.ts'
import { formatSize } from '../../../core/maths/format-size.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { attempt } from '../feedback.tsx'
import { Hint } from './card.tsx'
import { ConfirmButton } from './confirm-button.tsx'

const duration = (seconds: number): string =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`

function timeLeft({ secondsLeft, secondsToWait }: { secondsLeft?: number; secondsToWait?: number }): string {
  if (secondsToWait) return `The site is limiting downloads. Kasane continues in ${duration(secondsToWait)}.`
  return secondsLeft === undefined ? 'starting' : `about ${duration(secondsLeft)} left`
}

function Buttons({ id, name, bytes, fit, download }: ModelView): ReactNode {
  if (download.kind === 'checking')
    return (
      <Button variant="default" disabled>
        Checking…
      </Button>
    )
  if (download.kind === 'installed') {
    return (
      <>
        {download.fault && (
          <Button variant="subtle" onClick={() => attempt(request('model:check', id))}>
            Check again
          </Button>
        )}
        <ConfirmButton
          label="Remove"
          question={`Remove ${name}?`}
          consequence={`This frees ${formatSize(bytes)}. You can download it again.`}
          onConfirm={() => attempt(request('model:remove', id))}
        />
      </>
    )
  }
  const isDownloading = download.kind === 'downloading'
  const start = { absent: 'Accept and download', paused: 'Resume', failed: 'Try again', downloading: 'Pause' }
  return (
    <>
      <Button variant="subtle" disabled={isDownloading} onClick={() => attempt(request('model:import', id))}>
        Import a folder…
      </Button>
      <Button
        variant={fit === 'recommended' ? 'filled' : 'default'}
        onClick={() => attempt(request(isDownloading ? 'model:pause' : 'model:download', id))}
      >
        {start[download.kind]}
      </Button>
    </>
  )
}

function StarterHint({ id }: { id: string }): ReactNode {
  const starter = useApp().status.models.find((model) => model.id === id)
  if (!starter) return undefined
  const { name, bytes, licence, download } = starter
  const progress = download.kind === 'downloading' ? ` ${Math.floor((100 * download.received) / bytes)}% is here.` : ''
  return (
    <Hint>{`${name} (${formatSize(bytes)}, ${licence}) comes first, so that you get sentences sooner.${progress}`}</Hint>
  )
}

export function ModelRow({ model }: { model: ModelView }): ReactNode {
  const { name, bytes, licence, terms, note, fit, download } = model
  const fault =
    download.kind === 'failed'
      ? download.message
      : download.kind === 'installed' &&
        download.fault &&
        `It failed its check, so Kasane does not choose it by itself. ${download.fault}`
  const badge = download.kind === 'installed' ? 'Installed' : fit === 'recommended' && 'Recommended'
  return (
    <Stack gap="xs" role="group" aria-label={name}>
      <Group justify="space-between">
        <Stack gap={0} flex="1 1 220px">
          <Group gap="xs">
            <Text>{name}</Text>
            {badge && (
              <Badge variant="light" tt="none">
                {badge}
              </Badge>
            )}
          </Group>
          <Hint>{fit === 'lacks-language' ? 'It does not translate between your languages.' : note}</Hint>
          <Hint>
            {formatSize(bytes)} · {licence}: {terms}
          </Hint>
          {model.starter && <StarterHint id={model.starter} />}
        </Stack>
        <Group gap="xs">
          <Buttons {...model} />
        </Group>
      </Group>
      {'received' in download && (
        <>
          <Progress value={(100 * download.received) / bytes} aria-label={`Download of ${name}`} />
          <Hint>
            {formatSize(download.received)} of {formatSize(bytes)} ·{' '}
            {download.kind === 'downloading' ? timeLeft(download) : download.kind}
          </Hint>
        </>
      )}
      {fault && (
        <Text role="alert" size="sm" c="var(--mantine-color-error)" className="wraps">
          {fault}
        </Text>
      )}
    </Stack>
  )
}
