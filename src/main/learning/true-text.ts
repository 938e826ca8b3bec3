import { LRUCache } from 'lru-cache'
import { HookedLines } from '../../core/learning/hooked-lines.ts'
import { isSameText, misreadFixer } from '../../core/learning/misread-fixes.ts'
import type { Scene, SceneBlock } from '../../core/scene/scene.ts'
import { speakerOf } from '../../core/text/speaker.ts'
import { activeProfile } from '../../core/settings/settings.ts'
import type { Translate, Translation, TranslationRequest } from '../../core/translation/translation.ts'
import type { AppState } from '../app-state.ts'
import type { SettledLine } from '../modes/mode-context.ts'

const TEXTS_REMEMBERED = 200

const keyOf = ({ from, to, text }: TranslationRequest): string => `${from} ${to} ${text}`

/** Puts what a block really says, as hooked or as fixed by the user, in the place of what was read. */
export class TrueText {
  /** Called when a block that had been translated as it was misread has its right translation. */
  onLate?: (line: SettledLine, misread: string) => void
  readonly #hooked = new HookedLines()
  readonly #translate: Translate
  readonly #found = new LRUCache<string, string>({ max: TEXTS_REMEMBERED })
  /** Of true texts. One that is asked for and not there yet is `false`. */
  readonly #translations = new LRUCache<string, Translation | false>({ max: TEXTS_REMEMBERED })
  #fix = misreadFixer()

  constructor(state: AppState, translate: Translate) {
    this.#translate = translate
    state.settings.watch(
      (settings) => [settings.activeProfile, settings.textSources, activeProfile(settings).mends],
      () => {
        this.#fix = misreadFixer(state.profile.mends)
        this.#hooked.clear()
        this.#found.clear()
        this.#translations.clear()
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
    const key = keyOf(request)
    this.#translations.set(key, false)
    try {
      const translation = await this.#translate(request, signal, onPartial)
      this.#translations.set(key, translation)
      return translation
    } catch (error) {
      this.#translations.delete(key)
      throw error
    }
  }

  /** A line may be hooked after its block was translated. Until its own translation is there, the first one stays. */
  ofScene(scene: Scene): Scene {
    const blockOf = (block: SceneBlock): SceneBlock => {
      const text = block.translatable ? this.of(block.text) : block.text
      if (text === block.text) return block
      const request = {
        text,
        role: block.role,
        speaker: speakerOf(block, scene.blocks),
        from: scene.from,
        to: scene.to,
      }
      const known = this.#translations.get(keyOf(request))
      if (known === undefined && block.translation) void this.#translateLate(this.ofLine(request), block.text)
      return { ...block, text, translation: known && known.text ? known : block.translation }
    }
    return { ...scene, blocks: scene.blocks.map(blockOf) }
  }

  async #translateLate(request: TranslationRequest, misread: string): Promise<void> {
    this.#translations.set(keyOf(request), false)
    // The block has a translation already, so a failure costs the player nothing.
    const translation = await this.#translate(request).catch(() => undefined)
    if (!translation) return
    this.#translations.set(keyOf(request), translation)
    this.onLate?.({ ...request, translation }, misread)
  }
}
