import { Button, Group, Select, SimpleGrid, Title } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import type { ReactNode } from 'react'
import { languageName } from '../../../core/language/languages.ts'
import { describeSource, DISPLAY_MODE_NAMES } from '../../../core/settings/profile.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card } from '../components/card.tsx'
import { ConfirmButton } from '../components/confirm-button.tsx'
import { FormDialog } from '../components/form-dialog.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { attempt, changeProfile, changeSettings } from '../feedback.tsx'
import { CastCard } from './cast-card.tsx'
import { FixesCards } from './fixes-cards.tsx'
import { GlossaryCard } from './glossary-card.tsx'
import { RecogniserCard } from './recogniser-card.tsx'

function ProfileCard(): ReactNode {
  const { settings, profile } = useApp()
  const { name, from, to, source, displayMode, windowTitle } = profile
  const actions = (
    <>
      <Button variant="default" onClick={() => attempt(request('profile:export'))}>
        Export…
      </Button>
      <ConfirmButton
        label="Delete"
        disabled={settings.profiles.length === 1}
        question={`Delete ${name}?`}
        consequence="Its regions, cast, glossary, corrections and look are deleted with it."
        onConfirm={() => attempt(request('profile:remove'))}
      />
    </>
  )
  const summary = [
    `${languageName(from)} to ${languageName(to)}`,
    describeSource(source),
    DISPLAY_MODE_NAMES[displayMode],
  ]
  return (
    <Card title="This game" description={summary.join(' · ')} actions={actions}>
      <SimpleGrid cols={2}>
        <TextSetting
          label="Name"
          description="Shown in the tray menu."
          maxLength={100}
          value={name}
          onCommit={(value) => changeProfile({ name: value })}
        />
        <TextSetting
          label="Window title"
          description="A window with this text selects it."
          placeholder="Part of the game’s title"
          maxLength={300}
          value={windowTitle}
          onCommit={(value) => changeProfile({ windowTitle: value })}
        />
      </SimpleGrid>
    </Card>
  )
}

export function ProfilePage(): ReactNode {
  const { settings, profile } = useApp()
  const [isAdding, adding] = useDisclosure()
  return (
    <>
      <Title order={1}>Profiles</Title>
      <Group gap="xs" align="flex-end">
        <Select
          flex={1}
          label="Active profile"
          description="Each game keeps its own source, regions, languages, cast, glossary and look."
          data={[...new Set(settings.profiles.map(({ name }) => name))]}
          value={profile.name}
          onChange={(activeProfile) => activeProfile && changeSettings({ activeProfile })}
        />
        <Button variant="default" onClick={() => attempt(request('profile:import'))}>
          Import…
        </Button>
        <Button onClick={adding.open}>New profile</Button>
      </Group>
      <ProfileCard />
      <CastCard />
      <GlossaryCard />
      <FixesCards />
      <RecogniserCard />
      {isAdding && (
        <FormDialog
          title="New profile"
          fields={[{ name: 'name', label: 'Name of the game', maxLength: 100 }]}
          submit="Create"
          onSubmit={({ name }) => attempt(request('profile:add', name))}
          onClose={adding.close}
        />
      )}
    </>
  )
}
