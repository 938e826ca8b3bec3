import { Button, Code, Group } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { attempt, changeSettings } from '../feedback.tsx'
import { section } from '../signals.ts'
import { ScreenTestCard } from './screen-test-card.tsx'

export function AboutTab(): ReactNode {
  const { version } = useApp().facts
  const [report, setReport] = useState<string>()
  const [isRunning, setIsRunning] = useState(false)

  const diagnose = async (): Promise<string> => {
    setIsRunning(true)
    const text = await request('app:diagnose').finally(() => setIsRunning(false))
    setReport(text)
    await request('app:copy', text)
    return t`Diagnostics copied.`
  }
  const repeatSetUp = (): void => {
    changeSettings({ firstRunDone: false })
    section.set('home')
  }

  return (
    <>
      <Card
        title={t`Something wrong?`}
        description={t`Diagnostics hold versions, displays, permissions, models and a self-test, but no keys and no screen text.`}
      >
        <Group gap="xs">
          <Button loading={isRunning} onClick={() => attempt(diagnose())}>{t`Copy diagnostics`}</Button>
          <Button
            variant="default"
            onClick={() => attempt(request('app:open', 'home-folder'))}
          >{t`Open Kasane’s folder`}</Button>
          <Button variant="default" onClick={repeatSetUp}>{t`Repeat set-up`}</Button>
        </Group>
        {report && (
          <Code block className="wraps" style={{ whiteSpace: 'pre-wrap' }}>
            {report}
          </Code>
        )}
      </Card>
      <ScreenTestCard />
      <Card
        title={t`Kasane ${version}`}
        description={t`重ね, a layer laid on top. Free software under the MIT licence.`}
      >
        <Hint>{t`The dictionary is EDICT, the property of the Electronic Dictionary Research and Development Group, used under its licence (CC BY-SA 4.0). Text is read with PaddlePaddle’s PP-OCR and with Tesseract (both Apache 2.0), and set in Noto Sans (SIL Open Font License).`}</Hint>
      </Card>
    </>
  )
}
