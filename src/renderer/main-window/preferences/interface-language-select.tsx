import { Select } from '@mantine/core'
import { Globe } from 'lucide-react'
import type { ReactNode } from 'react'
import { INTERFACE_LANGUAGES } from '../../../core/language/interface/catalogue.ts'
import { languageNameIn, t } from '../../../core/language/interface/labels.ts'
import { useApp } from '../../shared/app-model.ts'
import { changeSettings } from '../feedback.tsx'

/** Each language is under its own name, for one who cannot read the present one. */
export function InterfaceLanguageSelect(): ReactNode {
  const { interfaceLanguage = '' } = useApp().settings
  const languages = INTERFACE_LANGUAGES.map((value) => ({ value, label: languageNameIn(value, value) }))
  return (
    <Select
      label={t`Kasane’s language`}
      maw={280}
      leftSection={<Globe />}
      data={[{ value: '', label: t`Same as the system` }, ...languages]}
      value={interfaceLanguage}
      onChange={(value) => changeSettings({ interfaceLanguage: value || undefined })}
    />
  )
}
