import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { t } from '../../../core/language/interface/labels.ts'
import { localise } from '../../../core/language/interface/localise.ts'
import type { DictionaryEntry, LookUpQuery } from '../../../core/learning/dictionary-entry.ts'
import { clamp } from '../../../core/maths/geometry.ts'
import { messageOf } from '../../../core/user-error.ts'
import { request } from '../bridge.ts'
import { EntryView } from './entry-view.tsx'

const GAP = 8
/** In CSS pixels. */
const HEIGHT = { least: 220, most: 440 }

const roomAround = ({ top, bottom }: DOMRect): { above: number; below: number } => ({
  above: top - 2 * GAP,
  below: innerHeight - bottom - 2 * GAP,
})

/** Clear of the whole line and its translation where there is room, and otherwise of the word: the card then has the translation. */
function place(card: HTMLElement, word: Element): void {
  const own = word.getBoundingClientRect()
  const whole = word.closest('[data-shows-translation=true]')?.getBoundingClientRect()
  const clear = whole && Math.max(...Object.values(roomAround(whole))) >= HEIGHT.least ? whole : own
  card.dataset.repeatsTranslation = String(clear === whole)
  const { above, below } = roomAround(clear)
  card.style.maxHeight = `${Math.min(HEIGHT.most, Math.max(above, below))}px`
  card.style.left = `${clamp(own.left - 4 * GAP, GAP, innerWidth - card.offsetWidth - GAP)}px`
  // Pinned by the edge nearest the word, so that it grows away from it.
  if (above > below) card.style.bottom = `${innerHeight - clear.top + GAP}px`
  else card.style.top = `${clear.bottom + GAP}px`
}

interface Props extends LookUpQuery {
  id: string
  anchor: Element
  translation?: { text: string; language: string }
}

/** Every entry for one place in a text. It is made anew for each place. */
export function WordCard({ id, anchor, text, start, translation }: Props): ReactNode {
  const card = useRef<HTMLDivElement>(null)
  const [found, setFound] = useState<{ entries: DictionaryEntry[]; fault?: string }>()

  useEffect(() => {
    request('dictionary:entries', { text, start }).then(
      (entries) => setFound({ entries }),
      (error: unknown) => setFound({ entries: [], fault: messageOf(error) }),
    )
  }, [text, start])

  // A popover lies above everything, so no scrolling list or window edge cuts it.
  useLayoutEffect(() => {
    if (!card.current) return
    card.current.showPopover()
    place(card.current, anchor)
  }, [anchor, found])

  if (!found) return undefined
  const { entries, fault = t`Not in the dictionary` } = found
  const namesDictionaries = entries.some(({ definitions }) => definitions.some((each) => each.dictionary !== 'EDICT'))
  return (
    <div ref={card} id={id} role="dialog" aria-label={t`Dictionary`} popover="manual" className="word-card" lang="en">
      <div className="word-entries" tabIndex={0} role="group" aria-label={t`Entries`}>
        {entries.map((entry) => {
          const { headword, reading } = entry
          const chosen = { text, start, headword, reading, translation: translation?.text ?? '' }
          return (
            <EntryView
              key={`${headword} ${reading}`}
              entry={entry}
              addToAnki={() => request('anki:add', chosen)}
              namesDictionaries={namesDictionaries}
            />
          )
        })}
        {entries.length === 0 && <p className="entry entry-aside">{localise(fault)}</p>}
      </div>
      {translation?.text && (
        <p className="word-sentence" lang={translation.language} dir="auto">
          {translation.text}
        </p>
      )}
    </div>
  )
}
