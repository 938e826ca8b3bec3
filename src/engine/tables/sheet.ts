import type { Row } from './parse-table.ts'

export interface PairRow {
  /** Where it stands in its file, such as "line 3". */
  place: string
  source: string
  /** Empty where the row is not translated yet. */
  target: string
}

/** What a file holds, or one part of it. */
export type Sheet =
  /** Its columns still have to be told apart. With `maySpill`, an unquoted separator in a text makes a row too wide. */
  | { rows: Row[]; maySpill?: boolean }
  /** `into` is the language of the translations, where the file names it. */
  | { pairs: PairRow[]; into?: string }

/** A glossary's short terms, or a pack's whole lines. */
export type Contents = 'terms' | 'lines'

/** What a folder is searched for, and a file dialog offers. */
export const SCRIPT_EXTENSIONS = ['csv', 'tsv', 'txt', 'json', 'trans', 'po', 'mo', 'rpy', 'xlsx']
