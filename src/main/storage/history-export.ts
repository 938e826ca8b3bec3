import type { HistoryEntry } from '../../core/history/history-entry.ts'
import { escapeForAnki } from '../../core/learning/anki-card.ts'
import { formatTable, isFormula } from '../../engine/tables/write-table.ts'

const ANKI_HEADER = '#separator:tab\r\n#html:true\r\n'

/** Anki would show the apostrophe that keeps a spreadsheet from running "-5 HP". A character's code is safe in both. */
function ankiField(text: string): string {
  const html = escapeForAnki(text)
  return isFormula(html) ? `&#${html.charCodeAt(0)};${html.slice(1)}` : html
}

/** `entries` come newest first, and are written in the order that they were read. */
export function exportHistory(entries: readonly HistoryEntry[], format: 'csv' | 'anki'): string {
  if (format === 'csv') {
    const columns = ['time', 'profile', 'from', 'to', 'text', 'translation', 'translator', 'speaker'] as const
    return formatTable([columns, ...entries.map((entry) => columns.map((column) => entry[column] ?? '')).reverse()])
  }
  // One card for each original, with its latest translation.
  const cards = new Map(entries.toReversed().map(({ text, translation }) => [text, translation]))
  return (
    ANKI_HEADER +
    formatTable(
      Array.from(cards, (card) => card.map(ankiField)),
      'tsv',
    ).replace(/^\uFEFF/, '')
  )
}
