import { Select, SimpleGrid, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { plural, t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import type { Settings } from '../../../core/settings/settings.ts'
import { useApp } from '../../shared/app-model.ts'
import { Card, Hint } from '../components/card.tsx'
import { TextSetting } from '../components/text-setting.tsx'
import { Toggle } from '../components/toggle.tsx'
import { changeSettings } from '../feedback.tsx'
import { InterfaceLanguageSelect } from './interface-language-select.tsx'

const HIDE_AFTER_SECONDS = [0, 5, 10, 20, 60]
const clipboardChoices = (): { value: Settings['copyToClipboard']; label: string }[] => [
  { value: 'off', label: t`Nothing` },
  { value: 'original', label: t`Each original` },
  { value: 'translation', label: t`Each translation` },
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
        {localise(server.message)}
      </Text>
    )
  }
  if (server.kind !== 'listening') return undefined
  return (
    <Hint>
      {t`RetroArch: ${server.url} · OBS: ${`${server.url}/overlay`} · Text readers: ${`${server.url.replace('http', 'ws')}/ws`}`}
    </Hint>
  )
}

function SharingCard(): ReactNode {
  const { server, copyToClipboard, viewerLabel } = useApp().settings
  return (
    <Card title={t`Other programs`}>
      <Toggle
        label={t`Serve RetroArch, OBS and text readers`}
        description={t`Only programs on this computer can connect.`}
        isOn={server.enabled}
        onChange={(enabled) => changeSettings({ server: { ...server, enabled } })}
      />
      <ServerStatus />
      <SimpleGrid cols={3} style={{ alignItems: 'end' }}>
        <TextSetting
          label={t`Port`}
          type="number"
          value={String(server.port)}
          onCommit={(port) => changeSettings({ server: { ...server, port: Number(port) } })}
        />
        <Select
          label={t`Copy to clipboard`}
          data={clipboardChoices()}
          value={copyToClipboard}
          onChange={(value) => value && changeSettings({ copyToClipboard: value })}
        />
        <TextSetting
          label={t`Viewer’s corner label`}
          placeholder={t`None`}
          maxLength={200}
          value={viewerLabel}
          onCommit={(value) => changeSettings({ viewerLabel: value })}
        />
      </SimpleGrid>
      <TextSetting
        label={t`Web pages that may connect`}
        description={t`A text reader’s address, or null for one opened from a file. Each can read all that Kasane reads.`}
        placeholder={t`None`}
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
      <Card title={t`General`}>
        <InterfaceLanguageSelect />
        <Toggle
          label={t`Start at login`}
          description={t`Kasane waits in the tray.`}
          isOn={settings.startAtLogin}
          onChange={(startAtLogin) => changeSettings({ startAtLogin })}
        />
        <Toggle
          label={t`Low-power mode`}
          description={t`Looks at the game less often and reads on one core. Good for handhelds and laptops.`}
          isOn={settings.lowPower}
          onChange={(lowPower) => changeSettings({ lowPower })}
        />
        <Toggle
          label={t`Hide the overlay from captures`}
          description={
            facts.canHideFromCapture
              ? t`Keeps Kasane from reading itself, but hides translations from streaming tools too. When off, Kasane reads the game’s window instead.`
              : t`This system cannot, so Kasane reads the game’s window instead of the screen.`
          }
          disabled={!facts.canHideFromCapture}
          isOn={facts.canHideFromCapture && settings.hideFromCapture}
          onChange={(hideFromCapture) => changeSettings({ hideFromCapture })}
        />
        <Toggle
          label={t`Hide a hotkey’s translation when the text disappears`}
          description={t`When off, it stays as the game goes on.`}
          isOn={settings.leaveWithOriginal}
          onChange={(leaveWithOriginal) => changeSettings({ leaveWithOriginal })}
        />
        <Select
          label={t`A hotkey’s translation stays`}
          maw={280}
          data={waits.map((seconds) => ({
            value: String(seconds),
            label: seconds
              ? plural(seconds, '# second', '# seconds')
              : settings.leaveWithOriginal
                ? t`Until its original goes`
                : t`Until I hide it`,
          }))}
          value={String(settings.hideAfterSeconds)}
          onChange={(value) => changeSettings({ hideAfterSeconds: Number(value) })}
        />
      </Card>
      <SharingCard />
    </>
  )
}
