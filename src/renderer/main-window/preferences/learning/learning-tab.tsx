import { SegmentedControl } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../../core/language/interface/labels.ts'
import { localise } from '../../../../core/language/interface/localise.ts'
import type { Settings } from '../../../../core/settings/settings.ts'
import { useApp } from '../../../shared/app-model.ts'
import { findVoice } from '../../../shared/learning/read-aloud.ts'
import { Card, Hint } from '../../components/card.tsx'
import { useLoaded } from '../../components/use-loaded.ts'
import { changeSettings } from '../../feedback.tsx'
import { AnkiCard } from './anki-card.tsx'
import { DictionariesCard } from './dictionaries-card.tsx'

const spoken = () =>
  [
    { value: 'off', label: t`Off` },
    { value: 'original', label: t`Original` },
    { value: 'translation', label: t`Translation` },
  ] as const

function ReadAloudCard(): ReactNode {
  const { settings, profile } = useApp()
  const language = { off: 'auto', original: profile.from, translation: profile.to }[settings.readAloud]
  const voice = useLoaded(async () => language === 'auto' || findVoice(language), language)
  const control = (
    <SegmentedControl<Settings['readAloud']>
      aria-label={t`Read each new line aloud`}
      data={[...spoken()]}
      value={settings.readAloud}
      onChange={(readAloud) => changeSettings({ readAloud })}
    />
  )
  return (
    <Card title={t`Read aloud`} description={t`Speaks each new line, with a voice of this computer.`} actions={control}>
      {voice.kind === 'failed' && <Hint>{localise(voice.message)}</Hint>}
    </Card>
  )
}

export function LearningTab(): ReactNode {
  return (
    <>
      <DictionariesCard />
      <AnkiCard />
      <ReadAloudCard />
    </>
  )
}
