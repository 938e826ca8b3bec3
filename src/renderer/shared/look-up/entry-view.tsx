import { Check, Plus } from 'lucide-react'
import { createElement, useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import {
  isContentTag,
  type Content,
  type DictionaryEntry,
  type Meaning,
} from '../../../core/learning/dictionary-entry.ts'
import { isSameData } from '../../../core/observable.ts'
import { messageOf } from '../../../core/user-error.ts'
import { rich } from '../rich.ts'

function render(content: Content, key: number): ReactNode {
  if (typeof content === 'string') return content
  const { tag, children, colSpan, rowSpan } = content
  if (tag === 'br') return <br key={key} />
  return createElement(isContentTag(tag) ? tag : 'span', { key, colSpan, rowSpan }, children.map(render))
}

function Meanings({ meanings }: { meanings: Meaning[] }): ReactNode {
  return (
    <ol className="meanings" data-single={meanings.length === 1}>
      {meanings.map(({ labels, content }, index) => (
        <li key={index}>
          {!isSameData(labels, meanings[index - 1]?.labels) && labels.map((label, at) => <mark key={at}>{label}</mark>)}
          {content.map(render)}
        </li>
      ))}
    </ol>
  )
}

type Sending = { kind: 'idle' | 'sending' } | { kind: 'added' | 'failed'; message: string }

interface Props {
  entry: DictionaryEntry
  /** Gives the sentence that says where the card went. */
  addToAnki: () => Promise<string>
  namesDictionaries: boolean
}

export function EntryView({ entry, addToAnki, namesDictionaries }: Props): ReactNode {
  const { headword, reading, otherSpellings, matched, conjugation, isCommon, notes, definitions } = entry
  const [sending, setSending] = useState<Sending>({ kind: 'idle' })
  const isDone = sending.kind === 'sending' || sending.kind === 'added'
  const add = (): void => {
    if (isDone) return
    setSending({ kind: 'sending' })
    addToAnki().then(
      (message) => setSending({ kind: 'added', message }),
      (error: unknown) => setSending({ kind: 'failed', message: messageOf(error) }),
    )
  }

  return (
    <article className="entry" aria-label={headword}>
      <header>
        <div className="entry-title">
          <span className="entry-word" lang="ja">
            <b>{headword}</b> {reading !== headword && reading}
          </span>
          {isCommon && <mark className="common">{t`common`}</mark>}
          {notes.map((note) => (
            <mark key={note}>{note}</mark>
          ))}
        </div>
        <button type="button" aria-label={t`Add ${headword} to Anki`} aria-disabled={isDone} onClick={add}>
          {sending.kind === 'added' ? <Check /> : <Plus />} Anki
        </button>
      </header>
      {'message' in sending && (
        <p role="status" className="entry-status" data-kind={sending.kind}>
          {localise(sending.message)}
        </p>
      )}
      {conjugation.length > 0 && (
        <p className="entry-aside">
          <span lang="ja">{matched}</span>: {conjugation.join(' › ')}
        </p>
      )}
      {definitions.map(({ dictionary, meanings }) => (
        <div key={dictionary}>
          {namesDictionaries && <p className="entry-source">{dictionary}</p>}
          <Meanings meanings={meanings} />
        </div>
      ))}
      {otherSpellings.length > 0 && (
        <p className="entry-aside">{rich`Also written ${(<span lang="ja">{otherSpellings.join('、')}</span>)}`}</p>
      )}
    </article>
  )
}
