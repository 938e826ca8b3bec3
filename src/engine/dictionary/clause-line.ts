import { asObject, personOf, possessive, withArticle, type Person } from './english.ts'

/** Words that stay together when the verb moves, and the particle that closed them. */
interface Phrase {
  glosses: string[]
  /** What Japanese puts before a noun and English after it: "of the king", "that lives there". */
  after?: string[]
  particle?: string
  preposition?: string
  /** It ends in a plain noun, where English wants an article. */
  takesArticle?: boolean
  /** It holds a word such as "this" or "my", which takes the article's place. */
  isDetermined?: boolean
  /** What で means after its noun. */
  place?: string
}

export type Noun = Pick<Phrase, 'takesArticle' | 'isDetermined' | 'place'>

const SUBJECT_PARTICLE = /^(?:[はがも]|って)$/
const OBJECT_PARTICLE = /^(?:[をにへとで]|から|まで|より|について|として)$/

const isSubject = ({ particle = '', preposition }: Phrase): boolean => SUBJECT_PARTICLE.test(particle) && !preposition
const isObject = ({ particle = '', preposition }: Phrase): boolean =>
  OBJECT_PARTICLE.test(particle) || preposition !== undefined

export interface Predicate {
  /** Its English, which agrees with the subject if there is one. */
  say(person: Person | undefined): string
  /** Such as "if". It goes to the clause's start, and sets the clause off with a comma. */
  opener?: string
  /** What に means beside it, which a direct object may change. Empty when it marks one itself. */
  place: (hasObject: boolean) => string
  /** It says that its subject exists: "there is". */
  isExistence?: boolean
}

/** Builds a line a clause at a time, and puts each clause in English order: subject, verb, objects. */
export class ClauseLine {
  readonly #done: string[] = []
  readonly #hasArticles: boolean
  #phrases: Phrase[] = []

  /** A label has no articles. */
  constructor(hasArticles: boolean) {
    this.#hasArticles = hasArticles
  }

  get #open(): Phrase | undefined {
    const last = this.#phrases.at(-1)
    return last?.particle === undefined ? last : undefined
  }

  get isEmpty(): boolean {
    return this.#phrases.length === 0
  }

  /** The clause so far is phrases that wait for their verb. */
  get isWaiting(): boolean {
    return this.#phrases.length > 0 && !this.#open
  }

  add(gloss: string, noun: Noun = {}): void {
    if (!gloss) return
    if (!this.#open) this.#phrases.push({ glosses: [] })
    const open = this.#open!
    open.glosses.push(gloss)
    open.takesArticle = noun.takesArticle
    open.isDetermined ||= noun.isDetermined
    open.place = noun.place
  }

  /** One that stands before a noun, and is no part of it. */
  addAdverb(gloss: string): void {
    if (this.#open) this.add(gloss)
    else this.#phrases.push({ glosses: [gloss], particle: '' })
  }

  changeLast(change: (gloss: string) => string): void {
    const glosses = this.#open?.glosses
    glosses?.push(change(glosses.pop() ?? ''))
  }

  /** For の. With a preposition, the words so far follow the next noun. A name or a pronoun owns it instead. */
  linkToNext(preposition?: string): void {
    const phrase = this.#phrases.at(-1)
    if (!phrase) return
    const last = phrase.glosses.at(-1) ?? ''
    const isOwner = this.#open && possessive(last) !== last
    if (isOwner) {
      this.changeLast(possessive)
      phrase.isDetermined = true
    } else if (phrase.preposition ?? preposition) {
      const after = this.#wordsOf({ ...phrase, particle: 'の', preposition: phrase.preposition ?? preposition })
      this.#phrases.splice(-1, 1, { glosses: [], after })
    }
  }

  /** For a noun such as 中, which is a preposition to the words before it. */
  placeBy(preposition: string): void {
    const phrase = this.#phrases.at(-1)
    if (phrase) phrase.preposition = preposition
  }

  /** In には and でも, the first particle says what the phrase is. */
  closePhrase(particle: string, preposition?: string): void {
    const phrase = this.#phrases.at(-1)
    if (!phrase) return
    if (!phrase.particle || !SUBJECT_PARTICLE.test(particle)) phrase.particle = particle
    phrase.preposition ??= preposition ?? (particle === 'で' ? phrase.place : undefined)
  }

  addVerb(predicate: Predicate): void {
    const words = this.#clause(this.#phrases.splice(0), predicate)
    this.endClause(predicate.opener ?? '', ...words, predicate.opener ? ',' : '')
  }

  /** For "is": the words since the last particle are what the subject is. Without a subject they stand alone. */
  addCopula(predicate: Predicate, alone: string): void {
    const complement = this.#open ? this.#phrases.splice(-1) : []
    const hasSubject = this.#phrases.some(isSubject)
    const said = complement.flatMap((phrase) => this.#wordsOf(phrase, hasSubject ? 'a' : ''))
    this.addVerb({ ...predicate, say: (person) => [hasSubject ? predicate.say(person) : alone, ...said].join(' ') })
  }

  /** For a verb that describes the next noun. With no words of its own it stands before that, as `participle`. */
  describeNext(predicate: Predicate, participle?: string): void {
    const own = this.#takeInner()
    // The noun is the one thing that the inner clause lacks, so with an object the subject is the outer verb's.
    if (own.some(({ particle }) => particle === 'を'))
      this.#phrases.push(...own.splice(0, own.findLastIndex(isSubject) + 1))
    if (own.length === 0 && participle) return this.add(participle)
    const say = (person: Person | undefined): string => predicate.say(person ?? 'one')
    this.#phrases.push({ glosses: [], after: ['that', ...this.#clause(own, { ...predicate, say })] })
  }

  /** For a clause that is the next verb's subject or object: "that he left", or without a subject `lead` and its verb. */
  addInner(predicate: Predicate, lead: string): void {
    const own = this.#takeInner()
    this.#phrases.push({ glosses: [own.some(isSubject) ? 'that' : lead, ...this.#clause(own, predicate)] })
  }

  endClause(...marks: string[]): void {
    this.#done.push(...this.#phrases.flatMap((phrase) => this.#wordsOf(phrase)), ...marks)
    this.#phrases = []
  }

  finish(): string {
    this.endClause()
    return this.#done
      .join(' ')
      .replace(/ +/g, ' ')
      .replace(/" ([^"]+) "/g, '“$1”')
      .replace(
        / (?=[,.!?:;)\]”]|%(?![\w.])|$)|(?<=[([“]) |(?<=\d[,.:]) (?=\d)|(?<=\d) (?=[/+-])|(?<=[/+-]) (?=\d)/g,
        '',
      )
      .replace(/^[, ]+|,(?=[,.!?]|$)|(?<=, (?:but|so|and)),|(?<= and),| and(?=[.!?]|$)/g, '')
  }

  /** A topic belongs to the sentence, and what follows it to the nearest verb. */
  #takeInner(): Phrase[] {
    return this.#phrases.splice(this.#phrases.findLastIndex(({ particle }) => particle === 'は') + 1)
  }

  #wordsOf(phrase: Phrase, article = phrase.particle === undefined && !phrase.after ? '' : 'the'): string[] {
    const { glosses, after = [], preposition = '', takesArticle, isDetermined } = phrase
    const words = (isObject(phrase) ? glosses.map(asObject) : glosses).join(' ')
    const hasArticle = this.#hasArticles && takesArticle && !isDetermined
    return [preposition, hasArticle ? withArticle(article, words) : words, ...after]
  }

  #clause(phrases: Phrase[], predicate: Predicate): string[] {
    const adverbs = phrases.at(-1)?.particle === undefined ? phrases.splice(-1) : []
    const objects = phrases.filter(isObject).sort((a, b) => Number(b.particle === 'を') - Number(a.particle === 'を'))
    for (const object of objects)
      if (object.particle === 'に') object.preposition ??= predicate.place(objects[0]?.particle === 'を')
    const leading = phrases.filter((phrase) => !isObject(phrase))
    const subject = leading.findLast(isSubject)
    const verb = predicate.say(subject && personOf(subject.glosses.join(' ')))
    const wordsOf = (each: readonly Phrase[]): string[] => each.flatMap((phrase) => this.#wordsOf(phrase))
    const isNews = predicate.isExistence && subject?.takesArticle && subject.particle !== 'は' && !subject.isDetermined
    if (!isNews) return [...wordsOf([...leading, ...adverbs]), verb, ...wordsOf(objects)]
    const others = [...leading.filter((phrase) => phrase !== subject), ...adverbs]
    const thing = this.#wordsOf(subject, verb.endsWith(' not') ? '' : 'a')
    return [...wordsOf(others), 'there', verb.replace(/ not$/, ' no'), ...thing, ...wordsOf(objects)]
  }
}
