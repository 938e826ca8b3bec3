import { Select } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { withTranslator, type TranslatorId } from '../../../core/translation/translate-options.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { changeSettings } from '../feedback.tsx'
import { ChatModelField } from './chat-model-field.tsx'
import { KeyField } from './translator-card.tsx'

/** A service has one address and one key, whether it translates or reads. */
export function VisionCard(): ReactNode {
  const { settings, facts } = useApp()
  const { vision, translation } = settings
  const services = facts.translators.filter(({ isChat, runtime }) => isChat && !runtime)
  const chosen = services.find(({ id }) => id === vision?.service)
  const isTranslator = chosen?.id === translation.translator
  const setAddress = (id: TranslatorId, url: string): void =>
    changeSettings({ translation: withTranslator({ ...withTranslator(translation, id), url }, translation.translator) })
  return (
    <Card
      title={t`Read again`}
      description={t`For brush fonts and logos. A block’s picture goes to this model only when you press “Read again” over the game.`}
    >
      <Select<TranslatorId | 'off'>
        label={t`Vision model on`}
        data={[
          { value: 'off', label: t`None` },
          ...services.map(({ id, name }) => ({ value: id, label: localise(name) })),
        ]}
        value={vision?.service ?? 'off'}
        onChange={(service) =>
          service && changeSettings({ vision: service === 'off' ? undefined : { service, model: '' } })
        }
      />
      {chosen && !isTranslator && chosen.needs.url !== 'no' && (
        <TextSetting
          label={t`Its address`}
          placeholder={chosen.defaultUrl}
          value={withTranslator(translation, chosen.id).url}
          onCommit={(url) => setAddress(chosen.id, url)}
        />
      )}
      {chosen && !isTranslator && <KeyField {...chosen} />}
      {chosen && (
        <ChatModelField
          key={chosen.id}
          label={t`Vision model`}
          translator={chosen}
          model={vision?.model ?? ''}
          onCommit={(model) => changeSettings({ vision: { service: chosen.id, model } })}
        />
      )}
    </Card>
  )
}
