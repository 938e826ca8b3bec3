import { Button, Group } from '@mantine/core'
import { MonitorX } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Placeholder } from '../components/placeholder.tsx'
import { attempt } from '../feedback.tsx'

/** macOS heeds a new permission only after a restart, so both steps are offered. */
export function SourceFault({ message }: { message: string }): ReactNode {
  const { needsScreenPermission } = useApp().facts
  const action = needsScreenPermission && (
    <Group gap="xs">
      <Button onClick={() => attempt(request('app:open', 'screen-permission'))}>{t`Open System Settings`}</Button>
      <Button variant="default" onClick={() => attempt(request('app:restart'))}>{t`Restart Kasane`}</Button>
    </Group>
  )
  return (
    <Placeholder icon={<MonitorX />} title={t`No picture`} action={action}>
      {localise(message)}
    </Placeholder>
  )
}
