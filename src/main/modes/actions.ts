import type { HotkeyAction } from '../../core/settings/hotkeys.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import { usesViewer } from '../capture/route.ts'
import { whileEscapeIsHeard } from '../global-hotkeys.ts'
import type { Panel } from '../panel/panel.ts'
import { LiveMode } from './live-mode.ts'
import { Snapshot } from './snapshot.ts'
import type { ModeContext } from './mode-context.ts'

/** What each hotkey means just now. The tray, a gamepad, the windows and `kasane ctl` all come through here. */
export class Actions {
  readonly live: LiveMode
  readonly snapshot: Snapshot
  /** Told of each action that reads the source. */
  onPlay?: () => void
  readonly #context: ModeContext
  readonly #panel: Panel
  /** Counts actions, so that one that had to wait can tell whether it is still the latest. */
  #turn = 0
  #selections = 0
  #isLivePausedForSelecting = false

  constructor(context: ModeContext, panel: Panel) {
    this.#panel = panel
    this.#context = context
    this.live = new LiveMode(context)
    this.snapshot = new Snapshot(context)
    const { state, viewer } = context
    viewer.onClosed = () => {
      // It also closes when the profile stops using it, and then live mode goes on over the desktop.
      if (!usesViewer(state.profile)) return
      this.live.stop()
      this.#dropSnapshot()
    }
    state.settings.watch(
      (settings) => [settings.activeProfile, activeProfile(settings).source, activeProfile(settings).useViewer],
      () => this.live.isOn || state.status.get().activity === 'selecting' || this.#dropSnapshot(),
    )
  }

  readonly perform = (action: HotkeyAction): void => {
    const { state, stage, viewer } = this.#context
    if (action === 'peek') return stage.peek()
    const turn = ++this.#turn
    if (action !== 'hide') this.onPlay?.()
    const wasLookingUp = stage.now.lookUp !== undefined
    if (wasLookingUp) void stage.update({ lookUp: undefined })
    const showedBacklog = this.#panel.showsBacklog
    if (showedBacklog) this.#panel.closeBacklog()
    if (action !== 'hide' && !(action === 'live' && this.live.isOn)) viewer.feed?.retry()
    const meanings: Record<typeof action, () => unknown> = {
      translate: () => this.#translate(),
      select: () => this.#select(true),
      selectOnce: () => this.#select(false),
      live: () => this.#toggleLive(),
      hide: () => this.#hide(),
      lookUp: () => wasLookingUp || this.#lookUp(turn),
      backlog: () => showedBacklog || this.#showBacklog(),
    }
    if (action === 'live') this.#isLivePausedForSelecting = false
    Promise.resolve(meanings[action]()).catch(state.complain)
  }

  /** Forgets the regions, and on the desktop the window too. */
  readonly useWholeSource = (): void => {
    const { state } = this.#context
    const { profile } = state
    const isKept = usesViewer(profile) || profile.source.kind === 'screen'
    const regions = isKept ? profile.regions.filter(({ use }) => use === 'ignore') : []
    state.changeProfile({ source: isKept ? profile.source : { kind: 'screen' }, regions })
    state.status.update({ notice: undefined })
  }

  async #translate(): Promise<void> {
    if (this.#isLivePausedForSelecting) this.#resumeLive()
    else if (this.live.isOn) this.live.start()
    else await this.snapshot.translate()
  }

  async #select(saves: boolean): Promise<void> {
    const selection = ++this.#selections
    this.#isLivePausedForSelecting ||= this.live.isOn
    this.live.stop()
    await this.snapshot.select(saves, !saves || !this.#isLivePausedForSelecting)
    // An area that is translated once stays for as long as its text does, or until it is hidden.
    if (!saves) await this.snapshot.ended
    if (selection === this.#selections) this.#resumeLive()
  }

  #resumeLive(): void {
    if (!this.#isLivePausedForSelecting) return
    this.#isLivePausedForSelecting = false
    this.snapshot.cancel()
    this.live.start()
  }

  #toggleLive(): void {
    this.snapshot.cancel()
    if (!this.live.isOn) return this.live.start()
    this.live.stop()
    this.#context.state.inform('Live mode is off.')
  }

  #hide(): void {
    const { state, stage } = this.#context
    state.status.update({ notice: undefined })
    if (this.live.isOn) void stage.update({ isHidden: !stage.now.isHidden })
    else if (this.#isLivePausedForSelecting) this.#resumeLive()
    else this.#dropSnapshot()
  }

  #dropSnapshot(): void {
    this.snapshot.cancel()
    this.#context.stage.clear()
  }

  #showBacklog(): Promise<void> {
    return whileEscapeIsHeard((escaped) => {
      void escaped.then(() => this.#panel.closeBacklog())
      return this.#panel.showBacklog()
    })
  }

  async #lookUp(turn: number): Promise<void> {
    const { state, stage } = this.#context
    const hasText = (): boolean => stage.now.scene?.blocks.some((block) => block.translatable) ?? false
    if (!hasText() && !this.live.isOn) await this.snapshot.translate()
    if (turn !== this.#turn) return
    if (!hasText()) {
      if (this.live.isOn) state.inform('There is no text to look up just now.')
      return
    }
    await whileEscapeIsHeard((escaped) => {
      void escaped.then(() => stage.update({ lookUp: undefined }))
      return stage.lookUp()
    })
  }
}
