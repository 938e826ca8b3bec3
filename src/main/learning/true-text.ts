import { LRUCache } from 'lru-cache'
import { HookedLines } from '../../core/learning/hooked-lines.ts'
import { isSameText, misreadFixer } from '../../core/learning/misread-fixes.ts'
import type { Scene, SceneBlock } from '../../core/scene/scene.ts'
import { requestFor } from '../../core/scene/translate-scene.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import { TranslationCache } from '../../core/translation/translation-cache.ts'
import type { Translate } from '../../core/translation/translation.ts'
import type { AppState } from '../app-state.ts'
import type { Translator } from '../engines/translator.ts'
import type { SettledLine } from '../modes/mode-context.ts'

const TEXTS_REMEMBERED = 200

/** Puts what a block really says, as hooked or as fixed by the user, in the place of what was read. */
export class TrueText {
  readonly #hooked = new HookedLines()
  readonly #translate: Translate
  readonly #found = new LRUCache<string, string>({ max: TEXTS_REMEMBERED })
  /** Of the texts that were misread. */
  #translations: TranslationCache
  /** The true texts that a translation has been asked for. */
  readonly #asked = new LRUCache<string, true>({ max: TEXTS_REMEMBERED })
  #fix = misreadFixer()

  constructor(state: AppState, { translate, revision }: Pick<Translator, 'translate' | 'revision'>) {
    this.#translate = translate
    this.#translations = new TranslationCache(translate)
    revision.subscribe(() => {
      this.#translations = new TranslationCache(translate)
      this.#asked.clear()
    })
    state.settings.watch(
      (settings) => [settings.activeProfile, settings.textSources, activeProfile(settings).mends],
      () => {
        this.#fix = misreadFixer(state.profile.mends)
        this.#hooked.clear()
        this.#found.clear()
      },
    )
  }

  /** False if it is the line that came last: a hooker often sends one twice, or also copies it. */
  addHooked(line: string): boolean {
    if (line === this.#hooked.newest) return false
    this.#hooked.add(line)
    this.#found.clear()
    return true
  }

  of(read: string): string {
    const known = this.#found.get(read)
    if (known !== undefined) return known
    const hooked = this.#hooked.find(read)
    const text = this.#fix(hooked === undefined || isSameText(hooked, read) ? read : hooked)
    this.#found.set(read, text)
    return text
  }

  ofLine<Line extends { text: string; speaker?: string }>(line: Line): Line {
    return { ...line, text: this.of(line.text), ...(line.speaker && { speaker: this.of(line.speaker) }) }
  }

  readonly translate: Translate = async (read, signal, onPartial) => {
    const request = this.ofLine(read)
    if (request.text === read.text) return this.#translate(request, signal, onPartial)
    this.#asked.set(request.text, true)
    return this.#translations.translate(request, signal, onPartial)
  }

  /** A line may be hooked after its block was translated. Until its own translation is there, the first one stays. */
  ofScene(scene: Scene): Scene {
    const blockOf = (block: SceneBlock): SceneBlock => {
      if (!this.#isMisread(block)) return block
      const request = this.ofLine(requestFor(block, scene))
      const known = this.#translations.recall(request)
      return { ...block, text: request.text, translation: known?.text ? known : block.translation }
    }
    return { ...scene, blocks: scene.blocks.map(blockOf) }
  }

  /** Translates again the blocks that were translated as they were misread. */
  catchUp(scene: Scene, onTranslated: (line: SettledLine, misread: string) => void): void {
    for (const block of scene.blocks) {
      if (!block.translation || !this.#isMisread(block) || this.#asked.has(this.of(block.text))) continue
      const read = requestFor(block, scene)
      this.translate(read).then(
        (translation) => onTranslated({ ...this.ofLine(read), translation }, block.text),
        // The block has a translation already, so a failure costs the player nothing.
        () => undefined,
      )
    }
  }

  #isMisread({ translatable, text }: SceneBlock): boolean {
    return translatable && this.of(text) !== text
  }
}
