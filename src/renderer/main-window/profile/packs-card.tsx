import { Button, Group, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { languageLabel, plural, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { ConfirmButton } from '../components/confirm-button.tsx'
import { useLoaded } from '../components/use-loaded.ts'
import { attempt } from '../feedback.tsx'
import { ImportButtons, ImportResult, useImport } from './importing.tsx'

export function PacksCard(): ReactNode {
  const [changes, setChanges] = useState(0)
  const packs = useLoaded(() => request('packs:list'), changes)
  const reload = (): void => setChanges((count) => count + 1)
  const importing = useImport((kind) => request('packs:import', kind).finally(reload))
  const remove = (name: string): void => {
    importing.dismiss()
    attempt(request('packs:remove', name).finally(reload))
  }
  const actions = (
    <>
      <Button
        variant="default"
        onClick={() => attempt(request('packs:export-corrections'))}
      >{t`Export my corrections…`}</Button>
      <ImportButtons label={t`Load a pack…`} importing={importing} />
    </>
  )
  return (
    <Card
      title={t`Script packs`}
      description={t`A game’s lines with their translations. They win over any translator.`}
      actions={actions}
    >
      <ImportResult importing={importing} />
      {packs.kind === 'failed' && <Hint>{localise(packs.message)}</Hint>}
      {packs.kind === 'done' && packs.value.length === 0 && (
        <Hint>{t`Files from XUnity.AutoTranslator, MTool, Translator++, LunaTranslator and Ren’Py all load, and so do .po, .mo, .xlsx, CSV and TSV files.`}</Hint>
      )}
      {packs.kind === 'done' &&
        packs.value.map(({ name, lines, from, to }) => (
          <Group key={name} justify="space-between" wrap="nowrap">
            <div className="wraps">
              <Text>
                {name} · {plural(lines, '# line', '# lines')}
              </Text>
              <Hint>{t`${languageLabel(from)} to ${languageLabel(to)}`}</Hint>
            </div>
            <ConfirmButton
              label={t`Remove`}
              flex="none"
              question={t`Remove ${name}?`}
              consequence={t`Its lines go to the translator again. The file that you loaded it from is not touched.`}
              onConfirm={() => remove(name)}
            />
          </Group>
        ))}
    </Card>
  )
}
