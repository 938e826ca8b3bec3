import { Tabs } from '@mantine/core'
import { AppWindow, Cable, Monitor } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import type { Source } from '../../../core/settings/profile.ts'
import { useApp } from '../../shared/app-model.ts'
import { CameraSources } from './camera-sources.tsx'
import { DesktopSources, WaylandSources } from './desktop-sources.tsx'

export const SOURCE_ICONS: Readonly<Record<Source['kind'], ReactNode>> = {
  screen: <Monitor />,
  window: <AppWindow />,
  camera: <Cable />,
}

export function SourceChooser(): ReactNode {
  const { profile, facts } = useApp()
  const Sources = facts.isWayland ? WaylandSources : DesktopSources
  const tabs = [
    { kind: 'screen', label: t`Screen`, panel: <Sources type="screen" /> },
    { kind: 'window', label: t`Window`, panel: <Sources type="window" /> },
    { kind: 'camera', label: t`Capture card`, panel: <CameraSources /> },
  ] as const
  return (
    <Tabs defaultValue={profile.source.kind} keepMounted={false}>
      <Tabs.List>
        {tabs.map(({ kind, label }) => (
          <Tabs.Tab key={kind} value={kind} leftSection={SOURCE_ICONS[kind]}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ kind, panel }) => (
        <Tabs.Panel key={kind} value={kind} pt="md" mih={180}>
          {panel}
        </Tabs.Panel>
      ))}
    </Tabs>
  )
}
