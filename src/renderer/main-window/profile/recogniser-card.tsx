import { Button, Group, TextInput } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card } from '../components/card.tsx'
import { attempt, changeProfile } from '../feedback.tsx'

export function RecogniserCard(): ReactNode {
  const { recogniser = '' } = useApp().profile
  return (
    <Card title={t`Recogniser`} description={t`If this game’s font is misread, choose a model that was trained on it.`}>
      <Group gap="xs">
        <TextInput flex={1} readOnly aria-label={t`Model (ONNX)`} placeholder={t`As in Settings`} value={recogniser} />
        <Button
          variant="default"
          onClick={() => attempt(request('profile:choose-recogniser'))}
        >{t`Choose a model…`}</Button>
        {recogniser && (
          <Button variant="default" onClick={() => changeProfile({ recogniser: '' })}>{t`Use the usual one`}</Button>
        )}
      </Group>
    </Card>
  )
}
