import { z } from 'zod'

export const MAX_GLOSSARY_ENTRIES = 50_000
export const MAX_TERM_LENGTH = 200

const term = z.string().trim().min(1).max(MAX_TERM_LENGTH)

export const glossaryEntrySchema = z.object({ source: term, target: term })
export const glossarySchema = z.array(glossaryEntrySchema).max(MAX_GLOSSARY_ENTRIES)

export type GlossaryEntry = z.infer<typeof glossaryEntrySchema>
