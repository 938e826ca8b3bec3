import type { Editing, LineView, OpenLine, PanelLine } from '../../core/ipc/panel.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { requestFor } from '../../core/scene/translate-scene.ts'
import { findCorrection } from '../../core/translation/game-corrections.ts'
import { normalise } from '../../core/translation/normalise.ts'
import type { TranslationRequest } from '../../core/translation/translation.ts'
import { UserError } from '../../core/user-error.ts'
import type { AppState } from '../app-state.ts'
import type { Translator } from '../engines/translator.ts'
import type { TrueText } from '../learning/true-text.ts'
import type { Stage } from '../modes/stage.ts'
import { Backlog } from './backlog.ts'
import { meetSpeakers, memberOf, namesIn, speakersOf } from './cast.ts'
import { describeMaker, ownTranslators } from './own-translators.ts'
import { Revised } from './revised.ts'

interface PanelParts {
  state: AppState
  stage: Stage
  translator: Pick<Translator, 'translate' | 'revision'>
  trueText: TrueText
}

const withNames = (line: TranslationRequest): TranslationRequest[] => [
  line,
  ...speakersOf(line).map((text) => ({ text, role: 'speaker' as const, from: line.from, to: line.to })),
]

/** What the panel over the game shows: the line that the player has opened, and the backlog. */
export class Panel {
  readonly backlog = new Backlog()
  readonly #parts: PanelParts
  readonly #revised: Revised
  #open?: OpenLine
  #onBacklogClosed?: () => void

  constructor(parts: PanelParts) {
    const { state, stage, translator } = (this.#parts = parts)
    this.#revised = new Revised(translator.translate, () => this.#draw())
    translator.revision.subscribe(() => this.#revised.restart(this.#onShow()))
    this.backlog.lines.subscribe(() => this.showsBacklog && this.#fillBacklog())
    stage.subscribe(({ scene, lookUp }) => {
      if (this.#open && !lookUp && !this.showsBacklog) this.closeLine()
      const isHotkeys = scene && state.status.get().live.kind === 'off'
      // The next press may come before their translation.
      if (isHotkeys) for (const line of this.#linesOf(scene)) this.backlog.add({ ...line, translation: undefined })
      else if (!lookUp && !this.showsBacklog) this.#revised.restart([])
    })
  }

  get showsBacklog(): boolean {
    return this.#onBacklogClosed !== undefined
  }

  /** The open line, with its latest translation. */
  get opened(): OpenLine {
    if (!this.#open) throw new UserError('That line is no longer open.', 'Click it again.')
    return { ...this.#open, line: this.#latest(this.#open.line) }
  }

  /** The last step of a scene before it is drawn. */
  readonly withRevisions = (scene: Scene): Scene => this.#revised.ofScene(scene)

  /** Takes each line that has been translated. */
  onLine(line: PanelLine): void {
    const { state, translator } = this.#parts
    this.backlog.add(line)
    // The line itself has reported a translator that is failing.
    meetSpeakers(line, state, translator.translate).catch(() => undefined)
  }

  openLine(open: OpenLine): void {
    this.#open = open
    void this.#revised.add(withNames(open.line).slice(open.line.translation ? 1 : 0))
    this.#draw()
  }

  edit(editing: Editing | undefined): void {
    this.openLine({ ...this.opened, editing })
  }

  closeLine(): void {
    this.#open = undefined
    this.#draw()
  }

  /** Resolves when it has been closed. */
  showBacklog(): Promise<void> {
    const closed = new Promise<void>((resolve) => (this.#onBacklogClosed = resolve))
    this.#fillBacklog()
    return closed
  }

  closeBacklog(): void {
    this.#onBacklogClosed?.()
    this.#onBacklogClosed = undefined
    this.closeLine()
  }

  #linesOf(read: Scene): PanelLine[] {
    const scene = this.#parts.trueText.ofScene(read)
    return scene.blocks
      .filter(({ translatable }) => translatable)
      .map((block) => ({ ...requestFor(block, scene), translation: block.translation }))
  }

  /** Live mode reads and translates anew by itself. */
  #onShow(): TranslationRequest[] {
    const { state, stage } = this.#parts
    const scene = stage.now.lookUp ?? (state.status.get().live.kind === 'off' ? stage.now.scene : undefined)
    return [
      ...(this.#open ? withNames(this.#open.line) : []),
      ...(scene ? this.#linesOf(scene).filter(({ translation }) => translation) : []),
      ...(this.showsBacklog ? this.#backlogRequests() : []),
    ]
  }

  #backlogRequests(): TranslationRequest[] {
    return this.backlog.lines.get().toReversed().flatMap(withNames)
  }

  /** Some lines were never translated, and a name may have changed since the others were. Most come from the memory. */
  #fillBacklog(): void {
    void this.#revised.add(this.#backlogRequests())
    this.#draw()
  }

  #latest(line: PanelLine): PanelLine {
    return { ...line, translation: this.#revised.of(line.text) ?? line.translation }
  }

  #spellingOf = (name: string): string | undefined =>
    this.#revised.of(normalise(name))?.text ?? memberOf(this.#parts.state.profile, name)?.target

  #lineView(): LineView {
    const { state } = this.#parts
    const { line, area } = this.opened
    return {
      ...this.opened,
      madeBy: line.translation && describeMaker(line.translation.translator),
      game: state.profile.name,
      isCorrected: findCorrection(state.profile.corrections, line) !== undefined,
      names: namesIn(line, state.profile, this.#spellingOf),
      translators: ownTranslators(state, line),
      canReadAgain: area !== undefined && state.settings.get().vision !== undefined,
    }
  }

  #draw(): void {
    const line = this.#open && this.#lineView()
    const backlog = this.showsBacklog
      ? this.backlog.lines
          .get()
          .map((each) => ({ ...this.#latest(each), speakerName: each.speaker && this.#spellingOf(each.speaker) }))
      : undefined
    this.#parts.stage.showPanel(line || backlog ? { line, backlog } : undefined)
  }
}
