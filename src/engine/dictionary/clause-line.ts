/** Words that stay together when the verb moves, and the particle that closed them. */
interface Phrase {
  glosses: string[]
  particle?: string
}

const OBJECT_PARTICLE = /^(?:[をにへと]|から|まで|について)$/

/** Builds a line a clause at a time. A Japanese verb comes last, and reads better in English before its objects. */
export class ClauseLine {
  readonly #done: string[] = []
  #phrases: Phrase[] = []

  get #open(): Phrase | undefined {
    const last = this.#phrases.at(-1)
    return last?.particle === undefined ? last : undefined
  }

  add(gloss: string): void {
    if (!gloss) return
    if (this.#open) this.#open.glosses.push(gloss)
    else this.#phrases.push({ glosses: [gloss] })
  }

  changeLast(change: (gloss: string) => string): void {
    const glosses = this.#open?.glosses
    glosses?.push(change(glosses.pop() ?? ''))
  }

  closePhrase(particle: string, preposition?: string): void {
    const phrase = this.#phrases.at(-1)
    if (!phrase) return
    phrase.particle = particle
    if (preposition) phrase.glosses.unshift(preposition)
  }

  /** Ends the clause. `opener`, such as "if", goes to its start and sets it off with a comma. */
  addVerb(gloss: string, opener?: string): void {
    const adverbs = this.#open ? this.#phrases.splice(-1) : []
    const objects = this.#phrases.splice(
      this.#phrases.findLastIndex(({ particle = '' }) => !OBJECT_PARTICLE.test(particle)) + 1,
    )
    objects.sort((a, b) => Number(b.particle === 'を') - Number(a.particle === 'を'))
    this.#phrases = [{ glosses: [opener ?? ''] }, ...this.#phrases, ...adverbs, { glosses: [gloss] }, ...objects]
    this.endClause(opener ? ',' : '')
  }

  endClause(...marks: string[]): void {
    this.#done.push(...this.#phrases.flatMap((phrase) => phrase.glosses), ...marks)
    this.#phrases = []
  }

  finish(): string {
    this.endClause()
    return this.#done
      .filter(Boolean)
      .join(' ')
      .replace(/ (?=[,.!?:;%)\]”])|(?<=[([“]) |(?<=\d[,.:]) (?=\d)|(?<=\d) (?=[/+-])|(?<=[/+-]) (?=\d)/g, '')
      .replace(/^[, ]+|,(?=[,.!?]|$)|(?<=, (?:but|so|and)),/g, '')
  }
}
