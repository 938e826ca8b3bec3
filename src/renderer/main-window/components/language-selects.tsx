import { Group, Select } from '@mantine/core'
import { useMemo, type ReactNode } from 'react'
import { catalogue } from '../../../core/language/interface/catalogue.ts'
import { languageLabel, t } from '../../../core/language/interface/labels.ts'
import { COMMON_LANGUAGES, LANGUAGES } from '../../../core/language/languages.ts'
import { useApp } from '../../shared/app-model.ts'
import { useObservable } from '../../shared/mount.tsx'
import { changeProfile } from '../feedback.tsx'

function choices(common: readonly string[], locale: string) {
  const option = (value: string) => ({ value, label: languageLabel(value) })
  const others = LANGUAGES.filter((code) => !common.includes(code)).map(option)
  return [
    { group: t`Common`, items: common.map(option) },
    { group: t`Others`, items: others.sort((a, b) => a.label.localeCompare(b.label, locale)) },
  ]
}

export function LanguageSelects(): ReactNode {
  const { from, to } = useApp().profile
  const { locale } = useObservable(catalogue)
  const [sources, targets] = useMemo(
    () => [choices(['auto', ...COMMON_LANGUAGES], locale), choices(COMMON_LANGUAGES, locale)],
    [locale],
  )
  const common = {
    searchable: true,
    openOnFocus: false,
    selectFirstOptionOnChange: true,
    nothingFoundMessage: t`No such language`,
  }
  return (
    <Group grow wrap="nowrap">
      <Select
        {...common}
        label={t`From`}
        data={sources}
        value={from}
        onChange={(code) => code && changeProfile({ from: code })}
      />
      <Select
        {...common}
        label={t`To`}
        data={targets}
        value={to}
        onChange={(code) => code && changeProfile({ to: code })}
      />
    </Group>
  )
}
