import { Button, Group, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { sizeLabel, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { withTranslator } from '../../../core/translation/translate-options.ts'
import { useApp } from '../../shared/app-model.ts'
import { Hint } from '../components/card.tsx'
import { ModelRow } from '../components/model-row.tsx'
import { changeSettings } from '../feedback.tsx'
import { TranslatorFields } from '../preferences/translator-card.tsx'

const OWN_SERVER = 'own-server'

/** One model that suits this machine and these languages, with the other ways a click away. */
export function ModelStep(): ReactNode {
  const { status, settings } = useApp()
  const begun = status.models.find(({ download, fit }) => download.kind !== 'absent' && fit !== 'lacks-language')
  const [chosen, setChosen] = useState(settings.translation.translator === 'auto' ? begun?.id : OWN_SERVER)
  const [recommended] = status.models
  if (!recommended) return undefined
  const models = status.models.filter(
    ({ id, fit, bytes }) => id === chosen || (fit !== 'lacks-language' && bytes <= recommended.bytes),
  )
  const choices = [
    ...models.map(({ id, name, bytes }) => ({ id, label: `${localise(name)}, ${sizeLabel(bytes)}` })),
    { id: OWN_SERVER, label: t`My own server` },
  ]
  const choose = (id: string): void => {
    setChosen(id)
    changeSettings({ translation: withTranslator(settings.translation, id === OWN_SERVER ? 'openai' : 'auto') })
  }
  const shown = models.find(({ id }) => id === (chosen ?? recommended.id))
  return (
    <>
      {shown ? <ModelRow model={shown} /> : <TranslatorFields />}
      <Group gap="xs">
        <Text size="sm">{t`Or use:`}</Text>
        {choices
          .filter(({ id }) => id !== (chosen ?? recommended.id))
          .map(({ id, label }) => (
            <Button key={id} variant="default" size="compact-sm" onClick={() => choose(id)}>
              {label}
            </Button>
          ))}
      </Group>
      <Hint>
        {status.translatorInUse?.id === 'dictionary' &&
          `${t`Without a model, Kasane translates word by word, which gives only the gist.`} `}
        {status.translatorInUse && !status.translatorInUse.id && `${t`Your languages need a model or a server.`} `}
        {t`A download goes on in the background while you play.`}
      </Hint>
    </>
  )
}
