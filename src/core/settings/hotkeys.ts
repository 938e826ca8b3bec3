import { z } from 'zod'
import { msg } from '../msg.ts'

export const HOTKEY_ACTIONS = [
  'translate',
  'select',
  'selectOnce',
  'live',
  'hide',
  'peek',
  'lookUp',
  'backlog',
] as const
export type HotkeyAction = (typeof HOTKEY_ACTIONS)[number]

export const ACTION_NAMES: Readonly<Record<HotkeyAction, string>> = {
  translate: msg`Translate screen`,
  select: msg`Select region`,
  selectOnce: msg`Translate an area once`,
  live: msg`Live mode`,
  hide: msg`Hide translation`,
  peek: msg`Peek at the original`,
  lookUp: msg`Look up or fix a line`,
  backlog: msg`Backlog`,
}

/** An Electron accelerator, or '' for none. */
const keySchema = z.string().max(80)
const secondKey = (key: string) => keySchema.default(`CommandOrControl+Shift+${key}`)

export const hotkeysSchema = z.object({
  translate: secondKey('F9'),
  select: secondKey('F10'),
  selectOnce: secondKey('F6'),
  live: secondKey('F11'),
  hide: secondKey('F12'),
  peek: secondKey('F7'),
  lookUp: secondKey('F8'),
  backlog: secondKey('F5'),
})

/** Only those that the user has chosen. */
export const firstHotkeysSchema = z.partialRecord(z.enum(HOTKEY_ACTIONS), keySchema)

export interface HotkeySettings {
  firstHotkeys: z.infer<typeof firstHotkeysSchema>
  hotkeys: z.infer<typeof hotkeysSchema>
}

export const DEFAULT_HOTKEYS: HotkeySettings = { firstHotkeys: {}, hotkeys: hotkeysSchema.parse({}) }

/** Ctrl skips text in most visual novels. The guide lists the other programs' keys that these keep clear of. */
const FIRST_KEYS: Readonly<Record<HotkeyAction, string>> = {
  translate: 'Alt+Q',
  select: 'Alt+W',
  selectOnce: 'Alt+T',
  live: 'Alt+J',
  hide: 'Alt+X',
  peek: 'Alt+A',
  lookUp: 'Alt+K',
  backlog: 'Alt+B',
}

/** An action's first and second key. A default never stands beside, or in the way of, a key that the user chose. */
export function keysOf({ firstHotkeys, hotkeys }: HotkeySettings, action: HotkeyAction, os: string): [string, string] {
  const isDefault = (each: HotkeyAction): boolean => hotkeys[each] === DEFAULT_HOTKEYS.hotkeys[each]
  const chosen = HOTKEY_ACTIONS.flatMap((each) => [firstHotkeys[each], !isDefault(each) && hotkeys[each]])
  const unlessChosen = (key: string): string => (chosen.includes(key) ? '' : key)
  if (!isDefault(action)) return [firstHotkeys[action] ?? '', hotkeys[action]]
  // On macOS, Option with a letter types a character, and Cmd skips nothing.
  return [
    firstHotkeys[action] ?? (os === 'darwin' ? '' : unlessChosen(FIRST_KEYS[action])),
    unlessChosen(hotkeys[action]),
  ]
}

/** The one key to show for an action, or ''. */
export const mainKeyOf = (settings: HotkeySettings, action: HotkeyAction, os: string): string =>
  keysOf(settings, action, os).find(Boolean) ?? ''

/** The keys of an accelerator, as this system's keyboard names them. */
export function keyNames(accelerator: string, os: string): string[] {
  const names: Record<string, string> =
    os === 'darwin'
      ? { CommandOrControl: 'Cmd', Control: 'Ctrl', Alt: 'Option' }
      : { CommandOrControl: 'Ctrl', Super: os === 'win32' ? 'Win' : 'Super' }
  return accelerator.split('+').map((key) => names[key] ?? key)
}

export interface KeyPress {
  /** The physical key, so that a Russian or Japanese layout records the same hotkey. */
  code: string
  ctrlKey: boolean
  metaKey: boolean
  altKey: boolean
  shiftKey: boolean
}

export type Recording =
  { kind: 'waiting' } | { kind: 'refused'; reason: string } | { kind: 'done'; accelerator: string }

const PUNCTUATION: Readonly<Record<string, string>> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
}
const NAMED_KEY = /^(?:Key|Digit|Arrow)(\w+)$|^(F\d+|Space|Tab|Enter|Insert|Delete|Home|End|Page(?:Up|Down))$/

function acceleratorKey(code: string): string | undefined {
  const named = NAMED_KEY.exec(code)
  if (named) return named[1] ?? named[2]
  return /^Numpad\d$/.test(code) ? `num${code.slice(-1)}` : PUNCTUATION[code]
}

/** What a key press means to someone who is recording a hotkey. */
export function recordHotkey(press: KeyPress, os: string): Recording {
  if (/^(Control|Shift|Alt|Meta)/.test(press.code)) return { kind: 'waiting' }
  const key = acceleratorKey(press.code)
  if (!key) return { kind: 'refused', reason: 'That key cannot be a hotkey. Try a letter, a digit or an F key.' }
  const [primary, secondary] = os === 'darwin' ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey]
  if (!primary && !secondary && !press.altKey && !/^F\d/.test(key)) {
    return { kind: 'refused', reason: 'That key would stop working in every other program. Hold Ctrl or Alt with it.' }
  }
  const keys = [
    primary && 'CommandOrControl',
    secondary && (os === 'darwin' ? 'Control' : 'Super'),
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
    key,
  ]
  return { kind: 'done', accelerator: keys.filter(Boolean).join('+') }
}
