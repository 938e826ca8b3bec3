import { Button, Group, Stack, Text } from '@mantine/core'
import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import {
  ACTION_NAMES,
  DEFAULT_HOTKEYS,
  HOTKEY_ACTIONS,
  keyNames,
  keysOf,
  recordHotkey,
  type HotkeyAction,
} from '../../../core/settings/hotkeys.ts'
import { useApp } from '../../shared/app-model.ts'
import { request } from '../../shared/bridge.ts'
import { Card, Hint } from '../components/card.tsx'
import { Toggle } from '../components/toggle.tsx'
import { changeSettings } from '../feedback.tsx'
import { WaylandCommands } from './wayland-commands.tsx'

function HotkeyRow({ action }: { action: HotkeyAction }): ReactNode {
  const { settings, status, facts } = useApp()
  /** Which of the two keys is being recorded. */
  const [slot, setSlot] = useState<number>()
  const isRecording = slot !== undefined
  const [refusal, setRefusal] = useState<string>()
  const keys = keysOf(settings, action, facts.os)
  const title = localise(ACTION_NAMES[action])
  const fault = refusal ?? status.hotkeyFaults[action]

  useEffect(() => {
    if (!isRecording) return undefined
    void request('hotkeys:suspend', true)
    return () => void request('hotkeys:suspend', false)
  }, [isRecording])

  const stop = (): void => {
    setSlot(undefined)
    setRefusal(undefined)
  }
  const save = (accelerator: string): void => {
    const holds = (other: HotkeyAction): boolean =>
      keysOf(settings, other, facts.os).some(
        (key, index) => key === accelerator && (other !== action || index !== slot),
      )
    const holder = accelerator && HOTKEY_ACTIONS.find(holds)
    if (holder) return setRefusal(t`That is the hotkey of "${localise(ACTION_NAMES[holder])}". Press another.`)
    const [first, second] = keys.with(slot ?? 0, accelerator)
    changeSettings({
      firstHotkeys: { ...settings.firstHotkeys, [action]: first },
      hotkeys: { ...settings.hotkeys, [action]: second },
    })
    stop()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isRecording || (event.key === 'Tab' && !event.ctrlKey)) return
    event.preventDefault()
    if (event.key === 'Escape') return stop()
    if (event.key === 'Backspace') return save('')
    const recording = recordHotkey(event, facts.os)
    if (recording.kind === 'refused') setRefusal(recording.reason)
    if (recording.kind === 'done') save(recording.accelerator)
  }

  return (
    <Group justify="space-between" wrap="nowrap">
      <Stack gap={0}>
        <Text>{title}</Text>
        {fault && (
          <Text role="alert" size="sm" c="var(--mantine-color-error)">
            {localise(fault)}
          </Text>
        )}
        {isRecording && !fault && <Hint>{t`Esc keeps it as it is. Backspace removes it.`}</Hint>}
      </Stack>
      <Group gap="xs" wrap="nowrap" flex="none">
        {keys.map((key, index) => {
          const name = key ? keyNames(key, facts.os).join('+') : t`None`
          return (
            <Button
              key={index}
              miw={145}
              variant={index === slot ? 'filled' : 'default'}
              aria-label={`${index === 0 ? t`First key of ${title}` : t`Hotkey of ${title}`}: ${index === slot ? t`press the keys` : name}`}
              onClick={() => setSlot(index)}
              onBlur={stop}
              onKeyDown={onKeyDown}
            >
              {index === slot ? t`Press the keys…` : name}
            </Button>
          )
        })}
      </Group>
    </Group>
  )
}

export function HotkeysTab(): ReactNode {
  const { settings, facts } = useApp()
  const onWayland = facts.hasXwayland
    ? t`They work while a game that uses Xwayland is in front. Most games do. For other programs, use the commands below.`
    : t`Your desktop decides whether these work. If one does nothing, use its command below.`
  const description = facts.isWayland
    ? onWayland
    : t`They work in any program. Click one, then press the new keys. Many visual novels skip text while Ctrl is down.`
  const reset = <Button variant="default" onClick={() => changeSettings(DEFAULT_HOTKEYS)}>{t`Restore defaults`}</Button>
  return (
    <>
      <Card title={t`Hotkeys`} description={description} actions={reset}>
        <div className="divided">
          {HOTKEY_ACTIONS.map((action) => (
            <HotkeyRow key={action} action={action} />
          ))}
        </div>
      </Card>
      {facts.controlCommand && <WaylandCommands controlCommand={facts.controlCommand} />}
      <Card title={t`Gamepad`}>
        <Toggle
          label={t`Select + left bumper translates, Select + right bumper hides`}
          description={t`Works where the system passes a gamepad to apps in the background. The game sees the buttons too.`}
          isOn={settings.gamepad}
          onChange={(gamepad) => changeSettings({ gamepad })}
        />
      </Card>
    </>
  )
}
