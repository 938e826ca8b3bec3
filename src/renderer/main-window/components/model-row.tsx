import { Badge, Button, Group, Progress, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { ModelView } from '../../../core/ipc/app-status.ts'
import { sizeLabel, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { attempt } from '../feedback.tsx'
import { Hint } from './card.tsx'
import { ConfirmButton } from './confirm-button.tsx'

const duration = (seconds: number): string =>
  seconds < 90 ? t`${Math.ceil(seconds)} s` : t`${Math.round(seconds / 60)} min`

function timeLeft({ secondsLeft, secondsToWait }: { secondsLeft?: number; secondsToWait?: number }): string {
  if (secondsToWait) return t`The site is limiting downloads. Kasane continues in ${duration(secondsToWait)}.`
  return secondsLeft === undefined ? t`starting` : t`about ${duration(secondsLeft)} left`
}

function Buttons({ id, name, bytes, fit, download }: ModelView): ReactNode {
  if (download.kind === 'checking') return <Button variant="default" disabled>{t`Checking…`}</Button>
  if (download.kind === 'installed') {
    return (
      <>
        {download.fault && (
          <Button variant="subtle" onClick={() => attempt(request('model:check', id))}>{t`Check again`}</Button>
        )}
        <ConfirmButton
          label={t`Remove`}
          question={t`Remove ${name}?`}
          consequence={t`This frees ${sizeLabel(bytes)}. You can download it again.`}
          onConfirm={() => attempt(request('model:remove', id))}
        />
      </>
    )
  }
  const isDownloading = download.kind === 'downloading'
  const start = { absent: t`Accept and download`, paused: t`Resume`, failed: t`Try again`, downloading: t`Pause` }
  return (
    <>
      <Button
        variant="subtle"
        disabled={isDownloading}
        onClick={() => attempt(request('model:import', id))}
      >{t`Import a folder…`}</Button>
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
  const progress =
    download.kind === 'downloading' ? ` ${t`${Math.floor((100 * download.received) / bytes)}% is here.`}` : ''
  return (
    <Hint>
      {t`${name} (${sizeLabel(bytes)}, ${licence}) comes first, so that you get sentences sooner.`}
      {progress}
    </Hint>
  )
}

export function ModelRow({ model }: { model: ModelView }): ReactNode {
  const { name, bytes, licence, terms, note, fit, download } = model
  const fault =
    download.kind === 'failed'
      ? localise(download.message)
      : download.kind === 'installed' &&
        download.fault &&
        t`It failed its check, so Kasane does not choose it by itself. ${localise(download.fault)}`
  const badge = download.kind === 'installed' ? t`Installed` : fit === 'recommended' && t`Recommended`
  return (
    <Stack gap="xs" role="group" aria-label={name}>
      <Group justify="space-between">
        <Stack gap={0} flex="1 1 220px">
          <Group gap="xs">
            <Text>{localise(name)}</Text>
            {badge && (
              <Badge variant="light" tt="none">
                {badge}
              </Badge>
            )}
          </Group>
          <Hint>{fit === 'lacks-language' ? t`It does not translate between your languages.` : localise(note)}</Hint>
          <Hint>
            {sizeLabel(bytes)} · {licence}: {localise(terms)}
          </Hint>
          {model.starter && <StarterHint id={model.starter} />}
        </Stack>
        <Group gap="xs">
          <Buttons {...model} />
        </Group>
      </Group>
      {'received' in download && (
        <>
          <Progress value={(100 * download.received) / bytes} aria-label={t`Download of ${name}`} />
          <Hint>
            {t`${sizeLabel(download.received)} of ${sizeLabel(bytes)}`} ·{' '}
            {download.kind === 'downloading' ? timeLeft(download) : download.kind === 'paused' ? t`paused` : t`failed`}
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
