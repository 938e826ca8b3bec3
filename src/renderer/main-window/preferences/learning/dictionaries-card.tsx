import { Button, Group, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { plural, t } from '../../../../core/language/interface/labels.ts'
import { localise } from '../../../../core/language/interface/localise.ts'
import { request } from '../../../shared/bridge.ts'
import { Card, Hint } from '../../components/card.tsx'
import { ConfirmButton } from '../../components/confirm-button.tsx'
import { useLoaded } from '../../components/use-loaded.ts'
import { attempt } from '../../feedback.tsx'

export function DictionariesCard(): ReactNode {
  const [isBusy, setBusy] = useState(false)
  const imported = useLoaded(() => request('dictionary:list'), isBusy)
  const change = (work: Promise<string | void>): void => {
    setBusy(true)
    attempt(work.finally(() => setBusy(false)))
  }
  const actions = (
    <Button
      variant="default"
      loading={isBusy}
      onClick={() => change(request('dictionary:import'))}
    >{t`Import a dictionary…`}</Button>
  )
  return (
    <Card
      title={t`Dictionaries`}
      description={t`Add Yomitan dictionaries, as .zip files, for more words and for meanings in your language.`}
      actions={actions}
    >
      <div className="divided">
        {imported.kind === 'failed' && <Hint>{localise(imported.message)}</Hint>}
        {imported.kind === 'done' &&
          imported.value.map(({ title, revision, entries, attribution }) => (
            <Group key={title} justify="space-between" wrap="nowrap">
              <div className="wraps">
                <Text>{title}</Text>
                <Text size="sm" c="dimmed" lineClamp={2} title={attribution}>
                  {[plural(entries, '# entry', '# entries'), revision, attribution].filter(Boolean).join(' · ')}
                </Text>
              </div>
              <ConfirmButton
                label={t`Remove`}
                flex="none"
                question={t`Remove ${title}?`}
                consequence={t`Look-up no longer shows its entries. The file that you imported is not touched.`}
                onConfirm={() => change(request('dictionary:remove', title))}
              />
            </Group>
          ))}
        <div>
          <Text>EDICT</Text>
          <Hint>{t`Built in · Japanese to English · Electronic Dictionary Research and Development Group`}</Hint>
        </div>
      </div>
    </Card>
  )
}
