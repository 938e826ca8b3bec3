import { globalShortcut } from 'electron'
import type { AppStatus } from '../core/ipc/app-status.ts'
import { ACTION_NAMES, HOTKEY_ACTIONS, keyNames, keysOf, type HotkeyAction } from '../core/settings/hotkeys.ts'
import type { AppState } from './app-state.ts'
import { hasXwayland, isWayland } from './platform.ts'
import { NO_WAYLAND_HOTKEYS } from './wayland-hotkeys.ts'

/** A held key repeats, first after up to 660 ms. For a switch, even one repeat would undo the press. */
const REPEAT_MS: Readonly<Record<HotkeyAction, number>> = {
  translate: 150,
  select: 150,
  selectOnce: 150,
  peek: 0,
  live: 700,
  hide: 700,
  lookUp: 700,
  backlog: 700,
}

/** The latest to ask. The one before may still be ending, as when the backlog takes over from a look-up. */
let escapeHearer: symbol | undefined

/** Our overlays never have the focus, so they hear Esc as a global shortcut, for only as long as `work` runs. */
export async function whileEscapeIsHeard<Result>(
  work: (escaped: Promise<undefined>) => Promise<Result>,
): Promise<Result> {
  // Wayland would ask the user for it. There the viewer has the focus, and hears Esc itself.
  if (isWayland && !hasXwayland) return work(new Promise(() => undefined))
  const own = (escapeHearer = Symbol())
  globalShortcut.unregister('Escape')
  try {
    return await work(new Promise((resolve) => globalShortcut.register('Escape', () => resolve(undefined))))
  } finally {
    if (own === escapeHearer) globalShortcut.unregister('Escape')
  }
}

/** Keeps the global hotkeys as the settings have them, and reports those that cannot be had. */
export class GlobalHotkeys {
  readonly #state: AppState
  readonly #perform: (action: HotkeyAction) => void
  readonly #held = new Map<string, HotkeyAction>()
  #lastPress = { action: '', at: 0 }
  #isSuspended = false

  constructor(state: AppState, perform: (action: HotkeyAction) => void) {
    this.#state = state
    this.#perform = perform
    state.settings.watch(
      ({ firstHotkeys, hotkeys }) => [firstHotkeys, hotkeys],
      () => this.#bindAll(),
    )
  }

  /** While a new hotkey is being recorded, the old ones must reach the page. */
  suspend(isSuspended: boolean): void {
    if (isSuspended === this.#isSuspended) return
    this.#isSuspended = isSuspended
    this.#bindAll()
  }

  #bindAll(): void {
    for (const accelerator of this.#held.keys()) globalShortcut.unregister(accelerator)
    this.#held.clear()
    if (this.#isSuspended) return
    const known = Object.values(this.#state.status.get().hotkeyFaults)
    const hotkeyFaults: AppStatus['hotkeyFaults'] = {}
    for (const action of HOTKEY_ACTIONS) {
      const keys = keysOf(this.#state.settings.get(), action, process.platform).filter(Boolean)
      const fault = [...new Set(keys.flatMap((accelerator) => this.#bind(action, accelerator) ?? []))].join(' ')
      if (!fault) continue
      hotkeyFaults[action] = fault
      if (known.includes(fault)) continue
      known.push(fault)
      const remedy =
        fault === NO_WAYLAND_HOTKEYS.problem
          ? NO_WAYLAND_HOTKEYS.remedy
          : `Choose another for "${ACTION_NAMES[action]}" in Settings.`
      this.#state.complain(`${fault} ${remedy}`)
    }
    this.#state.status.update({ hotkeyFaults })
  }

  /** Gives the reason when it fails. */
  #bind(action: HotkeyAction, accelerator: string): string | undefined {
    const keys = keyNames(accelerator, process.platform).join('+')
    const holder = this.#held.get(accelerator)
    if (holder) return `${keys} is already the hotkey of "${ACTION_NAMES[holder]}".`
    try {
      if (!globalShortcut.register(accelerator, () => this.#press(action)))
        return isWayland && !hasXwayland ? NO_WAYLAND_HOTKEYS.problem : `Another program owns ${keys}.`
    } catch {
      return `"${accelerator}" is not a key combination.`
    }
    this.#held.set(accelerator, action)
    return undefined
  }

  #press(action: HotkeyAction): void {
    const press = { action, at: performance.now() }
    const isRepeat = action === this.#lastPress.action && press.at - this.#lastPress.at < REPEAT_MS[action]
    this.#lastPress = press
    if (!isRepeat) this.#perform(action)
  }
}
