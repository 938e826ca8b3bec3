import { Select, SimpleGrid, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { Settings } from '../../../core/settings/settings.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card, Hint } from '../components/card.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { Toggle } from '../components/toggle.tsx'
import { changeSettings } from '../feedback.tsx'

const HIDE_AFTER_SECONDS = [0, 5, 10, 20, 60]
const CLIPBOARD: { value: Settings['copyToClipboard']; label: string }[] = [
  { value: 'off', label: 'Nothing' },
  { value: 'original', label: 'Each original' },
  { value: 'translation', label: 'Each translation' },
]

/** People paste a page's whole address, but a browser sends only its origin. */
const originsIn = (text: string): string[] =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => URL.parse(word)?.origin ?? word)

function ServerStatus(): ReactNode {
  const { server } = useApp().status
  if (server.kind === 'failed') {
    return (
      <Text role="alert" size="sm" c="var(--mantine-color-error)">
        {server.message}
      </Text>
    )
  }
  if (server.kind !== 'listening') return undefined
  return (
    <Hint>
      RetroArch: {server.url} · OBS: {server.url}/overlay · Text readers: {server.url.replace('http', 'ws')}/ws
    </Hint>
  )
}

function SharingCard(): ReactNode {
  const { server, copyToClipboard, viewerLabel } = useApp().settings
  return (
    <Card title="Other programs">
      <Toggle
        label="Serve RetroArch, OBS and text readers"
        description="Only programs on this computer can connect."
        isOn={server.enabled}
        onChange={(enabled) => changeSettings({ server: { ...server, enabled } })}
      />
      <ServerStatus />
      <SimpleGrid cols={3}>
        <TextSetting
          label="Port"
          type="number"
          value={String(server.port)}
          onCommit={(port) => changeSettings({ server: { ...server, port: Number(port) } })}
        />
        <Select
          label="Copy to clipboard"
          data={CLIPBOARD}
          value={copyToClipboard}
          onChange={(value) => value && changeSettings({ copyToClipboard: value })}
        />
        <TextSetting
          label="Viewer’s corner label"
          placeholder="None"
          maxLength={200}
          value={viewerLabel}
          onCommit={(value) => changeSettings({ viewerLabel: value })}
        />
      </SimpleGrid>
      <TextSetting
        label="Web pages that may connect"
        description="A text reader’s address, or null for one opened from a file. Each can read all that Kasane reads."
        placeholder="None"
        value={server.allowedOrigins.join(' ')}
        onCommit={(text) => changeSettings({ server: { ...server, allowedOrigins: originsIn(text) } })}
      />
    </Card>
  )
}

export function GeneralTab(): ReactNode {
  const { settings, facts } = useApp()
  const waits = [...new Set([...HIDE_AFTER_SECONDS, settings.hideAfterSeconds])]
  return (
    <>
      <Card title="General">
        <Toggle
          label="Start at login"
          description="Kasane waits in the tray."
          isOn={settings.startAtLogin}
          onChange={(startAtLogin) => changeSettings({ startAtLogin })}
        />
        <Toggle
          label="Low-power mode"
          description="Looks at the game less often and reads on one core. Good for handhelds and laptops."
          isOn={settings.lowPower}
          onChange={(lowPower) => changeSettings({ lowPower })}
        />
        <Toggle
          label="Hide the overlay from captures"
          description={
            facts.canHideFromCapture
              ? 'Keeps Kasane from reading itself, but hides translations from streaming tools too. When off, Kasane reads the game’s window instead.'
              : 'This system cannot, so Kasane reads the game’s window instead of the screen.'
          }
          disabled={!facts.canHideFromCapture}
          isOn={facts.canHideFromCapture && settings.hideFromCapture}
          onChange={(hideFromCapture) => changeSettings({ hideFromCapture })}
        />
        <Toggle
          label="Hide a hotkey’s translation when the text disappears"
          description="When off, it stays as the game goes on."
          isOn={settings.leaveWithOriginal}
          onChange={(leaveWithOriginal) => changeSettings({ leaveWithOriginal })}
        />
        <Select
          label="A hotkey’s translation stays"
          maw={280}
          data={waits.map((seconds) => ({
            value: String(seconds),
            label: seconds
              ? `${seconds} seconds`
              : settings.leaveWithOriginal
                ? 'Until its original goes'
                : 'Until I hide it',
          }))}
          value={String(settings.hideAfterSeconds)}
          onChange={(value) => changeSettings({ hideAfterSeconds: Number(value) })}
        />
      </Card>
      <SharingCard />
    </>
  )
}
