import { Alert, Button, Group, Select, TextInput } from '@mantine/core'
import { CircleCheck, TriangleAlert } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { TranslatorChoice } from '../../../core/ipc/app-status.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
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

const places = () => ({ local: t`On this computer`, server: t`On your own server`, cloud: t`In the cloud` })
const aboutAutomatic = () => t`The best model that is installed, or else the dictionary. Nothing leaves this computer.`
const keyStates = () => ({
  stored: t`A key is stored, encrypted by your system. Type another to replace it.`,
  run: t`This system has no keyring, so the key is kept only until Kasane quits.`,
})

export function KeyField({ id: translator, needs }: TranslatorChoice): ReactNode {
  const state = useApp().status.keys[translator]
  const setKey = (key: string): void => attempt(request('translator:set-key', { translator, key: key.trim() }))
  return (
    <Group align="flex-end" gap="xs">
      <TextSetting
        flex={1}
        type="password"
        label={needs.key === 'optional' ? t`Key (optional)` : t`Key`}
        description={state && keyStates()[state]}
        placeholder={state && '••••••••'}
        value=""
        onCommit={setKey}
      />
      {state && <Button variant="default" onClick={() => setKey('')}>{t`Forget key`}</Button>}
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
      <Button variant="default" flex="none" loading={result === 'running'} onClick={test}>{t`Test`}</Button>
      {typeof result === 'object' && (
        <Alert
          flex={1}
          py={7}
          color={result.ok ? 'ink' : 'red'}
          icon={result.ok ? <CircleCheck /> : <TriangleAlert />}
          className="wraps"
        >
          {localise(result.message)}
        </Alert>
      )}
    </Group>
  )
}

function ModelFileField({ path }: { path: string }): ReactNode {
  return (
    <Group align="flex-end" gap="xs">
      <TextInput flex={1} label={t`Model file`} placeholder={t`None chosen`} value={path} readOnly />
      <Button variant="default" onClick={() => attempt(request('translator:choose-file'))}>{t`Choose a file…`}</Button>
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
  const groups = Object.entries(places()).map(([place, group]) => ({
    group,
    items: facts.translators
      .filter((each) => each.place === place)
      .map(({ id, name }) => ({ value: id, label: localise(name) })),
  }))

  return (
    <>
      <div>
        <Select<TranslateOptions['translator']>
          label={t`Translate with`}
          mb={6}
          maxDropdownHeight={320}
          data={[{ value: 'auto', label: t`Automatic` }, ...groups]}
          value={options.translator}
          onChange={(translator) => translator && change(withTranslator(options, translator))}
        />
        <Hint>{localise(chosen?.description) ?? aboutAutomatic()}</Hint>
      </div>
      {chosen && chosen.needs.url !== 'no' && (
        <TextSetting
          label={t`Address`}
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
          label={t`Model`}
          model={options.model}
          translator={chosen}
          onCommit={(model) => change({ model })}
        />
      )}
      {inUse?.runtime === 'llama.cpp' && (
        <>
          <Toggle
            label={t`Use the graphics card`}
            description={t`Much faster. Turn it off if the game needs all of the card’s memory.`}
            isOn={options.useGraphicsCard}
            onChange={(useGraphicsCard) => change({ useGraphicsCard })}
          />
          <Toggle
            label={t`Show Hy-MT the lines before`}
            description={t`It may get “he” and “she” right more often, but each line takes longer. Other chat models always get them.`}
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
    <Card title={t`Translator`}>
      <LanguageSelects />
      <TranslatorFields />
    </Card>
  )
}
