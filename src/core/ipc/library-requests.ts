// Requests about what a player collects: history, packs, glossaries, dictionaries and Anki cards.
import { z } from 'zod'
import { historyFilterSchema, type HistoryPage } from '../history/history-entry.ts'
import type { DictionaryEntry, DictionaryInfo } from '../learning/dictionary-entry.ts'
import { MAX_FIX_LENGTH } from '../settings/learning-settings.ts'
import type { ScriptLine } from '../translation/script-codes.ts'
import type { Word } from '../translation/word.ts'
import {
  id,
  MAIN_WINDOW,
  nothing,
  PAGES,
  text,
  WATCHERS,
  type FileOutcome,
  type RequestTable,
} from './request-parts.ts'

const LOOKING_UP = ['main-window', 'overlay', 'viewer'] as const
const query = z.object({ text, start: z.int().min(0) })
const fileOrFolder = z.enum(['file', 'folder'])
const fixed = z.string().trim().min(1).max(MAX_FIX_LENGTH)

export const LIBRARY_REQUESTS = {
  'dictionary:look-up': { from: LOOKING_UP, input: text },
  'dictionary:entries': { from: LOOKING_UP, input: query },
  'dictionary:list': { from: MAIN_WINDOW, input: nothing },
  'dictionary:import': { from: MAIN_WINDOW, input: nothing },
  'dictionary:remove': { from: MAIN_WINDOW, input: id },
  'anki:choices': { from: MAIN_WINDOW, input: nothing },
  'anki:fields': { from: MAIN_WINDOW, input: text },
  'anki:set-key': { from: MAIN_WINDOW, input: text },
  /** Names one of the entries that the query gives. */
  'anki:add': { from: LOOKING_UP, input: query.extend({ headword: text, reading: text, translation: text }) },
  'anki:wants-still': { from: PAGES, input: nothing },
  /** A JPEG file. */
  'anki:still': { from: PAGES, input: z.instanceof(Uint8Array) },
  'hooker:state': { from: MAIN_WINDOW, input: nothing },
  'speech:fault': { from: WATCHERS, input: text },
  'glossary:import': { from: MAIN_WINDOW, input: fileOrFolder },
  'glossary:export': { from: MAIN_WINDOW, input: nothing },
  'packs:list': { from: MAIN_WINDOW, input: nothing },
  'packs:import': { from: MAIN_WINDOW, input: fileOrFolder.optional() },
  'packs:remove': { from: MAIN_WINDOW, input: text },
  'packs:export-corrections': { from: MAIN_WINDOW, input: nothing },
  'history:search': { from: MAIN_WINDOW, input: z.object({ filter: historyFilterSchema, page: z.int().min(0) }) },
  'history:copy': { from: MAIN_WINDOW, input: text },
  'history:correct': { from: MAIN_WINDOW, input: z.object({ id, translation: text.trim().min(1) }) },
  'history:fix-misread': { from: MAIN_WINDOW, input: z.object({ id, text: fixed, speaker: fixed.optional() }) },
  'history:remove': { from: MAIN_WINDOW, input: id },
  'history:export': {
    from: MAIN_WINDOW,
    input: z.object({ filter: historyFilterSchema, format: z.enum(['csv', 'anki']) }),
  },
  'history:clear': { from: MAIN_WINDOW, input: nothing },
} as const satisfies RequestTable

export type FileOrFolder = z.infer<typeof fileOrFolder>
export type HookerState = 'off' | 'waiting' | 'connected' | 'bad-address'

/** What an import made of a file, for the user to check. */
export interface ImportReport {
  summary: string
  first: ScriptLine[]
  /** Why each file or sheet that was left out could not be used. */
  skipped: string[]
}

export interface LibraryResults {
  'dictionary:look-up': Word[]
  'dictionary:entries': DictionaryEntry[]
  'dictionary:list': DictionaryInfo[]
  'dictionary:import': FileOutcome
  'anki:choices': { decks: string[]; noteTypes: string[] }
  'anki:fields': string[]
  'anki:add': string
  'anki:wants-still': boolean
  'hooker:state': HookerState
  'glossary:import': ImportReport | undefined
  'glossary:export': FileOutcome
  'packs:list': { name: string; lines: number; from: string; to: string }[]
  'packs:import': ImportReport | undefined
  'packs:export-corrections': FileOutcome
  'history:search': HistoryPage
  'history:export': FileOutcome
}

/** From the main process to the pages that watch a source. */
export interface LibraryMessages {
  speak: { text: string; language: string }
  /** Asks for a picture of what is playing, for an Anki card. */
  'offer-still': undefined
}
