import { Button, Group, Stack, Text } from '@mantine/core'
import { CircleCheck, CircleX } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { SelfTestStep } from '../../../core/ipc/self-test-step.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { attempt } from '../feedback.tsx'

function Step({ name, ok, message }: SelfTestStep): ReactNode {
  const [Icon, label, colour] = ok ? [CircleCheck, t`Passed`, 'teal-text'] : [CircleX, t`Failed`, 'error']
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <Icon
        role="img"
        aria-label={label}
        color={`var(--mantine-color-${colour})`}
        style={{ flex: 'none', marginTop: 3 }}
      />
      <div>
        <Text>{localise(name)}</Text>
        <Hint>{localise(message)}</Hint>
      </div>
    </Group>
  )
}

export function ScreenTestCard(): ReactNode {
  const [steps, setSteps] = useState<SelfTestStep[] | 'running'>([])
  const test = (): void => {
    setSteps('running')
    const asked = request('app:self-test')
    asked.then(setSteps, () => setSteps([]))
    attempt(asked.then(() => undefined))
  }
  const button = <Button variant="default" loading={steps === 'running'} onClick={test}>{t`Test the screen`}</Button>
  return (
    <Card
      title={t`No translation, or in the wrong place?`}
      description={t`Kasane shows a sample for a few seconds, captures it, reads it, and checks that the overlay lands on it.`}
      actions={button}
    >
      {steps !== 'running' && steps.length > 0 && (
        <Stack gap="xs" role="status">
          {steps.map((step) => (
            <Step key={step.name} {...step} />
          ))}
        </Stack>
      )}
    </Card>
  )
}
