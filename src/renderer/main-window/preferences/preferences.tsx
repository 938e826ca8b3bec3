import { Stack, Tabs, Title } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { AboutTab } from './about-tab.tsx'
import { GeneralTab } from './general-tab.tsx'
import { HotkeysTab } from './hotkeys-tab.tsx'
import { LearningTab } from './learning/learning-tab.tsx'
import { TextSourcesCard } from './learning/text-sources-card.tsx'
import { LookTab } from './look-tab.tsx'
import { ReadingTab } from './reading-tab.tsx'
import { TranslationTab } from './translation-tab.tsx'

const tabs = () => [
  { name: 'translation', label: t`Translation`, panel: <TranslationTab /> },
  {
    name: 'reading',
    label: t`Reading`,
    panel: (
      <>
        <ReadingTab />
        <TextSourcesCard />
      </>
    ),
  },
  { name: 'look', label: t`Look`, panel: <LookTab /> },
  { name: 'learning', label: t`Learning`, panel: <LearningTab /> },
  { name: 'hotkeys', label: t`Hotkeys`, panel: <HotkeysTab /> },
  { name: 'general', label: t`General`, panel: <GeneralTab /> },
  { name: 'about', label: t`About`, panel: <AboutTab /> },
]

export function Preferences(): ReactNode {
  return (
    <>
      <Title order={1}>{t`Settings`}</Title>
      <Tabs defaultValue="translation" keepMounted={false}>
        <Tabs.List>
          {tabs().map(({ name, label }) => (
            <Tabs.Tab key={name} value={name} px="xs">
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs().map(({ name, panel }) => (
          <Tabs.Panel key={name} value={name} pt="md">
            <Stack>{panel}</Stack>
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  )
}
