import { z } from 'zod'

/** What a field of an Anki note can be filled with. */
export const CARD_PARTS = ['word', 'reading', 'meaning', 'sentence', 'translation', 'picture'] as const
export type CardPart = (typeof CARD_PARTS)[number]

/** Where each hooker listens unless its user has changed that. */
export const HOOKER_ADDRESSES = {
  Textractor: 'ws://127.0.0.1:6677',
  Agent: 'ws://127.0.0.1:9001',
  LunaTranslator: 'ws://127.0.0.1:2333/api/ws/text/origin',
} as const

export const MAX_FIX_LENGTH = 2000

const name = z.string().max(500)
const fixText = z.string().trim().min(1).max(MAX_FIX_LENGTH)

const ankiSchema = z.object({
  url: name.default('http://127.0.0.1:8765'),
  deck: name.default(''),
  noteType: name.default(''),
  /** The note type's fields in their order, with what goes in each. */
  fields: z.array(z.object({ name, parts: z.array(z.enum(CARD_PARTS)) })).default([]),
})

export type AnkiSettings = z.infer<typeof ankiSchema>

/** A part of the settings. */
export const LEARNING_SETTINGS = {
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  /** Speaks each new line. */
  readAloud: z.enum(['off', 'original', 'translation']).default('off'),
  /** Text from other programs, beside what is read from the screen. */
  textSources: z
    .object({
      hooker: z.boolean().default(false),
      hookerUrl: name.default(HOOKER_ADDRESSES.Textractor),
      clipboard: z.boolean().default(false),
    })
    .prefault({}),
  anki: ankiSchema.prefault({}),
}

/** Wherever `read` is read in a game, it stands for `text`. */
export const misreadFixesSchema = z.array(z.object({ read: fixText, text: fixText }))

export type MisreadFix = z.infer<typeof misreadFixesSchema>[number]
