import { Button, Group } from '@mantine/core'
import type { ReactNode } from 'react'
import type { HookerState } from '../../../../core/ipc/library-requests.ts'
import { t } from '../../../../core/language/interface/labels.ts'
import { HOOKER_ADDRESSES } from '../../../../core/settings/learning-settings.ts'
import { useApp } from '../../../shared/app-model.ts'
import { request } from '../../../shared/bridge.ts'
import { Card } from '../../components/card.tsx'
import { TextSetting } from '../../components/text-setting.tsx'
import { Toggle } from '../../components/toggle.tsx'
import { useLoaded } from '../../components/use-loaded.ts'
import { changeSettings } from '../../feedback.tsx'

const REFRESH_MS = 1000

const states = (): Readonly<Record<HookerState, string>> => ({
  off: t`Textractor, Agent or LunaTranslator.`,
  waiting: t`Nothing answers yet. Start the hooker, and switch on its WebSocket server.`,
  connected: t`Connected.`,
  'bad-address': t`That is not a WebSocket address. Give one such as ${HOOKER_ADDRESSES.Textractor}.`,
})

export function TextSourcesCard(): ReactNode {
  const { textSources } = useApp().settings
  const { hooker, hookerUrl, clipboard } = textSources
  const state = useLoaded(() => request('hooker:state'), textSources, hooker ? REFRESH_MS : undefined)
  const change = (changes: Partial<typeof textSources>): void =>
    changeSettings({ textSources: { ...textSources, ...changes } })
  return (
    <Card
      title={t`Text from other programs`}
      description={t`It has no misreads. It replaces what was read where it is on the screen, and otherwise goes in the subtitle panel.`}
    >
      <Toggle
        label={t`Take text from a hooker`}
        description={states()[state.kind === 'done' ? state.value : 'off']}
        isOn={hooker}
        onChange={(isOn) => change({ hooker: isOn })}
      />
      {hooker && (
        <Group align="flex-end" gap="xs">
          <TextSetting
            flex="1 1 220px"
            label={t`The hooker’s address`}
            maxLength={500}
            value={hookerUrl}
            onCommit={(url) => change({ hookerUrl: url.trim() })}
          />
          <Button.Group>
            {Object.entries(HOOKER_ADDRESSES).map(([name, url]) => (
              <Button key={name} variant="default" px="sm" onClick={() => change({ hookerUrl: url })}>
                {name}
              </Button>
            ))}
          </Button.Group>
        </Group>
      )}
      <Toggle
        label={t`Take text from the clipboard`}
        description={t`Whatever you copy in the game’s language is translated, and kept in the history.`}
        isOn={clipboard}
        onChange={(isOn) => change({ clipboard: isOn })}
      />
    </Card>
  )
}
