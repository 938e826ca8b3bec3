import { Button, Group, Stack, Stepper, Text, Title } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { LanguageSelects } from '../components/language-selects.tsx'
import { Logo } from '../components/logo.tsx'
import { changeSettings } from '../feedback.tsx'
import { PaintedPicture } from '../picture/painted-picture.tsx'
import { SAMPLE_SCENE } from '../picture/translate-picture.ts'
import { SourceChooser } from '../source/source-chooser.tsx'
import { ModelStep } from './model-step.tsx'
import { TryStep } from './try-step.tsx'

interface Step {
  label: string
  title: string
  description?: string
  body: ReactNode
}

const allSteps = (): [Step, ...Step[]] => [
  {
    label: t`Languages`,
    title: t`Which languages?`,
    description: t`Kasane reads the text in your game, and paints a translation over it.`,
    body: (
      <>
        <LanguageSelects />
        <PaintedPicture picture={SAMPLE_SCENE} description="" maxHeight="max(120px, 100vh - 420px)" />
      </>
    ),
  },
  {
    label: t`Source`,
    title: t`Where is your game?`,
    description: t`The whole screen works for any game. You can change this later.`,
    body: <SourceChooser />,
  },
  {
    label: t`Translator`,
    title: t`Get whole sentences`,
    description: t`A model translates on your own computer. It is downloaded once, and nothing you read leaves the machine.`,
    body: <ModelStep />,
  },
  { label: t`Try it`, title: t`Try the hotkey on this scene`, body: <TryStep /> },
]

export function FirstRun({ troubles }: { troubles: ReactNode }): ReactNode {
  const { status, settings } = useApp()
  const [index, setIndex] = useState(0)
  const step = allSteps()[index] ?? allSteps()[0]
  const isLast = index === allSteps().length - 1
  const isSkipping =
    step.label === t`Translator` &&
    settings.translation.translator === 'auto' &&
    status.models.every(({ download }) => download.kind === 'absent')
  const finish = (): void => changeSettings({ firstRunDone: true })

  return (
    <Stack component="main" className="first-run" maw={780} mih="min(100vh, 760px)" mx="auto" px="lg" py="lg" gap="md">
      <Group justify="space-between" wrap="nowrap">
        <Group gap="sm" wrap="nowrap">
          <Logo size={40} />
          <Title order={1}>{t`Welcome to Kasane`}</Title>
        </Group>
        <Button variant="subtle" onClick={finish}>{t`Skip set-up`}</Button>
      </Group>
      <Stepper active={index} onStepClick={setIndex} size="sm" iconSize={28}>
        {allSteps().map(({ label }) => (
          <Stepper.Step key={label} label={label} />
        ))}
      </Stepper>
      {troubles}
      <Card title={step.title} description={step.description}>
        {step.body}
      </Card>
      <Group justify="space-between">
        {index > 0 ? (
          <Button variant="default" onClick={() => setIndex(index - 1)}>{t`Back`}</Button>
        ) : (
          <Text size="sm" c="dimmed">{t`Four short steps.`}</Text>
        )}
        <Button variant={isSkipping ? 'default' : 'filled'} onClick={isLast ? finish : () => setIndex(index + 1)}>
          {isLast ? t`Finish` : isSkipping ? t`Skip for now` : t`Next`}
        </Button>
      </Group>
    </Stack>
  )
}
