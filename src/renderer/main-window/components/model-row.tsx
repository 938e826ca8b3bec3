import { Badge, Button, Group, Progress, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { ModelView } from '../../../core/ipc/app-status.ts'
import { formatSize } from '../../../core/maths/format-size.ts'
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
  if (download.kind === 'installed') {
    return (
      <ConfirmButton
        label="Remove"
        question={`Remove ${name}?`}
        consequence={`This frees ${formatSize(bytes)}. You can download it again.`}
        onConfirm={() => attempt(request('model:remove', id))}
      />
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

export function ModelRow({ model }: { model: ModelView }): ReactNode {
  const { name, bytes, licence, terms, note, fit, download } = model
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
      {download.kind === 'failed' && (
        <Text role="alert" size="sm" c="var(--mantine-color-error)" className="wraps">
          {download.message}
        </Text>
      )}
    </Stack>
  )
}
