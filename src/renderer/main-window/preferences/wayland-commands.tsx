import { Button, Code, Group, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { ACTION_NAMES, HOTKEY_ACTIONS } from '../../../core/settings/hotkeys.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card } from '../components/card.tsx'
import { copy } from '../feedback.tsx'

const withoutXwayland = () =>
  t`Wayland does not tell Kasane whether it granted a hotkey, and keeps an old one until you remove it in your desktop’s keyboard settings. If a key does nothing, bind its command there.`
const withXwayland = () => t`Bind one to a key in your desktop’s keyboard settings, and it works in every program.`

const commandName = (action: string): string => action.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export function WaylandCommands({ controlCommand }: { controlCommand: string }): ReactNode {
  const { hasXwayland } = useApp().facts
  return (
    <Card
      title={t`Commands for your desktop’s own shortcuts`}
      description={hasXwayland ? withXwayland() : withoutXwayland()}
    >
      <div className="divided">
        {HOTKEY_ACTIONS.map((action) => {
          const command = `${controlCommand} ${commandName(action)}`
          return (
            <Group key={action} justify="space-between" wrap="nowrap">
              <Stack gap={4} align="flex-start" miw={0}>
                <Text>{localise(ACTION_NAMES[action])}</Text>
                <Code className="wraps">{command}</Code>
              </Stack>
              <Button
                variant="default"
                flex="none"
                aria-label={t`Copy the command of ${localise(ACTION_NAMES[action])}`}
                onClick={() => copy(command)}
              >{t`Copy`}</Button>
            </Group>
          )
        })}
      </div>
    </Card>
  )
}
