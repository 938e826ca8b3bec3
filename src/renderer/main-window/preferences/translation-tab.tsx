import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { ModelRow } from '../components/model-row.tsx'
import { PacksCard } from '../profile/packs-card.tsx'
import { TranslatorCard } from './translator-card.tsx'
import { VisionCard } from './vision-card.tsx'

export function TranslationTab(): ReactNode {
  const { models } = useApp().status
  return (
    <>
      <TranslatorCard />
      <Card title={t`Models on disk`} description={t`They translate whole sentences, with no network.`}>
        <div className="divided">
          {models.map((model) => (
            <ModelRow key={model.id} model={model} />
          ))}
        </div>
      </Card>
      <PacksCard />
      <VisionCard />
    </>
  )
}
