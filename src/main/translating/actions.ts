import type { HotkeyAction } from '../../core/settings/hotkeys.ts'
import { whileEscapeIsHeard } from '../hotkeys.ts'
import { LiveMode } from './live-mode.ts'
import { Snapshot } from './snapshot.ts'
import type { Workshop } from './workshop.ts'

/** What each hotkey means just now. The tray, a gamepad, the windows and `kasane ctl` all come through here. */
export class Actions {
  readonly live: LiveMode
  readonly #shop: Workshop
  readonly #snapshot: Snapshot
  #endLookUp?: () => void

  constructor(shop: Workshop) {
    this.#shop = shop
    this.live = new LiveMode(shop)
    this.#snapshot = new Snapshot(shop)
    shop.viewer.onClosed = () => {
      if (shop.stage.now.place !== 'viewer') return
      this.live.stop()
      this.#hide()
    }
  }

  readonly perform = (action: HotkeyAction): void => {
    const wasLookingUp = this.#endLookUp !== undefined
    this.#endLookUp?.()
    const meanings: Record<HotkeyAction, () => unknown> = {
      translate: () => this.#translate(),
      select: () => this.#select(),
      live: () => this.#toggleLive(),
      hide: () => this.#hide(),
      lookUp: () => wasLookingUp || this.#lookUp(),
    }
    Promise.resolve(meanings[action]()).catch(this.#shop.state.complain)
  }

  async #translate(): Promise<void> {
    if (this.live.isOn) this.live.start()
    else await this.#snapshot.translate()
  }

  async #select(): Promise<void> {
    const wasLive = this.live.isOn
    this.live.stop()
    await this.#snapshot.select(!wasLive)
    if (wasLive && this.#shop.state.status.get().activity === 'idle') this.live.start()
  }

  #toggleLive(): void {
    this.#snapshot.cancel()
    if (!this.live.isOn) return this.live.start()
    this.live.stop()
    this.#shop.state.inform('Live mode is off.')
  }

  #hide(): void {
    const { state, stage } = this.#shop
    this.#snapshot.cancel()
    state.status.update({ notice: undefined })
    if (this.live.isOn) void stage.update({ isHidden: !stage.now.isHidden })
    else stage.clear()
  }

  async #lookUp(): Promise<void> {
    const { state, stage } = this.#shop
    if (!stage.now.scene?.blocks.length && !this.live.isOn) await this.#snapshot.translate()
    const { scene } = stage.now
    if (!scene?.blocks.length) {
      if (this.live.isOn) state.inform('There is no text to look up just now.')
      return
    }
    void stage.update({ lookUp: scene })
    const ended = new Promise<void>((resolve) => (this.#endLookUp = resolve))
    await whileEscapeIsHeard((escaped) => Promise.race([escaped, ended]))
    this.#endLookUp = undefined
    void stage.update({ lookUp: undefined })
  }
}
