import { z } from 'zod'
import { LEARNING_SETTINGS } from './learning-settings.ts'
import { readOptionsSchema, type ReadOptions } from '../ocr/read-options.ts'
import { translateOptionsSchema, visionSchema } from '../translation/translate-options.ts'
import { firstHotkeysSchema, hotkeysSchema } from './hotkeys.ts'
import { profileSchema, type Profile } from './profile.ts'

export const SETTINGS_VERSION = 1

export const settingsSchema = z.object({
  version: z.literal(SETTINGS_VERSION).default(SETTINGS_VERSION),
  firstRunDone: z.boolean().default(false),
  /** Of Kasane's own windows. Without one, the system's. */
  interfaceLanguage: z.string().max(35).optional(),
  profiles: z
    .array(profileSchema)
    .min(1)
    .default(() => [profileSchema.parse({})]),
  /** A profile's name. */
  activeProfile: z.string().default('Default'),
  /** Each action has two keys. `keysOf` gives both. */
  firstHotkeys: firstHotkeysSchema.default({}),
  hotkeys: hotkeysSchema.prefault({}),
  translation: translateOptionsSchema.prefault({}),
  vision: visionSchema.optional(),
  /** The games that were offered a profile, so that none is asked about twice. */
  offeredGames: z.array(z.string()).optional(),
  reading: readOptionsSchema.prefault({}),
  /** Keeps the overlay out of captures where the system can: ours, but also those of streaming tools. */
  hideFromCapture: z.boolean().default(true),
  /** Each block of a hotkey's translation goes when its original does. */
  leaveWithOriginal: z.boolean().default(true),
  /** The longest that a hotkey's translation stays. 0 is no limit. */
  hideAfterSeconds: z.number().min(0).max(3600).default(0),
  lowPower: z.boolean().default(false),
  startAtLogin: z.boolean().default(false),
  gamepad: z.boolean().default(false),
  keepHistory: z.boolean().default(true),
  copyToClipboard: z.enum(['off', 'original', 'translation']).default('off'),
  /** Shown in a corner of the viewer. */
  viewerLabel: z.string().max(200).default(''),
  /** Of the viewer's sound, from 0 to 1. */
  viewerVolume: z.number().min(0).max(1).default(1),
  ...LEARNING_SETTINGS,
  server: z
    .object({
      enabled: z.boolean().default(false),
      port: z.int().min(1).max(65_535).default(4404),
      /** Web pages that may read the text, as origins. `null` is a page opened from a file. */
      allowedOrigins: z.array(z.string().max(300)).max(50).default([]),
    })
    .prefault({}),
})

export type Settings = z.infer<typeof settingsSchema>

export function activeProfile({ profiles, activeProfile: name }: Settings): Profile {
  return profiles.find((profile) => profile.name === name) ?? profiles[0] ?? profileSchema.parse({})
}

/** The reading settings, with the active profile's own recogniser if it names one. */
export function activeReadOptions(settings: Settings): ReadOptions {
  const { recogniser } = activeProfile(settings)
  if (!recogniser) return settings.reading
  return { ...settings.reading, engine: 'paddle', customModel: recogniser, customDictionary: '' }
}
