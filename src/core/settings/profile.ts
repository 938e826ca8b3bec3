import { z } from 'zod'
import { LANGUAGES } from '../language/languages.ts'
import { msg } from '../msg.ts'
import { misreadFixesSchema } from './learning-settings.ts'
import { lookSchema } from '../paint/look.ts'
import { gameCorrectionSchema } from '../translation/game-corrections.ts'
import { glossarySchema } from '../translation/glossary.ts'
import { castMemberSchema, MAX_GAME_NOTES_LENGTH } from '../translation/story.ts'

export const MAX_REGIONS = 32
export const CAMERA_RESOLUTIONS = ['640x480', '1280x720', '1920x1080', '2560x1440', '3840x2160'] as const

const fraction = z.number().min(0).max(1)

/** A part of a source, in fractions of its width and height, so that it outlives a change of size or scale. */
export const areaSchema = z.object({ x: fraction, y: fraction, width: fraction.gt(0), height: fraction.gt(0) })

const regionSchema = z.object({
  area: areaSchema,
  /** `newest-line` suits a chat log. */
  use: z.enum(['read', 'newest-line', 'ignore']).default('read'),
})

/** A card in another port gets another id, so its label is kept to find it again. */
const deviceSchema = z.object({ id: z.string(), label: z.string() })

const sourceSchema = z.discriminatedUnion('kind', [
  /** With no `displayId`, the display under the pointer. */
  z.object({ kind: z.literal('screen'), displayId: z.number().optional() }),
  z.object({ kind: z.literal('window'), title: z.string(), appName: z.string() }),
  z.object({
    kind: z.literal('camera'),
    video: deviceSchema,
    audio: deviceSchema.optional(),
    resolution: z.enum(CAMERA_RESOLUTIONS).default('1920x1080'),
    /** Nothing lower, which would make some cards pick a slow mode. The tracker samples at its own pace. */
    frameRate: z.literal([30, 60]).default(60),
  }),
])

const language = z.string().refine((code) => LANGUAGES.includes(code), 'Unknown language')

/** All that differs from one game to the next. */
export const profileSchema = z.object({
  name: z.string().trim().min(1).max(100).default('Default'),
  from: z.union([z.literal('auto'), language]).default('ja'),
  to: language.default('en'),
  source: sourceSchema.default({ kind: 'screen' }),
  /** With none to read, the whole source is read. */
  regions: z.array(regionSchema).max(MAX_REGIONS).default([]),
  /** The profile takes over when a window whose title holds this text comes to the front. */
  windowTitle: z.string().max(300).default(''),
  displayMode: z.enum(['in-place', 'panel', 'furigana']).default('in-place'),
  /** Shows a screen or window in Kasane's viewer instead of drawing over it. A camera is always shown there. */
  useViewer: z.boolean().default(false),
  look: lookSchema.prefault({}),
  glossary: glossarySchema.default([]),
  cast: z.array(castMemberSchema).optional(),
  /** For a language model. */
  notes: z.string().max(MAX_GAME_NOTES_LENGTH).optional(),
  corrections: z.array(gameCorrectionSchema).optional(),
  mends: misreadFixesSchema.optional(),
  /** The path of a model that was trained on this game's font. It has the bundled recogniser's characters. */
  recogniser: z.string().optional(),
})

export type Profile = z.infer<typeof profileSchema>
export type Region = z.infer<typeof regionSchema>
export type Source = z.infer<typeof sourceSchema>
export type CameraSource = Extract<Source, { kind: 'camera' }>
export type WindowSource = Extract<Source, { kind: 'window' }>
export type Device = z.infer<typeof deviceSchema>

export const DISPLAY_MODE_NAMES: Readonly<Record<Profile['displayMode'], string>> = {
  'in-place': msg`In place`,
  panel: msg`Subtitle panel`,
  furigana: msg`Furigana`,
}

export const hasRegionsToRead = (regions: readonly Region[]): boolean => regions.some(({ use }) => use !== 'ignore')

export function describeSource(source: Source): string {
  if (source.kind === 'window') return source.title || source.appName
  if (source.kind === 'camera') return source.video.label || msg`Capture card`
  return source.displayId === undefined ? msg`Screen under the pointer` : msg`One screen`
}
