import { Alert, Group, NavLink, Stack, Text } from '@mantine/core'
import { Gamepad2, History as HistoryIcon, Languages, Power, Settings, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../core/language/interface/labels.ts'
import { localise } from '../../core/language/interface/localise.ts'
import { useApp } from '../shared/app-model.ts'
import { request } from '../shared/bridge.ts'
import { useObservable } from '../shared/mount.tsx'
import { Logo } from './components/logo.tsx'
import { attempt, Feedback } from './feedback.tsx'
import { FirstRun } from './first-run/first-run.tsx'
import { History } from './history/history.tsx'
import { Home } from './home/home.tsx'
import { DroppedPicture } from './picture/dropped-picture.tsx'
import { Preferences } from './preferences/preferences.tsx'
import { ProfilePage } from './profile/profile-page.tsx'
import { section, type Section } from './signals.ts'

const sections = (): readonly { name: Section; label: string; icon: ReactNode; page: ReactNode }[] => [
  { name: 'home', label: t`Translate`, icon: <Languages />, page: <Home /> },
  { name: 'history', label: t`History`, icon: <HistoryIcon />, page: <History /> },
  { name: 'profile', label: t`Profiles`, icon: <Gamepad2 />, page: <ProfilePage /> },
  { name: 'settings', label: t`Settings`, icon: <Settings />, page: <Preferences /> },
]

function Troubles(): ReactNode {
  const { problems, notice } = useApp().status
  const passing = notice?.tone === 'problem' && !notice.isOver && !problems.includes(notice.text) ? [notice.text] : []
  return [...problems, ...passing].map((text) => (
    <Alert
      key={text}
      color="red"
      icon={<TriangleAlert />}
      className="wraps"
      withCloseButton
      closeButtonLabel={t`Dismiss`}
      onClose={() =>
        attempt(problems.includes(text) ? request('app:dismiss-problem', text) : request('app:dismiss-notice'))
      }
    >
      {localise(text)}
    </Alert>
  ))
}

function Shell({ current }: { current: Section }): ReactNode {
  return (
    <div className="shell">
      <nav className="rail" aria-label={t`Sections`}>
        <Group gap={10} px={8} pb="md" wrap="nowrap">
          <Logo size={30} />
          <Text size="lg">Kasane</Text>
        </Group>
        {sections().map(({ name, label, icon }) => (
          <NavLink
            key={name}
            component="button"
            label={label}
            leftSection={icon}
            active={name === current}
            aria-current={name === current ? 'page' : undefined}
            onClick={() => section.set(name)}
          />
        ))}
        <NavLink
          component="button"
          mt="auto"
          label={t`Quit`}
          leftSection={<Power />}
          onClick={() => attempt(request('app:quit'))}
        />
      </nav>
      <main className="content" key={current}>
        <Stack>
          <Troubles />
          {sections().find(({ name }) => name === current)?.page}
        </Stack>
      </main>
    </div>
  )
}

export function App(): ReactNode {
  const { settings } = useApp()
  const current = useObservable(section)
  const isFirstRun = !settings.firstRunDone && current === 'home'
  return (
    <>
      {isFirstRun ? <FirstRun troubles={<Troubles />} /> : <Shell current={current} />}
      <DroppedPicture />
      <Feedback />
    </>
  )
}
