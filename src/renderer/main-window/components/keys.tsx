import { Kbd } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { keyNames, mainKeyOf, type HotkeyAction } from '../../../core/settings/hotkeys.ts'
import { useApp } from '../../shared/app-model.ts'

export function Keys({ action }: { action: HotkeyAction }): ReactNode {
  const { facts, settings } = useApp()
  const key = mainKeyOf(settings, action, facts.os)
  return key ? <Kbd>{keyNames(key, facts.os).join('+')}</Kbd> : t`no hotkey`
}
