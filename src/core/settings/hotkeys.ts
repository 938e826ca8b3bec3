import { z } from 'zod'

export const HOTKEY_ACTIONS = ['translate', 'select', 'live', 'hide', 'lookUp'] as const
export type HotkeyAction = (typeof HOTKEY_ACTIONS)[number]

export const ACTION_NAMES: Readonly<Record<HotkeyAction, string>> = {
  translate: 'Translate screen',
  select: 'Select region',
  live: 'Live mode',
  hide: 'Hide translation',
  lookUp: 'Look up words',
}

/** An Electron accelerator, or '' for none. */
const hotkey = (key: string) => z.string().max(80).default(`CommandOrControl+Shift+${key}`)

export const hotkeysSchema = z.object({
  translate: hotkey('F9'),
  select: hotkey('F10'),
  live: hotkey('F11'),
  hide: hotkey('F12'),
  lookUp: hotkey('F8'),
})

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
