import { z } from 'zod'
import { BLOCK_ROLES } from '../text/text-block.ts'

export const PAGES = ['main-window', 'overlay', 'picker', 'viewer', 'capture'] as const
export type PageKind = (typeof PAGES)[number]

export const MAIN_WINDOW: readonly PageKind[] = ['main-window']
export const WATCHERS: readonly PageKind[] = ['capture', 'viewer']
export const TRANSLATING: readonly PageKind[] = [...WATCHERS, 'main-window']

export const nothing = z.undefined()
export const id = z.string().max(200)
export const text = z.string().max(100_000)
export const line = { text, from: id, to: id, role: z.enum(BLOCK_ROLES).optional(), speaker: text.optional() }

/** For each request: which pages may send it, and what it must hold. */
export type RequestTable = Record<string, { from: readonly PageKind[]; input: z.ZodType }>

/** A sentence that says what was done, or nothing when the user cancelled the file dialog. */
export type FileOutcome = string | undefined
