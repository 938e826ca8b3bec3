import type { Scene } from '../../core/scene/scene.ts'
import type { Translate, Translation, TranslationRequest } from '../../core/translation/translation.ts'

/**
 * New translations of what was on show when a line, a name or a translator changed. They take the place of the old ones
 * as it is drawn, so a fix shows at once, without the screen being read again.
 */
export class Revised {
  readonly #translate: Translate
  readonly #onChanged: () => void
  #known = new Map<string, Translation>()
  #asked = new Set<string>()
  #work = new AbortController()

  constructor(translate: Translate, onChanged: () => void) {
    this.#translate = translate
    this.#onChanged = onChanged
  }

  of(text: string): Translation | undefined {
    return this.#known.get(text)
  }

  ofScene(scene: Scene): Scene {
    if (this.#known.size === 0) return scene
    const blocks = scene.blocks.map((block) => ({
      ...block,
      translation: block.translation && (this.of(block.text) ?? block.translation),
    }))
    return { ...scene, blocks }
  }

  /** Starts anew with these, the most wanted first. Each keeps what it had until its answer is there. */
  restart(requests: readonly TranslationRequest[]): void {
    this.#work.abort()
    this.#work = new AbortController()
    this.#known = new Map([...this.#known].filter(([text]) => requests.some((request) => request.text === text)))
    this.#asked = new Set()
    void this.add(requests)
  }

  async add(requests: readonly TranslationRequest[]): Promise<void> {
    const [{ signal }, asked] = [this.#work, this.#asked]
    for (const { text, role, speaker, from, to } of requests) {
      if (asked.has(text) || signal.aborted) continue
      asked.add(text)
      // What was there stays, and the modes report a translator that is failing.
      const translation = await this.#translate({ text, role, speaker, from, to }, signal).catch(
        () => void asked.delete(text),
      )
      if (!translation?.text || signal.aborted) continue
      this.#known.set(text, translation)
      this.#onChanged()
    }
  }
}
