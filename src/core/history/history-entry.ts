import { z } from 'zod'
import { BLOCK_ROLES } from '../text/text-block.ts'

export const historyEntrySchema = z.object({
  id: z.string(),
  /** ISO 8601. */
  time: z.string(),
  profile: z.string(),
  from: z.string(),
  to: z.string(),
  text: z.string(),
  translation: z.string(),
  translator: z.string(),
  warning: z.string().optional(),
  /** One that a later release has added is no reason to lose the line. */
  role: z.enum(BLOCK_ROLES).optional().catch(undefined),
  speaker: z.string().optional(),
})

export type HistoryEntry = z.infer<typeof historyEntrySchema>

export const historyFilterSchema = z.object({
  /** Every word of it must occur, in either language, in any case or width. */
  query: z.string().max(1000),
  /** A profile's name. */
  game: z.string().max(200).optional(),
  /** Also menu items, numbers and fragments. */
  withLabels: z.boolean().optional(),
})

export type HistoryFilter = z.infer<typeof historyFilterSchema>

export interface HistoryLine extends HistoryEntry {
  speakerTranslation?: string
}

export interface HistoryPage {
  /** Newest first. */
  entries: HistoryLine[]
  /** How many entries match, on all pages. */
  matches: number
  /** How many more would match with labels. */
  hidden: number
  /** Every profile that has a line. */
  games: string[]
}

export const HISTORY_PAGE_SIZE = 50
