import { Alert, Button, Group, Select, TextInput } from '@mantine/core'
import { CircleCheck, TriangleAlert } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { TranslatorChoice } from '../../../core/ipc/app-status.ts'
import { withTranslator, type TranslateOptions } from '../../../core/translation/translate-options.ts'
import { messageOf } from '../../../core/user-error.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { LanguageSelects } from '../components/language-selects.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { Toggle } from '../components/toggle.tsx'
import { attempt, changeSettings } from '../feedback.tsx'
import { ChatModelField } from './chat-model-field.tsx'

const PLACES = { local: 'On this computer', server: 'On your own server', cloud: 'In the cloud' }
const AUTO = 'The best model that is installed, or else the dictionary. Nothing leaves this computer.'
const KEY_STATES = {
  stored: 'A key is stored, encrypted by your system. Type another to replace it.',
  run: 'This system has no keyring, so the key is kept only until Kasane quits.',
}

export function KeyField({ id: translator, needs }: TranslatorChoice): ReactNode {
  const state = useApp().status.keys[translator]
  const setKey = (key: string): void => attempt(request('translator:set-key', { translator, key: key.trim() }))
  return (
    <Group align="flex-end" gap="xs">
      <TextSetting
        flex={1}
        type="password"
        label={needs.key === 'optional' ? 'Key (optional)' : 'Key'}
        description={state && KEY_STATES[state]}
        placeholder={state && '••••••••'}
        value=""
        onCommit={setKey}
      />
      {state && (
        <Button variant="default" onClick={() => setKey('')}>
          Forget key
        </Button>
      )}
    </Group>
  )
}

function TestButton(): ReactNode {
  const [result, setResult] = useState<{ ok: boolean; message: string } | 'running'>()
  const test = (): void => {
    setResult('running')
    request('translator:test').then(setResult, (error: unknown) => setResult({ ok: false, message: messageOf(error) }))
  }
  return (
    <Group align="flex-start" wrap="nowrap">
      <Button variant="default" flex="none" loading={result === 'running'} onClick={test}>
        Test
      </Button>
      {typeof result === 'object' && (
        <Alert
          flex={1}
          py={7}
          color={result.ok ? 'ink' : 'red'}
          icon={result.ok ? <CircleCheck /> : <TriangleAlert />}
          className="wraps"
        >
          {result.message}
        </Alert>
      )}
    </Group>
  )
}

function ModelFileField({ path }: { path: string }): ReactNode {
  return (
    <Group align="flex-end" gap="xs">
      <TextInput flex={1} label="Model file" placeholder="None chosen" value={path} readOnly />
      <Button variant="default" onClick={() => attempt(request('translator:choose-file'))}>
        Choose a file…
      </Button>
    </Group>
  )
}

export function TranslatorFields(): ReactNode {
  const { settings, facts, status } = useApp()
  const options = settings.translation
  const chosen = facts.translators.find(({ id }) => id === options.translator)
  const inUse = chosen ?? facts.translators.find(({ id }) => id === status.translatorInUse?.id)
  const change = (changes: Partial<TranslateOptions>): void =>
    changeSettings({ translation: { ...options, ...changes } })
  const groups = Object.entries(PLACES).map(([place, group]) => ({
    group,
    items: facts.translators.filter((each) => each.place === place).map(({ id, name }) => ({ value: id, label: name })),
  }))

  return (
    <>
      <div>
        <Select<TranslateOptions['translator']>
          label="Translate with"
          mb={6}
          maxDropdownHeight={320}
          data={[{ value: 'auto', label: 'Automatic' }, ...groups]}
          value={options.translator}
          onChange={(translator) => translator && change(withTranslator(options, translator))}
        />
        <Hint>{chosen?.description ?? AUTO}</Hint>
      </div>
      {chosen && chosen.needs.url !== 'no' && (
        <TextSetting
          label="Address"
          placeholder={chosen.defaultUrl ?? 'http://'}
          value={options.url}
          onCommit={(url) => change({ url })}
        />
      )}
      {chosen?.id === 'gguf' && <ModelFileField path={options.model} />}
      {chosen && chosen.needs.key !== 'no' && <KeyField {...chosen} />}
      {chosen?.isChat && !chosen.runtime && (
        <ChatModelField
          key={chosen.id}
          label="Model"
          model={options.model}
          translator={chosen}
          onCommit={(model) => change({ model })}
        />
      )}
      {inUse?.runtime === 'llama.cpp' && (
        <>
          <Toggle
            label="Use the graphics card"
            description="Much faster. Turn it off if the game needs all of the card’s memory."
            isOn={options.useGraphicsCard}
            onChange={(useGraphicsCard) => change({ useGraphicsCard })}
          />
          <Toggle
            label="Show Hy-MT the lines before"
            description="It may get “he” and “she” right more often, but each line takes longer. Other chat models always get them."
            isOn={options.useContext}
            onChange={(useContext) => change({ useContext })}
          />
        </>
      )}
      <TestButton key={`test ${options.translator}`} />
    </>
  )
}

export function TranslatorCard(): ReactNode {
  return (
    <Card title="Translator">
      <LanguageSelects />
      <TranslatorFields />
    </Card>
  )
}
