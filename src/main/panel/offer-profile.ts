import { findWindow } from '../../core/desktop/desktop.ts'
import { mayBeGame } from '../../core/desktop/target.ts'
import { msg } from '../../core/msg.ts'
import { isNewGame, profileOfNewGame, withGameOffered, type GameWindow } from '../../core/settings/new-game.ts'
import { gameNameOf, withProfileAdded } from '../../core/settings/profiles.ts'
import type { AppState } from '../app-state.ts'
import type { Surveyor } from '../capture/survey.ts'
import { isWayland } from '../platform.ts'
import type { Backlog } from './backlog.ts'

/** One line may be a try on any window. From the second on, somebody is playing. */
const LINES_PLAYED = 2

/** Offers a game a profile of its own, once. It also keeps each game's backlog from the next. */
export class ProfileOffer {
  readonly #state: AppState
  readonly #surveyor: Surveyor
  readonly #backlog: Backlog
  #played = { windowId: -1, texts: new Set<string>() }
  #offered?: GameWindow
  #isAccepting = false

  constructor(state: AppState, surveyor: Surveyor, backlog: Backlog) {
    this.#state = state
    this.#surveyor = surveyor
    this.#backlog = backlog
    state.settings.watch(
      ({ activeProfile }) => activeProfile,
      () => this.#isAccepting || backlog.clear(),
    )
  }

  /** A speech has been translated. */
  async onSpeech(text: string): Promise<void> {
    const { source } = this.#state.profile
    if (source.kind === 'camera' || isWayland) return
    const desktop = await this.#surveyor.survey()
    const window =
      source.kind === 'window'
        ? findWindow(desktop, source)
        : desktop.windows.find((each) => each.isFocused && mayBeGame(each))
    if (!window || !isNewGame(this.#state.settings.get(), window)) return
    if (window.id !== this.#played.windowId) this.#played = { windowId: window.id, texts: new Set() }
    if (this.#played.texts.add(text).size < LINES_PLAYED) return
    this.#offered = window
    this.#state.changeSettings(withGameOffered(this.#state.settings.get(), window))
    const offer = `Is "${gameNameOf(window.title)}" a new game? A profile keeps its names and corrections apart.`
    this.#state.status.update({ notice: { tone: 'info', text: offer, offersProfile: true } })
  }

  accept(): void {
    if (!this.#offered) return
    const state = this.#state
    const texts = this.#backlog.lines.get().flatMap(({ text, speaker }) => [text, speaker ?? ''])
    const profile = profileOfNewGame(state.profile, this.#offered, texts)
    this.#offered = undefined
    this.#isAccepting = true
    try {
      state.changeSettings(withProfileAdded(state.settings.get(), profile))
    } finally {
      this.#isAccepting = false
    }
    state.status.update({ notice: undefined })
    state.inform(msg`Profile: ${state.profile.name}`)
  }
}
