import { Autocomplete } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import type { TranslatorChoice } from '../../../core/ipc/app-status.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { messageOf } from '../../../core/user-error.ts'
import { request } from '../../shared/bridge.ts'

interface Props {
  label: string
  translator: TranslatorChoice
  model: string
  onCommit: (model: string) => void
}

/** Offers the server's own list of models. The server is asked only when the user comes to the field. */
export function ChatModelField({ label, translator, model, onCommit }: Props): ReactNode {
  const [draft, setDraft] = useState<string>()
  const [list, setList] = useState<{ models?: string[]; fault?: string }>({})
  const load = (): void =>
    void request('translator:models', translator.id).then(
      (models) => setList({ models }),
      (error: unknown) => setList({ fault: messageOf(error) }),
    )
  const commit = (value = draft): void => {
    if (value !== undefined && value !== model) onCommit(value)
    setDraft(undefined)
  }
  // Until the user types, the chosen model must not hide the others.
  const offered = list.models?.filter((each) => each.toLowerCase().includes(draft?.toLowerCase() ?? ''))
  return (
    <Autocomplete
      label={label}
      placeholder={translator.needs.model === 'required' ? t`Choose one` : t`The server’s first`}
      data={[...new Set(offered)]}
      filter={({ options }) => options}
      error={localise(list.fault)}
      maxDropdownHeight={260}
      value={draft ?? model}
      onFocus={load}
      onChange={setDraft}
      onOptionSubmit={commit}
      onBlur={() => commit()}
      onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && commit()}
    />
  )
}
