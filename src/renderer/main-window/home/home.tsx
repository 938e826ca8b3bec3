import { Box, Button, Group, Modal, Stack, Text, Title } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { Gamepad2, Play, Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { sourceLabel } from '../../../core/settings/source-label.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { rich } from '../../shared/rich.ts'
import { Hint } from '../components/card.tsx'
import { Keys } from '../components/keys.tsx'
import { LanguageSelects } from '../components/language-selects.tsx'
import { attempt } from '../feedback.tsx'
import { section } from '../signals.ts'
import { SOURCE_ICONS, SourceChooser } from '../source/source-chooser.tsx'
import { EngineStatus } from './engine-status.tsx'
import { Preview } from './preview.tsx'
import { RegionList } from './region-list.tsx'

function LiveSummary(): ReactNode {
  const { live } = useApp().status
  if (live.kind === 'waiting') return <Hint>{localise(live.reason)}</Hint>
  if (live.kind === 'running') return <Hint>{t`Live mode is on. You can close this window and play.`}</Hint>
  return <Hint>{rich`Press Start to translate as you play, or ${(<Keys action="translate" />)} for one screen.`}</Hint>
}

export function Home(): ReactNode {
  const { profile, status, facts } = useApp()
  const [isChoosing, chooser] = useDisclosure()
  const isLive = status.live.kind !== 'off'
  const { source } = profile
  return (
    <>
      <Group justify="space-between" wrap="nowrap">
        <Stack gap={2} miw={0}>
          <Group gap="sm" wrap="nowrap">
            <Title order={1}>{t`Translate`}</Title>
            <Button
              size="compact-sm"
              variant="default"
              fw="normal"
              leftSection={<Gamepad2 />}
              onClick={() => section.set('profile')}
            >{t`Profile: ${profile.name}`}</Button>
          </Group>
          <div role="status">
            <LiveSummary />
          </div>
        </Stack>
        <Button
          size="md"
          miw={130}
          flex="none"
          color={isLive ? 'red' : undefined}
          leftSection={isLive ? <Square /> : <Play />}
          onClick={() => attempt(request('app:act', 'live'))}
        >
          {isLive ? t`Stop` : t`Start`}
        </Button>
      </Group>
      <Stack className="card" gap="sm">
        <Group align="flex-end">
          <Box flex="1 1 200px" miw={0}>
            <Text size="sm" lh="var(--mantine-line-height)" aria-hidden>{t`Source`}</Text>
            <Button
              fullWidth
              variant="default"
              justify="flex-start"
              fw="normal"
              aria-label={t`Source: ${sourceLabel(source)}`}
              leftSection={SOURCE_ICONS[source.kind]}
              onClick={chooser.open}
            >
              {sourceLabel(source)}
            </Button>
          </Box>
          <Box flex="1.3 1 260px">
            <LanguageSelects />
          </Box>
        </Group>
        {!isChoosing && <Preview key={profile.name} />}
        <Group justify="space-between">
          <RegionList regions={profile.regions} />
          {(source.kind === 'camera' || profile.useViewer || facts.isWayland) && (
            <Button
              size="xs"
              variant="default"
              onClick={() => attempt(request('app:open', 'viewer'))}
            >{t`Open viewer`}</Button>
          )}
        </Group>
      </Stack>
      <EngineStatus />
      <Modal opened={isChoosing} onClose={chooser.close} title={t`What should Kasane translate?`} size="xl">
        <SourceChooser />
        <Group justify="flex-end" mt="md">
          <Button onClick={chooser.close}>{t`Done`}</Button>
        </Group>
      </Modal>
    </>
  )
}
