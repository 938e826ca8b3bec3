import { nativeTheme } from 'electron'
import { isStory } from '../../core/history/story.ts'
import { copyText } from '../electron-versions.ts'
import type { AppServer } from '../engines/app-server.ts'
import { Page } from '../ipc/page.ts'
import type { ModeContext, SettledLine } from '../modes/mode-context.ts'
import { keepLines, passLinesOn } from '../modes/pass-lines-on.ts'
import type { OnStage } from '../modes/on-stage.ts'
import type { HistoryStore } from '../storage/history-store.ts'
import { Captions } from './captions.ts'
import { TextSources } from './text-sources.ts'
import type { TrueText } from './true-text.ts'

export interface LearningParts extends Pick<ModeContext, 'state' | 'surveyor' | 'viewer' | 'stage' | 'capture'> {
  history: HistoryStore
  server: AppServer
  trueText: TrueText
  /** Takes each line as it really reads. */
  onLine: (line: SettledLine) => void
}

/** Stands between the modes and the rest of the app, and sees each line on its way to be translated and kept. */
export class Learning {
  readonly sources: TextSources
  /** A JPEG file of the scene that is on show, for Anki cards and "Read again". It is never written to disk. */
  still?: Uint8Array
  readonly #parts: LearningParts
  readonly #captions: Captions
  #lastSpoken?: string
  #wasLookingUp = false

  constructor(parts: LearningParts) {
    const { state, stage, trueText } = (this.#parts = parts)
    this.#captions = new Captions({ ...parts, translate: trueText.translate, onLines: this.onLines })
    this.sources = new TextSources(state, (line) => trueText.addHooked(line) && this.#captions.show(line))
    stage.subscribe((now) => this.#onStageChanged(now))
    // The pages follow the system's colour scheme, and so does their window's frame.
    state.settings.watch(
      ({ theme }) => theme,
      (theme) => (nativeTheme.themeSource = theme),
    )
  }

  readonly onLines = (read: SettledLine[]): void => {
    const { state, history, server, trueText } = this.#parts
    const lines = read.map((line) => trueText.ofLine(line))
    passLinesOn(lines, { state, history, server, copy: this.copy })
    lines.forEach(this.#parts.onLine)
    this.#speak(lines)
  }

  /** Puts text on the clipboard without its coming back as a hooked line. */
  readonly copy = (text: string): Promise<void> => {
    this.sources.ownCopy = text
    return copyText(text)
  }

  #onStageChanged({ scene, lookUp }: OnStage): void {
    const { state, stage, history, trueText } = this.#parts
    if (lookUp && !this.#wasLookingUp) this.#refreshStill()
    this.#wasLookingUp = lookUp !== undefined
    if (!scene) return
    this.#captions.lookIn(trueText.ofScene(scene))
    trueText.catchUp(scene, (line, misread) => {
      keepLines([line], state, history, misread)
      void stage.update({})
    })
  }

  /** A hotkey's picture was offered as it was read. In live mode the game goes on, so it is taken as look-up starts. */
  #refreshStill(): void {
    const { state, stage } = this.#parts
    if (state.status.get().live.kind === 'off') return
    this.still = undefined
    Page.broadcast([stage.now.place === 'viewer' ? 'viewer' : 'capture'], 'offer-still', undefined)
  }

  #speak(lines: readonly SettledLine[]): void {
    const { state, capture } = this.#parts
    const { readAloud } = state.settings.get()
    const speeches = lines.filter((line) => isStory(line) && line.role !== 'choice')
    const text = speeches
      .map((line) => (readAloud === 'original' ? line.text : (line.translation?.text ?? '')))
      .join('\n')
    if (readAloud === 'off' || !speeches[0] || !text.trim() || text === this.#lastSpoken) return
    this.#lastSpoken = text
    const language = readAloud === 'original' ? speeches[0].from : speeches[0].to
    capture.get().then((page) => page.send('speak', { text, language }), state.complain)
  }
}
