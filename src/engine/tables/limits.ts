// Each is counted while a file is read, because a small file can unpack to almost anything.
import { UserError } from '../../core/user-error.ts'

/** The longest visual novels' scripts, with a translation, come to about half of this. */
export const MAX_TABLE_BYTES = 64_000_000
/** Rows that hold text, translated or not. */
export const MAX_ROWS = 1_000_000
export const MAX_CELLS = 8_000_000
/** A .po or .rpy file takes up to ten for each translation. */
export const MAX_TEXT_LINES = 3_000_000

/** Gives the function that counts towards `limit`, and refuses the file at `path` once that is passed. */
export function counter(path: string, limit: number, unit: string): (amount?: number) => void {
  let count = 0
  return (amount = 1) => {
    if ((count += amount) <= limit) return
    throw new UserError(
      `${path} holds more than ${limit.toLocaleString('en')} ${unit}.`,
      'Split it into smaller parts.',
      {
        fault: 'too-large',
      },
    )
  }
}
