import type { KeyboardEvent, ReactNode } from 'react'
import type { LineView } from '../../../core/ipc/panel.ts'
import { t } from '../../../core/language/interface/labels.ts'
import { fontStack } from '../../../core/paint/fonts.ts'
import { MAX_TERM_LENGTH } from '../../../core/translation/glossary.ts'
import { MAX_NOTE_LENGTH, PRONOUNS, type CastMember } from '../../../core/translation/story.ts'
import { request } from '../bridge.ts'
import { pronounLabel } from '../pronoun-label.ts'

type Attempt = (work: Promise<unknown>) => void

const typed = (form: FormData, name: string): string => (form.get(name) as string).trim()

/** Selected, so that typing replaces it and an arrow key keeps it. */
function startTyping(field: HTMLInputElement | HTMLTextAreaElement | null): void {
  field?.focus()
  field?.select()
}

function saveOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
  event.preventDefault()
  event.currentTarget.form?.requestSubmit()
}

function SaveOrCancel({ game }: { game: string }): ReactNode {
  return (
    <div className="actions">
      <button type="submit" className="primary">{t`Save`}</button>
      <button type="button" onClick={() => void request('panel:edit', undefined)}>{t`Cancel`}</button>
      <span className="aside">{t`For the profile “${game}”`}</span>
    </div>
  )
}

export function CorrectionForm({ view: { line, game }, attempt }: { view: LineView; attempt: Attempt }): ReactNode {
  return (
    <form action={(form) => attempt(request('panel:correct', typed(form, 'translation')))}>
      <textarea
        ref={startTyping}
        name="translation"
        aria-label={t`Your translation`}
        lang={line.to}
        dir="auto"
        style={{ fontFamily: fontStack(line.to) }}
        defaultValue={line.translation?.text}
        onKeyDown={saveOnEnter}
      />
      <SaveOrCancel game={game} />
    </form>
  )
}

export function NameForm({ member, game, attempt }: { member: CastMember; game: string; attempt: Attempt }): ReactNode {
  const { source, target, pronoun, note } = member
  const save = (form: FormData): void =>
    attempt(
      request('panel:rename', {
        source,
        target: typed(form, 'target'),
        pronoun: PRONOUNS.find((each) => each === form.get('pronoun')),
        note: typed(form, 'note') || undefined,
      }),
    )
  return (
    <form action={save}>
      <label>
        {t`Spell ${source} as`}
        <input
          ref={startTyping}
          name="target"
          required
          pattern=".*\S.*"
          maxLength={MAX_TERM_LENGTH}
          defaultValue={target}
        />
      </label>
      {/* A drop-down list would open under the overlay. */}
      <div role="radiogroup" aria-label={t`Pronoun`} className="actions">
        {[...PRONOUNS, undefined].map((each) => (
          <label key={each ?? ''} className="choice">
            <input type="radio" name="pronoun" value={each ?? ''} defaultChecked={each === pronoun} />
            {each ? pronounLabel(each) : t`not known`}
          </label>
        ))}
      </div>
      <label>
        {t`Note for a language model`}
        <input name="note" maxLength={MAX_NOTE_LENGTH} placeholder={t`The hero’s older sister`} defaultValue={note} />
      </label>
      <SaveOrCancel game={game} />
    </form>
  )
}
