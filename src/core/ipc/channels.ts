// Every message between the main process and a page. The gateway refuses all others.
import { z } from 'zod'
import type { Catalogue } from '../language/interface/catalogue.ts'
import type { Box } from '../maths/geometry.ts'
import { HOTKEY_ACTIONS } from '../settings/hotkeys.ts'
import { areaSchema, type Profile } from '../settings/profile.ts'
import type { Settings } from '../settings/settings.ts'
import type { Translation } from '../translation/translation.ts'
import type { AppFacts, AppStatus } from './app-status.ts'
import type { FeedSpec, GuardJob, OwnWindow, ReadFeed, ReadJob, SourceChoice, WatchJob } from './capture.ts'
import type { UnderPointer } from '../desktop/desktop-link.ts'
import { LIBRARY_REQUESTS, type LibraryMessages, type LibraryResults } from './library-requests.ts'
import { PANEL_REQUESTS, type PanelResults } from './panel.ts'
import type { Presentation } from './presentation.ts'
import {
  id,
  line,
  MAIN_WINDOW,
  nothing,
  PAGES,
  text,
  TRANSLATING,
  WATCHERS,
  type FileOutcome,
  type RequestTable,
} from './request-parts.ts'
import { boxSchema, sceneBlockSchema, sceneSchema, translationSchema } from './scene-schema.ts'
import type { SelfTestStep } from './self-test-step.ts'
import { TRANSLATOR_REQUESTS, type TranslatorResults } from './translator-requests.ts'

/** The store checks the merged result. A partial schema would fill the missing keys with their defaults. */
const changesTo = <Whole>() => z.record(z.string(), z.unknown()) as unknown as z.ZodType<Partial<Whole>>

const sizeSchema = z.object({ width: z.number(), height: z.number() })

/** From a page to the main process. */
export const REQUESTS = {
  ...TRANSLATOR_REQUESTS,
  ...LIBRARY_REQUESTS,
  ...PANEL_REQUESTS,
  'page:ready': { from: PAGES, input: nothing },
  'page:catalogue': { from: PAGES, input: nothing },
  'page:error': { from: PAGES, input: text },
  /** Whether the system has stopped giving it frames to draw. */
  'page:no-frames': { from: PAGES, input: z.boolean() },
  'page:answer': { from: PAGES, input: z.object({ id: z.int(), value: z.unknown(), error: text.optional() }) },
  'reader:connect': { from: [...TRANSLATING, 'picker'], input: nothing },
  'frames:connect': { from: ['capture', 'picker'], input: nothing },
  'frames:under-pointer': {
    from: ['capture', 'picker'],
    input: z.object({
      target: z.object({ kind: z.enum(['display', 'window']), id: z.number() }),
      size: sizeSchema,
      within: z.array(boxSchema),
    }),
  },
  /** A block that has gone has none. */
  'snapshot:blocks': {
    from: [...WATCHERS, 'picker'],
    input: z.object({
      job: z.int(),
      blocks: z.array(z.object({ index: z.int(), block: sceneBlockSchema.optional(), wasMissed: z.boolean() })),
      /** They went because watching them failed. */
      isBlind: z.boolean().optional(),
    }),
  },
  'live:scene': { from: WATCHERS, input: z.object({ job: z.int(), scene: sceneSchema }) },
  'live:settled': { from: WATCHERS, input: z.object({ ...line, translation: translationSchema.optional() }) },
  'live:feed': { from: WATCHERS, input: z.object({ job: z.int(), fault: text.optional() }) },
  /** The watch has ended with a fault of ours. */
  'live:crashed': { from: WATCHERS, input: z.object({ job: z.int(), cause: text }) },
  'live:fault': { from: WATCHERS, input: text },
  'app:act': { from: [...TRANSLATING, 'overlay'], input: z.enum(HOTKEY_ACTIONS) },
  'app:use-whole-source': { from: ['overlay', 'viewer'], input: nothing },
  'app:inform': { from: ['overlay', 'viewer'], input: text },
  /** Where the mouse pointer is in the page. An overlay lets the mouse through, and so gets no events. */
  'app:pointer': { from: ['overlay'], input: nothing },
  'app:describe': { from: ['main-window', 'viewer'], input: nothing },
  'app:dismiss-notice': { from: MAIN_WINDOW, input: nothing },
  'app:dismiss-problem': { from: MAIN_WINDOW, input: text },
  'app:diagnose': { from: MAIN_WINDOW, input: nothing },
  'app:self-test': { from: MAIN_WINDOW, input: nothing },
  'app:copy': { from: MAIN_WINDOW, input: text },
  'app:open': { from: MAIN_WINDOW, input: z.enum(['viewer', 'screen-permission', 'home-folder']) },
  'app:restart': { from: MAIN_WINDOW, input: nothing },
  'app:quit': { from: MAIN_WINDOW, input: nothing },
  'settings:change': { from: MAIN_WINDOW, input: changesTo<Settings>() },
  'settings:choose-file': { from: MAIN_WINDOW, input: z.enum(['customModel', 'customDictionary']) },
  'hotkeys:rehearse': { from: MAIN_WINDOW, input: z.boolean() },
  'hotkeys:suspend': { from: MAIN_WINDOW, input: z.boolean() },
  'profile:change': { from: MAIN_WINDOW, input: changesTo<Profile>() },
  'profile:add': { from: MAIN_WINDOW, input: id },
  'profile:accept-offer': { from: ['overlay', 'viewer'], input: nothing },
  'profile:choose-recogniser': { from: MAIN_WINDOW, input: nothing },
  'profile:remove': { from: MAIN_WINDOW, input: nothing },
  'profile:export': { from: MAIN_WINDOW, input: nothing },
  'profile:import': { from: MAIN_WINDOW, input: nothing },
  'sources:list': { from: MAIN_WINDOW, input: z.enum(['screen', 'window']) },
  /** The same number gives the same display, wherever the pointer goes meanwhile. */
  'sources:current': { from: MAIN_WINDOW, input: z.number() },
  'sources:own-window': { from: MAIN_WINDOW, input: z.number() },
  'viewer:volume': { from: ['viewer'], input: z.number() },
  'viewer:full-screen': { from: ['viewer'], input: z.object({ on: z.boolean(), displayId: z.number().optional() }) },
  'viewer:sharing-ended': { from: ['viewer'], input: nothing },
  'viewer:displays': { from: ['viewer'], input: nothing },
  'viewer:open-settings': { from: ['viewer'], input: nothing },
} as const satisfies RequestTable

interface RequestResults extends TranslatorResults, LibraryResults, PanelResults {
  'page:catalogue': Catalogue
  'app:describe': { facts: AppFacts; settings: Settings; status: AppStatus }
  'app:pointer': { x: number; y: number }
  'app:diagnose': string
  'app:self-test': SelfTestStep[]
  'profile:export': FileOutcome
  'profile:import': FileOutcome
  'sources:list': SourceChoice[]
  'sources:current': FeedSpec
  'sources:own-window': OwnWindow | undefined
  'frames:under-pointer': UnderPointer | undefined
  'viewer:displays': { id: number; name: string }[]
}

export type RequestName = keyof typeof REQUESTS
export type RequestInput<Name extends RequestName> = z.infer<(typeof REQUESTS)[Name]['input']>
export type RequestResult<Name extends RequestName> = Name extends keyof RequestResults ? RequestResults[Name] : void

/** From the main process to a page, with what each carries. */
export interface Messages extends LibraryMessages {
  ping: undefined
  catalogue: Catalogue
  settings: Settings
  status: AppStatus
  'history-changed': undefined
  /** The sentences that a slow translator has finished, of the request with this id. */
  'translated-so-far': { id: string; translation: Translation }
  /** The translate hotkey was pressed while the first run's sample scene is on show. */
  rehearse: undefined
  navigate: 'home' | 'history' | 'settings'
  present: Presentation
  /** The viewer's picture, or why there is none. */
  play: FeedSpec | { kind: 'missing'; reason: string }
  watch: WatchJob | undefined
  guard: GuardJob | undefined
  gamepad: boolean
  /** Takes one picture and holds it. The viewer takes it from what it plays. */
  grab: ReadFeed | undefined
  /** Shows the held picture at this box of the window, and waits for a drag on it. The viewer knows its own box. */
  pick: Box | undefined
  'cancel-pick': undefined
  /** Reads the held picture, and keeps it only for a guard. Of a dense screen, it gives only the speech. */
  read: ReadJob
  /** Reads the blocks that `read` left out. */
  'read-rest': undefined
  /** Whether the held picture shows the outline that the overlay draws round a whole display. */
  probe: undefined
}

/** The messages that the main process waits for an answer to, and what that must hold. */
export const ANSWERS = {
  ping: nothing,
  /** Sent once it is on the screen. */
  present: nothing,
  /** `unknown` is where the mouse pointer hides it. */
  grab: sizeSchema.extend({ unknown: boxSchema.optional() }),
  pick: areaSchema.optional(),
  read: sceneSchema,
  'read-rest': z.array(sceneBlockSchema),
  probe: z.boolean(),
} as const satisfies Partial<Record<keyof Messages, z.ZodType>>

export type Question = keyof typeof ANSWERS
export type Answer<Name extends keyof Messages> = Name extends Question ? z.infer<(typeof ANSWERS)[Name]> : void
