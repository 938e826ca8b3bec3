// How a speaker's name is spelled: on the name plate, and wherever the dialogue mentions it.
import { z } from 'zod'
import { scriptOf } from '../../core/language/scripts.ts'
import { termFinder, type FindTerms } from '../../core/translation/find-terms.ts'
import { hasLetters } from '../../core/translation/normalise.ts'
import { isSameName, type CastMember } from '../../core/translation/story.ts'
import type { LanguagePair, Translation } from '../../core/translation/translation.ts'
import { describedSpeaker, isEverydayWord, kanaSpeaker } from '../dictionary/lone-words.ts'
import { parseJson } from '../storage/stored-file.ts'
import { isLanguageModel, takesCries } from './registry.ts'
import type { SentenceEngine } from './sentence-engine.ts'
import type { Task } from './task.ts'
import { digest } from './stores/digest.ts'
import type { TranslationMemory } from './stores/memory.ts'

const MOST_NAMES = 200
/** An answer of more words than this is a sentence that the model made up. */
const MOST_WORDS = 4

const castSchema = z.array(
  z.object({ source: z.string(), target: z.string(), translator: z.string(), isProper: z.boolean() }),
)
type Member = z.infer<typeof castSchema>[number]

/** Without a model: kana are romanised, and in English a title is looked up. */
async function byRule(
  speaker: string,
  { from, to }: LanguagePair,
  mayDescribe: boolean,
): Promise<Translation | undefined> {
  if (from !== 'ja' || scriptOf(to) !== 'Latn') return undefined
  const text = (await kanaSpeaker(speaker, to)) ?? (mayDescribe && to === 'en' && (await describedSpeaker(speaker)))
  return text ? { text, translator: 'terms' } : undefined
}

async function byModel(speaker: string, engine: SentenceEngine, task: Task): Promise<Translation | undefined> {
  const [answer] = await engine.translate([speaker], { ...task, story: undefined, isLabel: true, isFresh: false })
  const text = answer?.text.replace(/(?<!\.)[.。]$/, '') ?? ''
  const isName = !answer?.warning && hasLetters(text) && text.split(' ').length <= MOST_WORDS
  return isName ? { text, translator: engine.id } : byRule(speaker, task, true)
}

/** "Me" or "Merchant" is a word that a sentence must be free to put in its own way. */
const isEverydayIn = async (language: string, speaker: string): Promise<boolean> =>
  language === 'ja' && (await isEverydayWord(speaker))

/**
 * The speakers of one game. A name is spelled as the player has edited it. Otherwise a model's first spelling is kept, and
 * given to it as a term from then on.
 */
export class Cast {
  readonly #memory: TranslationMemory
  readonly #key: string
  readonly #from: string
  #members: Member[] = []
  #stored?: string
  #find: FindTerms = () => []
  #edited: readonly CastMember[] = []
  #findEdited: FindTerms = () => []

  constructor(memory: TranslationMemory, game: string, { from, to }: LanguagePair) {
    this.#from = from
    this.#memory = memory
    this.#key = digest('cast', game, from, to)
  }

  /** Asking the memory also keeps the cast from being the oldest thing in it. */
  async refresh(edited: readonly CastMember[] = []): Promise<void> {
    const stored = await this.#memory.get(this.#key)
    if (stored !== this.#stored) this.#take(castSchema.safeParse(parseJson(stored ?? '')).data ?? [], stored)
    if (JSON.stringify(edited) === JSON.stringify(this.#edited)) return
    const isEveryday = await Promise.all(edited.map(({ source }) => isEverydayIn(this.#from, source)))
    this.#findEdited = termFinder(edited.filter((_, index) => !isEveryday[index]))
    this.#edited = edited
  }

  get edited(): readonly CastMember[] {
    return this.#edited
  }

  editedAs(speaker: string): CastMember | undefined {
    return this.#edited.find(({ source }) => isSameName(source, speaker))
  }

  /** The player's spellings, which hold for every translator. */
  readonly findEdited: FindTerms = (text) => this.#findEdited(text)
  /** A language model's own. */
  readonly findNames: FindTerms = (text) => this.#find(text)

  async nameOf(speaker: string, engine: SentenceEngine, task: Task): Promise<Translation | undefined> {
    if (!isLanguageModel(engine.id)) return byRule(speaker, task, !takesCries(engine.id))
    const known = this.#members.find(({ source }) => source === speaker)
    if (known) return { text: known.target, translator: known.translator }
    const name = await byModel(speaker, engine, task)
    if (!name) return undefined
    const isProper = speaker.length > 1 && !(await isEverydayIn(task.from, speaker))
    const others = this.#members.filter(({ source }) => source !== speaker).slice(1 - MOST_NAMES)
    const members = [...others, { source: speaker, target: name.text, translator: name.translator, isProper }]
    this.#take(members, JSON.stringify(members))
    this.#memory.set(this.#key, JSON.stringify(members))
    return name
  }

  #take(members: Member[], stored: string | undefined): void {
    this.#members = members
    this.#stored = stored
    this.#find = termFinder(members.filter(({ isProper }) => isProper))
  }
}
