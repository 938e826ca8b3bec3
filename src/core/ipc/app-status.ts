import type { HotkeyAction } from '../settings/hotkeys.ts'
import type { TranslatorId } from '../translation/translate-options.ts'

/** `stalled`: it is slow to answer, or frozen. `failing`: the translator's server fails, and another may stand in. */
export type EngineState =
  { kind: 'off' | 'starting' | 'ready' } | { kind: 'stalled' | 'failing' | 'restarting' | 'failed'; message: string }

/** What the last press of the translate or select hotkey is doing. */
export type Activity = 'idle' | 'selecting' | 'reading' | 'translating'

export type LiveState =
  | { kind: 'off' }
  | { kind: 'waiting'; reason: string }
  | { kind: 'running'; capturing: 'display' | 'window' | 'viewer'; showing: 'in-place' | 'panel' }

export type DownloadState =
  | { kind: 'absent' | 'checking' }
  /** `fault`: why it failed its check. */
  | { kind: 'installed'; fault?: string }
  | { kind: 'paused'; received: number }
  /** `secondsToWait`: the site limits downloads, and has asked us to wait. */
  | { kind: 'downloading'; received: number; secondsLeft?: number; secondsToWait?: number }
  | { kind: 'failed'; received: number; message: string }

export interface ModelView {
  id: string
  name: string
  bytes: number
  licence: string
  terms: string
  /** Who it is for, in a sentence. */
  note: string
  /** For the active profile's languages, on this machine. */
  fit: 'recommended' | 'possible' | 'lacks-language'
  /** The id of a small model that is fetched before it. */
  starter?: string
  download: DownloadState
}

/** Which translator the active profile's languages get, or why they get none. */
export type TranslatorInUse = { id: TranslatorId } | { id?: undefined; problem: string }

export type ServerState =
  { kind: 'off' | 'starting' } | { kind: 'listening'; url: string } | { kind: 'failed'; message: string }

export interface Notice {
  tone: 'info' | 'problem'
  /** For a problem: its cause, then its remedy. */
  text: string
  /** It comes with a button that makes Kasane read all of the screen again. */
  offersWholeSource?: boolean
  /** It comes with a button that gives the game being played a profile. */
  offersProfile?: boolean
  /** Its cause has gone. */
  isOver?: boolean
}

/** Long enough to read a notice of this many letters at ease. */
export const noticeMs = ({ text, offersWholeSource, offersProfile }: Notice): number =>
  Math.max(offersProfile ? 15_000 : offersWholeSource ? 7000 : 2500, text.length * 60)

/** Everything about the running app that is not a setting. It holds no key and no screen text. */
export interface AppStatus {
  activity: Activity
  live: LiveState
  /** How many translated blocks are on show. */
  painted: number
  reader: EngineState
  translator: EngineState
  translatorInUse?: TranslatorInUse
  /** Of the latest reading and the latest translation, in milliseconds. */
  timings: { read?: number; translate?: number }
  models: ModelView[]
  hotkeyFaults: Partial<Record<HotkeyAction, string>>
  /** The translators that have a key. `run`: this system has no keyring, so it goes when Kasane quits. */
  keys: Record<string, 'stored' | 'run'>
  server: ServerState
  /** The latest one, until it is dismissed, or soon after its cause has gone. */
  notice?: Notice
  /** Troubles that last, such as a settings file that cannot be written. */
  problems: string[]
}

export const INITIAL_STATUS: AppStatus = {
  activity: 'idle',
  live: { kind: 'off' },
  painted: 0,
  reader: { kind: 'off' },
  translator: { kind: 'off' },
  timings: {},
  models: [],
  hotkeyFaults: {},
  keys: {},
  server: { kind: 'off' },
  problems: [],
}

/** Why no line can be translated just now, if that is the fault of the reader's or the translator's process. */
export function engineTrouble({ reader, translator }: AppStatus): string | undefined {
  return [reader, translator].flatMap((engine) =>
    'message' in engine && engine.kind !== 'failing' ? engine.message : [],
  )[0]
}

export interface EngineChoice {
  id: string
  name: string
  description: string
}

type Need = 'required' | 'optional' | 'no'

export interface TranslatorChoice extends EngineChoice {
  id: TranslatorId
  place: 'local' | 'server' | 'cloud'
  needs: { url: Need; model: Need; key: Need }
  runtime?: 'llama.cpp' | 'onnx'
  isChat?: boolean
  defaultUrl?: string
}

/** What does not change while the app runs. */
export interface AppFacts {
  version: string
  os: string
  isWayland: boolean
  /** On Wayland: games that use Xwayland get the overlay. */
  hasXwayland: boolean
  /** On Wayland: what goes before an action's name, to bind it to a key. */
  controlCommand?: string
  canHideFromCapture: boolean
  needsScreenPermission: boolean
  recognisers: readonly EngineChoice[]
  translators: readonly TranslatorChoice[]
}
