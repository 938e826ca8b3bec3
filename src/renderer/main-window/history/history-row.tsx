import { ActionIcon, Menu, Text } from '@mantine/core'
import { BookPlus, Copy, Ellipsis, Pencil, ScanText, Trash2, Volume2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { HistoryLine } from '../../../core/history/history-entry.ts'
import { isStory } from '../../../core/history/story.ts'
import { catalogue } from '../../../core/language/interface/catalogue.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import { MAX_FIX_LENGTH } from '../../../core/settings/learning-settings.ts'
import { MAX_TERM_LENGTH } from '../../../core/translation/glossary.ts'
import { request } from '../../shared/bridge.ts'
import { LookUpText } from '../../shared/look-up/look-up-text.tsx'
import { FormDialog } from '../components/form-dialog.tsx'
import { attempt } from '../feedback.tsx'
import { TermDialog } from '../profile/term-dialog.tsx'
import { readAloud } from '../../shared/learning/read-aloud.ts'

const WHEN = { dateStyle: 'medium', timeStyle: 'short' } as const
const madeBy = (): Readonly<Record<string, string>> => ({ dictionary: t`word by word`, correction: t`your correction` })

/** English leaves the order of day and month to the system. */
const dateLocale = (): string | undefined => (catalogue.get().locale === 'en' ? undefined : catalogue.get().locale)

const copy = (text: string): void => attempt(request('history:copy', text).then(() => t`Copied.`))

function MisreadDialog({ entry, onClose }: { entry: HistoryLine; onClose: () => void }): ReactNode {
  const { id, profile, text, speaker } = entry
  const maxLength = MAX_FIX_LENGTH
  return (
    <FormDialog
      title={t`Fix a misread`}
      note={t`In ${profile}, the same misread is fixed from now on.`}
      fields={[
        ...(speaker ? [{ name: 'speaker', label: t`Who speaks`, initial: speaker, maxLength } as const] : []),
        { name: 'text', label: t`What the game says`, initial: text, maxLength },
      ]}
      submit={t`Save`}
      onSubmit={(values) => attempt(request('history:fix-misread', { id, ...values }))}
      onClose={onClose}
    />
  )
}

export function HistoryRow({ entry }: { entry: HistoryLine }): ReactNode {
  const { id, time, profile, from, to, text, translation, translator, warning, speaker, speakerTranslation } = entry
  const [dialog, setDialog] = useState<{ kind: 'correct' | 'fix' } | { kind: 'term'; source: string }>()
  const close = (): void => setDialog(undefined)
  const addTerm = (): void => {
    const selected = getSelection()?.toString().trim() ?? ''
    setDialog({
      kind: 'term',
      source: (selected && text.includes(selected) ? selected : text).slice(0, MAX_TERM_LENGTH),
    })
  }
  const items = [
    { icon: <Copy />, label: t`Copy original`, run: () => copy(text) },
    { icon: <Copy />, label: t`Copy translation`, run: () => copy(translation) },
    { icon: <Pencil />, label: t`Correct this translation`, run: () => setDialog({ kind: 'correct' }) },
    { icon: <ScanText />, label: t`Fix a misread`, run: () => setDialog({ kind: 'fix' }) },
    { icon: <BookPlus />, label: t`Add to glossary`, run: addTerm },
    { icon: <Volume2 />, label: t`Read original aloud`, run: () => attempt(readAloud(text, from)) },
    { icon: <Volume2 />, label: t`Read translation aloud`, run: () => attempt(readAloud(translation, to)) },
    { icon: <Trash2 />, label: t`Delete this line`, run: () => attempt(request('history:remove', id)) },
  ]

  return (
    <li className="history-row" data-shows-translation>
      <Text component="div" size={isStory(entry) ? 'lg' : 'md'} lh={1.45} className="wraps">
        {speaker && (
          <div className="speaker" lang={from}>
            {speaker}
          </div>
        )}
        <LookUpText text={text} language={from} translation={{ text: translation, language: to }} />
      </Text>
      <div className="wraps">
        {speaker && (
          <div className="speaker" lang={to}>
            {speakerTranslation || speaker}
          </div>
        )}
        <Text lang={to} dir="auto">
          {translation}
        </Text>
        <Text size="xs" c="dimmed">
          {[
            new Date(time).toLocaleString(dateLocale(), WHEN),
            profile,
            entry.role === 'choice' && t`choice`,
            madeBy()[translator] ?? translator,
            localise(warning),
          ]
            .filter(Boolean)
            .join(' · ')}
        </Text>
      </div>
      <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <ActionIcon variant="subtle" aria-label={t`Actions for this line`}>
            <Ellipsis />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {items.map(({ icon, label, run }) => (
            <Menu.Item key={label} leftSection={icon} onClick={run}>
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {dialog?.kind === 'fix' && <MisreadDialog entry={entry} onClose={close} />}
      {dialog?.kind === 'term' && <TermDialog source={dialog.source} onClose={close} />}
      {dialog?.kind === 'correct' && (
        <FormDialog
          title={t`Correct this translation`}
          note={<span lang={from}>{text}</span>}
          fields={[{ name: 'translation', label: t`From now on, translate it as`, initial: translation }]}
          submit={t`Save`}
          onSubmit={(values) => attempt(request('history:correct', { id, ...values }))}
          onClose={close}
        />
      )}
    </li>
  )
}
