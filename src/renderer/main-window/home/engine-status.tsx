import { Anchor, Box, Group, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { AppStatus, EngineState } from '../../../core/ipc/app-status.ts'
import { languageLabel, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { useApp } from '../../shared/app-model.ts'
import { section } from '../signals.ts'

const states = (): Readonly<Record<EngineState['kind'], { word: string; colour: string }>> => ({
  off: { word: t`off`, colour: 'dimmed' },
  starting: { word: t`starting`, colour: 'var(--accent)' },
  ready: { word: t`ready`, colour: 'var(--good)' },
  stalled: { word: t`not answering`, colour: 'var(--accent)' },
  failing: { word: t`failing`, colour: 'var(--mantine-color-error)' },
  restarting: { word: t`restarting`, colour: 'var(--accent)' },
  failed: { word: t`failed`, colour: 'var(--mantine-color-error)' },
})

function Light({ colour, title, children }: { colour: string; title?: string; children: ReactNode }): ReactNode {
  return (
    <Group gap={8} wrap="nowrap" title={localise(title)}>
      <Box w={8} h={8} bg={colour} bdrs="xl" flex="none" />
      <Text size="sm" c="dimmed">
        {children}
      </Text>
    </Group>
  )
}

function Engine({ name, state, milliseconds }: { name: string; state: EngineState; milliseconds?: number }): ReactNode {
  const { word, colour } = states()[state.kind]
  return (
    <Light colour={colour} title={'message' in state ? state.message : undefined}>
      {name} {word}
      {milliseconds !== undefined && ` · ${t`${String(Math.round(milliseconds))} ms`}`}
    </Light>
  )
}

/** What the player can do about the translator, or what is being done. */
function adviceOn({ models, translatorInUse }: AppStatus, isAutomatic: boolean): string | undefined {
  for (const { name, bytes, download } of models) {
    if (download.kind === 'downloading')
      return t`Downloading ${name}: ${Math.floor((100 * download.received) / bytes)}%`
    if (download.kind === 'failed') return t`The download of ${name} failed. Try again`
  }
  if (translatorInUse && !translatorInUse.id) return t`Set up a translator`
  return isAutomatic && translatorInUse?.id === 'dictionary' ? t`Word by word for now. Get whole sentences` : undefined
}

export function EngineStatus(): ReactNode {
  const { status, settings, profile } = useApp()
  const { translator, translatorInUse: inUse, timings } = status
  const advice = adviceOn(status, settings.translation.translator === 'auto')
  return (
    <Group gap="4px 24px" px={4}>
      <Engine name={t`Reader`} state={status.reader} milliseconds={timings.read} />
      {translator.kind === 'ready' && inUse && !inUse.id ? (
        <Light colour={states().failed.colour} title={inUse.problem}>
          {profile.from === 'auto'
            ? t`No translator for text to ${languageLabel(profile.to)}`
            : t`No translator for ${languageLabel(profile.from)} to ${languageLabel(profile.to)}`}
        </Light>
      ) : (
        <Engine name={t`Translator`} state={translator} milliseconds={timings.translate} />
      )}
      {advice && (
        <Anchor component="button" size="sm" onClick={() => section.set('settings')}>
          {advice}
        </Anchor>
      )}
    </Group>
  )
}
