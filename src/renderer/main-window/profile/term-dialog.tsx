import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { MAX_TERM_LENGTH, type GlossaryEntry } from '../../../core/translation/glossary.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { FormDialog } from '../components/form-dialog.tsx'
import { attempt } from '../feedback.tsx'

/** Adds a term to the active profile's glossary, in place of any that it already has for that original. */
export function TermDialog({ source, onClose }: { source?: string; onClose: () => void }): ReactNode {
  const { name, glossary } = useApp().profile
  const add = (entry: GlossaryEntry): void => {
    const others = glossary.filter((each) => each.source !== entry.source.trim())
    attempt(
      request('profile:change', { glossary: [entry, ...others] }).then(() => t`Added to the glossary of ${name}.`),
    )
  }
  return (
    <FormDialog
      title={t`Add to glossary`}
      fields={[
        { name: 'source', label: t`Name or term in the game`, initial: source, maxLength: MAX_TERM_LENGTH },
        { name: 'target', label: t`Always translate it as`, maxLength: MAX_TERM_LENGTH },
      ]}
      submit={t`Add`}
      onSubmit={add}
      onClose={onClose}
    />
  )
}
