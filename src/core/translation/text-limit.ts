import { UserError } from '../user-error.ts'

/** In characters. A screen full of small print holds about half as many. */
export const MAX_TEXT_LENGTH = 20_000

export function checkTextLength(text: string): void {
  if (text.length <= MAX_TEXT_LENGTH) return
  throw new UserError(
    `The text has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}.`,
    'Translate it in parts.',
    { fault: 'too-large' },
  )
}
