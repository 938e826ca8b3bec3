import { Button, Input, MultiSelect, Select, SimpleGrid } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { t } from '../../../../core/language/interface/labels.ts'
import { localise } from '../../../../core/language/interface/localise.ts'
import { guessFields } from '../../../../core/learning/anki-card.ts'
import { msg } from '../../../../core/msg.ts'
import { CARD_PARTS, type AnkiSettings, type CardPart } from '../../../../core/settings/learning-settings.ts'
import { useApp } from '../../../shared/app-model.ts'
import { request } from '../../../shared/bridge.ts'
import { Card, Hint } from '../../components/card.tsx'
import { TextSetting } from '../../components/text-setting.tsx'
import { useLoaded } from '../../components/use-loaded.ts'
import { attempt, changeSettings } from '../../feedback.tsx'

const PART_NAMES: Record<CardPart, string> = {
  word: msg`Word`,
  reading: msg`Reading`,
  meaning: msg`Meaning`,
  sentence: msg`Sentence`,
  translation: msg`Translation`,
  picture: msg`Picture`,
}

/** What was chosen stays on show while Anki is closed. */
const including = (chosen: string, names: readonly string[] = []): string[] => [
  ...new Set([...names, chosen].filter(Boolean)),
]

function Fields({ anki, change }: { anki: AnkiSettings; change: (changes: Partial<AnkiSettings>) => void }): ReactNode {
  return anki.fields.map((field) => (
    <MultiSelect<CardPart>
      key={field.name}
      label={t`Field: ${field.name}`}
      placeholder={field.parts.length === 0 ? t`Left empty` : undefined}
      data={CARD_PARTS.map((value) => ({ value, label: localise(PART_NAMES[value]) }))}
      value={field.parts}
      onChange={(parts) => change({ fields: anki.fields.map((each) => (each === field ? { ...field, parts } : each)) })}
    />
  ))
}

export function AnkiCard(): ReactNode {
  const { settings, status } = useApp()
  const { anki } = settings
  const [attempts, setAttempts] = useState(0)
  // Anki is asked nothing until the user presses Connect.
  const found = useLoaded(async () => (attempts > 0 ? request('anki:choices') : undefined), [anki.url, attempts])
  const choices = found.kind === 'done' ? found.value : undefined
  const change = (changes: Partial<AnkiSettings>): void => changeSettings({ anki: { ...anki, ...changes } })
  const setKey = (key: string): void =>
    attempt(request('anki:set-key', key.trim()).then(() => setAttempts((count) => count && count + 1)))

  /** Of the same note type, the fields that are still there keep what they had. */
  const takeFieldsOf = async (noteType: string): Promise<void> => {
    const kept = noteType === anki.noteType ? anki.fields : []
    const guessed = guessFields(await request('anki:fields', noteType))
    change({ noteType, fields: guessed.map((guess) => kept.find(({ name }) => name === guess.name) ?? guess) })
  }
  const refresh = (): void => {
    setAttempts((count) => count + 1)
    if (anki.noteType) attempt(takeFieldsOf(anki.noteType))
  }

  return (
    <Card
      title="Anki"
      description={t`In look-up, one click makes a card. Anki must be running, with the AnkiConnect add-on.`}
      actions={
        <Button variant="default" onClick={refresh}>
          {choices ? t`Refresh` : t`Connect`}
        </Button>
      }
    >
      {found.kind === 'failed' && <Hint>{localise(found.message)}</Hint>}
      <SimpleGrid cols={2}>
        <Select
          searchable
          label={t`Deck`}
          disabled={!choices}
          data={including(anki.deck, choices?.decks)}
          value={anki.deck || null}
          onChange={(deck) => deck && change({ deck })}
        />
        <Select
          searchable
          label={t`Note type`}
          disabled={!choices}
          data={including(anki.noteType, choices?.noteTypes)}
          value={anki.noteType || null}
          onChange={(noteType) => noteType && attempt(takeFieldsOf(noteType))}
        />
        <Fields anki={anki} change={change} />
      </SimpleGrid>
      <SimpleGrid cols={2}>
        <TextSetting
          label={t`AnkiConnect’s address`}
          maxLength={500}
          value={anki.url}
          onCommit={(url) => change({ url: url.trim() })}
        />
        <TextSetting
          type="password"
          label={t`Its key, if you set one`}
          placeholder={status.keys.anki && '••••••••'}
          rightSection={status.keys.anki && <Input.ClearButton aria-label={t`Forget key`} onClick={() => setKey('')} />}
          rightSectionPointerEvents="all"
          value=""
          onCommit={setKey}
        />
      </SimpleGrid>
    </Card>
  )
}
