import { distance } from 'fastest-levenshtein'
import { endsInBracket, endsInFinalForm, hasFullStop } from '../../language/sentence-end.ts'
import type { Block } from '../../text/text-block.ts'

const OPEN_QUOTE = /[「『（][^」』）)]*$/u

/** A reading with one character less sure than this much was probably taken through the mouse pointer. */
const OBSCURED_CONFIDENCE = 0.15

/** What OCR reads reliably: cursors, spaces and runs of dots differ from one reading to the next. */
export const lettersOf = (text: string): string => text.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '')

const digitsOf = (text: string): string => lettersOf(text).replace(/\P{N}/gu, '')

export const hasEndMark = (text: string): boolean => hasFullStop(text) || endsInBracket(text)
export const closesSentence = (text: string): boolean => hasEndMark(text) || endsInFinalForm(text)
export const looksComplete = (text: string): boolean => closesSentence(text) && !OPEN_QUOTE.test(text)
/** A final form may yet run on. A full stop outside any quote does not. */
export const isSurelyComplete = (text: string): boolean => hasEndMark(text) && !OPEN_QUOTE.test(text)

export const hasDigits = (text: string): boolean => /\p{N}/u.test(text)
export const numbersDiffer = (a: string, b: string): boolean => digitsOf(a) !== digitsOf(b)

export const confidenceOf = ({ lines }: Block): number => Math.min(...lines.map((line) => line.confidence))

/** Some of a block's ink has changed. Does it now say something else, or does the mouse pointer hide a character? */
export function saysSomethingElse(before: Block, after: Block): boolean {
  const [old, now] = [lettersOf(before.text), lettersOf(after.text)]
  if (old === now) return false
  if (numbersDiffer(old, now) || now.length > old.length || distance(old, now) > 2) return true
  const doubt = (confidenceOf(before) - confidenceOf(after)) * now.length
  return now.length === old.length && doubt < OBSCURED_CONFIDENCE
}
