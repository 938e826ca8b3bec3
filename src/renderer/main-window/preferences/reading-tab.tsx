import { Button, Group, Radio, Stack, TextInput } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import type { ReadOptions } from '../../../core/ocr/read-options.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card } from '../components/card.tsx'
import { PercentSlider } from '../components/percent-slider.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { Toggle } from '../components/toggle.tsx'
import { attempt, changeSettings } from '../feedback.tsx'

const files = () =>
  [
    { field: 'customModel', label: t`Model (ONNX)` },
    { field: 'customDictionary', label: t`Its characters (text or YAML)` },
  ] as const

export function ReadingTab(): ReactNode {
  const { settings, facts } = useApp()
  const { reading } = settings
  const change = (changes: Partial<ReadOptions>): void => changeSettings({ reading: { ...reading, ...changes } })
  return (
    <>
      <Card title={t`Reading text`} description={t`The defaults suit most games.`}>
        <Radio.Group label={t`Recogniser`} value={reading.engine} onChange={(engine) => change({ engine })}>
          <Stack gap="xs" mt={6}>
            {facts.recognisers.map(({ id, name, description }) => (
              <Radio key={id} value={id} label={name} description={localise(description)} />
            ))}
          </Stack>
        </Radio.Group>
        <PercentSlider
          label={t`Minimum confidence`}
          description={t`Raise it if scenery is taken for text. Lower it if lines are missed.`}
          range={[0, 1]}
          value={reading.minConfidence}
          onCommit={(minConfidence) => change({ minConfidence })}
        />
        <TextSetting
          label={t`Only these characters`}
          placeholder={t`All of the source language`}
          value={reading.allowlist}
          onCommit={(allowlist) => change({ allowlist })}
        />
        <Toggle
          label={t`Keep furigana`}
          description={t`The small readings above kanji are dropped otherwise.`}
          isOn={reading.keepFurigana}
          onChange={(keepFurigana) => change({ keepFurigana })}
        />
        <Toggle
          label={t`Use the graphics card (untried)`}
          description={t`DirectML on Windows, CoreML on macOS. Falls back to the processor.`}
          isOn={reading.accelerate}
          onChange={(accelerate) => change({ accelerate })}
        />
      </Card>
      <Card
        title={t`Your own recogniser`}
        description={t`A model in PP-OCR format, for a script or font that the built-in one misreads.`}
        actions={
          (reading.customModel || reading.customDictionary) && (
            <Button
              variant="default"
              onClick={() => change({ customModel: '', customDictionary: '' })}
            >{t`Use the built-in one`}</Button>
          )
        }
      >
        {files().map(({ field, label }) => (
          <Group key={field} align="flex-end" gap="xs">
            <TextInput flex={1} readOnly label={label} placeholder={t`Built in`} value={reading[field]} />
            <Button
              variant="default"
              aria-label={t`Choose: ${label}`}
              onClick={() => attempt(request('settings:choose-file', field))}
            >{t`Choose…`}</Button>
          </Group>
        ))}
      </Card>
    </>
  )
}
