import { endsInBracket, endsSentence } from '../language/sentence-end.ts'
import { normalise } from '../translation/normalise.ts'
import { lettersOf } from '../translation/match-template.ts'
import { textWeight } from '../translation/text-weight.ts'
import type { HistoryEntry } from './history-entry.ts'

type Line = Pick<HistoryEntry, 'text' | 'role' | 'speaker'>

/** About four English words. A menu item is seldom longer. */
const HEAVIEST_LABEL = 24

const isFinished = (text: string): boolean => endsSentence(text) || endsInBracket(text)

/** What is said or chosen, as against menus and counters. A line that has no role is judged by its text. */
export function isStory({ text, role }: Line): boolean {
  if (role) return role === 'speech' || role === 'choice'
  return isFinished(text) || textWeight(text) > HEAVIEST_LABEL
}

/** Whether `part` is the same speech as `whole`, caught before it was written out. */
export function isStartOf(part: Line, whole: Line): boolean {
  const isSameVoice = !part.speaker || !whole.speaker || part.speaker === whole.speaker
  const isSpeech = [part, whole].every(({ role = 'speech' }) => role === 'speech')
  const [start, all] = [lettersOf(normalise(part.text)), lettersOf(normalise(whole.text))]
  // "はい。" is not the start of "はい、そうです。", but it is the start of "はい。そうです。".
  const goesOn = !isFinished(part.text) || normalise(whole.text).startsWith(normalise(part.text))
  return (
    isSameVoice &&
    isSpeech &&
    isStory(whole) &&
    start !== '' &&
    start.length < all.length &&
    all.startsWith(start) &&
    goesOn
  )
}
