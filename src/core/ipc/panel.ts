// The panel over the game: one line with the ways to fix it, and the backlog.
import { z } from 'zod'
import { MAX_FIX_LENGTH } from '../settings/learning-settings.ts'
import { castMemberSchema, type CastMember } from '../translation/story.ts'
import { MAX_TEXT_LENGTH } from '../translation/text-limit.ts'
import { TRANSLATOR_IDS, type TranslatorId } from '../translation/translate-options.ts'
import type { Translation } from '../translation/translation.ts'
import { line, nothing, text, WATCHERS, type RequestTable } from './request-parts.ts'
import { boxSchema, translationSchema } from './scene-schema.ts'

const OVER_THE_GAME = ['overlay', 'viewer'] as const

const panelLineSchema = z.object({ ...line, translation: translationSchema.optional() })
/** What the player is typing. An overlay has the keyboard only meanwhile. */
const editingSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('translation') }),
  z.object({ kind: z.literal('name'), source: text }),
])

export const PANEL_REQUESTS = {
  /** `area` is the block's place in its source. A line of the backlog has none. */
  'panel:open': {
    from: OVER_THE_GAME,
    input: z.object({ line: panelLineSchema, area: boxSchema.optional(), editing: editingSchema.optional() }),
  },
  'panel:edit': { from: OVER_THE_GAME, input: editingSchema.optional() },
  /** Closes the line, and leaves the look-up or the backlog that it came from. */
  'panel:close': { from: OVER_THE_GAME, input: nothing },
  /** An empty translation takes the correction back. */
  'panel:correct': { from: OVER_THE_GAME, input: z.string().trim().max(MAX_TEXT_LENGTH) },
  'panel:rename': { from: OVER_THE_GAME, input: castMemberSchema },
  'panel:ignore': { from: OVER_THE_GAME, input: nothing },
  /** These two change nothing. The player decides whether to take their answer. */
  'panel:try-again': { from: OVER_THE_GAME, input: z.enum(TRANSLATOR_IDS) },
  'panel:read-again': { from: OVER_THE_GAME, input: nothing },
  'panel:fix-misread': { from: OVER_THE_GAME, input: z.string().trim().min(1).max(MAX_FIX_LENGTH) },
  /** Live mode has read a line, and may never get to paint it. */
  'panel:line-read': { from: WATCHERS, input: z.object(line) },
} as const satisfies RequestTable

export interface PanelResults {
  'panel:try-again': Translation
  'panel:read-again': { text: string; translation: Translation }
}

export type PanelLine = z.infer<typeof panelLineSchema>
export type Editing = z.infer<typeof editingSchema>
export type OpenLine = z.infer<(typeof PANEL_REQUESTS)['panel:open']['input']>

export interface LineView extends OpenLine {
  /** Who made the translation, in words. */
  madeBy?: string
  /** The profile that a fix goes to. */
  game: string
  isCorrected: boolean
  /** Its speaker, and the names that it holds. */
  names: CastMember[]
  /** The one in use first. */
  translators: { id: TranslatorId; name: string }[]
  canReadAgain: boolean
}

export interface BacklogLine extends PanelLine {
  /** Its speaker, as spelled in the translation. */
  speakerName?: string
}

export interface PanelView {
  line?: LineView
  /** Oldest first. */
  backlog?: BacklogLine[]
}
