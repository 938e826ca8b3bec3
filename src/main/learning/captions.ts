import { setTimeout as sleep } from 'node:timers/promises'
import { guessLanguage } from '../../core/language/guess-typed-language.ts'
import { captionOf } from '../../core/learning/caption.ts'
import { isOnScreen } from '../../core/learning/hooked-lines.ts'
import type { Scene } from '../../core/scene/scene.ts'
import { Locator } from '../capture/locator.ts'
import { usesViewer } from '../capture/route.ts'
import type { ModeContext } from '../modes/mode-context.ts'
import type { Place } from '../modes/on-stage.ts'

/** How long live mode gets to find a line on the screen, where the game may still be writing it out. */
const WAIT = { leastMs: 1500, eachLetterMs: 40 }

type Parts = Pick<ModeContext, 'state' | 'surveyor' | 'viewer' | 'stage' | 'translate' | 'onLines'>

/** Shows the newest hooked line in the subtitle panel, unless it turns up on the screen. */
export class Captions {
  readonly #parts: Parts
  #newest?: { text: string; work: AbortController; wasOnScreen: boolean }

  constructor(parts: Parts) {
    this.#parts = parts
    parts.state.settings.watch(
      ({ activeProfile, textSources }) => [activeProfile, textSources],
      () => this.#newest && this.#takeDown(),
    )
  }

  show(text: string): void {
    this.#newest?.work.abort()
    const line = (this.#newest = { text, work: new AbortController(), wasOnScreen: false })
    const { signal } = line.work
    // A change of the stage also has the line looked for among the blocks that are there.
    void this.#parts.stage.update({ caption: undefined })
    this.#caption(line, signal).catch((error: unknown) => signal.aborted || this.#parts.state.complain(error))
  }

  /** Takes the caption down if this scene shows its line. */
  lookIn({ blocks }: Scene): void {
    const line = this.#newest
    if (!line || line.wasOnScreen) return
    line.wasOnScreen = isOnScreen(
      line.text,
      blocks.map(({ text }) => text),
    )
    if (line.wasOnScreen) this.#takeDown()
  }

  async #caption(line: { text: string; wasOnScreen: boolean }, signal: AbortSignal): Promise<void> {
    const { state, stage, translate, onLines } = this.#parts
    const { text } = line
    if (state.status.get().live.kind !== 'off')
      await sleep(WAIT.leastMs + text.length * WAIT.eachLetterMs, undefined, { signal })
    if (line.wasOnScreen) return
    const { from, to } = state.profile
    const pair = { from: from === 'auto' ? guessLanguage(text) : from, to }
    // A line that is overtaken is still finished, since the history wants it.
    const translation = await translate({ text, role: 'speech', ...pair })
    if (line.wasOnScreen) return
    onLines([{ text, role: 'speech', ...pair, translation: translation.text ? translation : undefined }])
    const found = await this.#findPlace()
    if (signal.aborted || !translation.text) return
    const isStageInUse = stage.now.scene !== undefined || state.status.get().activity !== 'idle'
    await stage.update({ caption: captionOf(text, translation, pair), ...(!isStageInUse && found && { place: found }) })
    const { hideAfterSeconds } = state.settings.get()
    if (hideAfterSeconds === 0) return
    await sleep(hideAfterSeconds * 1000, undefined, { signal })
    this.#takeDown()
  }

  /** Live mode keeps the place itself. */
  async #findPlace(): Promise<Place | undefined> {
    const { state, surveyor, viewer } = this.#parts
    const { profile } = state
    if (state.status.get().live.kind !== 'off') return undefined
    if (usesViewer(profile)) return viewer.open().then(() => 'viewer')
    const locator = new Locator(surveyor)
    return locator.locate(profile).catch(() => locator.locate({ ...profile, source: { kind: 'screen' } }))
  }

  #takeDown(): void {
    this.#newest?.work.abort()
    void this.#parts.stage.update({ caption: undefined })
  }
}
