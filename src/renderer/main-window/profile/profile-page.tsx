import { Button, Group, Select, SimpleGrid, Title } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import type { ReactNode } from 'react'
import { languageLabel, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { DISPLAY_MODE_NAMES } from '../../../core/settings/profile.ts'
import { sourceLabel } from '../../../core/settings/source-label.ts'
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
      <Button variant="default" onClick={() => attempt(request('profile:export'))}>{t`Export…`}</Button>
      <ConfirmButton
        label={t`Delete`}
        disabled={settings.profiles.length === 1}
        question={t`Delete ${name}?`}
        consequence={t`Its regions, cast, glossary, corrections and look are deleted with it.`}
        onConfirm={() => attempt(request('profile:remove'))}
      />
    </>
  )
  const summary = [
    t`${languageLabel(from)} to ${languageLabel(to)}`,
    sourceLabel(source),
    localise(DISPLAY_MODE_NAMES[displayMode]),
  ]
  return (
    <Card title={t`This game`} description={summary.join(' · ')} actions={actions}>
      <SimpleGrid cols={2}>
        <TextSetting
          label={t`Name`}
          description={t`Shown in the tray menu.`}
          maxLength={100}
          value={name}
          onCommit={(value) => changeProfile({ name: value })}
        />
        <TextSetting
          label={t`Window title`}
          description={t`A window with this text selects it.`}
          placeholder={t`Part of the game’s title`}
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
      <Title order={1}>{t`Profiles`}</Title>
      <Group gap="xs" align="flex-end">
        <Select
          flex={1}
          label={t`Active profile`}
          description={t`Each game keeps its own source, regions, languages, cast, glossary and look.`}
          data={[...new Set(settings.profiles.map(({ name }) => name))]}
          value={profile.name}
          onChange={(activeProfile) => activeProfile && changeSettings({ activeProfile })}
        />
        <Button variant="default" onClick={() => attempt(request('profile:import'))}>{t`Import…`}</Button>
        <Button onClick={adding.open}>{t`New profile`}</Button>
      </Group>
      <ProfileCard />
      <CastCard />
      <GlossaryCard />
      <FixesCards />
      <RecogniserCard />
      {isAdding && (
        <FormDialog
          title={t`New profile`}
          fields={[{ name: 'name', label: t`Name of the game`, maxLength: 100 }]}
          submit={t`Create`}
          onSubmit={({ name }) => attempt(request('profile:add', name))}
          onClose={adding.close}
        />
      )}
    </>
  )
}
