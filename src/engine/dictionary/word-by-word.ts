import { capitalise } from '../../core/translation/normalise.ts'
import { westernMarks } from '../../core/translation/passage.ts'
import { wordList } from '../../core/translation/word-list.ts'
import { glossWord } from './gloss-word.ts'
import type { JapaneseWord } from './words.ts'

const POSSESSIVES = wordList('I=my; you=your; he=his; she=her; we=our; they=their; who=whose; oneself=own')
const PLURALS = wordList('I=we; he=they; she=they; you=you; person=people; child=children; man=men; woman=women')
/** Particles are dropped, but for the few whose loss would change what is said. These go before their phrase. */
const PREPOSITIONS = wordList('へ=to; から=from; まで=until; より=than; だけ しか=only; について=about; として=as')
/** And these after their clause. */
const CONJUNCTIONS = wordList('が けど けれど けれども のに=but; から ので=so; ながら=meanwhile; し=and')
const HONORIFICS = /^(?:さん|さま|様|くん|君|ちゃん|どの|殿|氏)$/

/** Words that stay together when the verb moves, and the particle that closed them. */
interface Phrase {
  glosses: string[]
  particle?: string
}

/** Collects one clause at a time, since its verb comes last in Japanese and reads better before its objects. */
class Line {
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

  closePhrase(particle: string): void {
    const phrase = this.#open ?? this.#phrases.at(-1)
    if (!phrase) return
    phrase.particle = particle
    const preposition = PREPOSITIONS.get(particle)
    if (preposition) phrase.glosses.unshift(preposition)
  }

  addVerb(gloss: string): void {
    const adverbs = this.#open ? this.#phrases.splice(-1) : []
    const objects = this.#phrases.splice(
      this.#phrases.findLastIndex(({ particle = '' }) => !/^[をにへと]$/.test(particle)) + 1,
    )
    objects.sort((a, b) => Number(b.particle === 'を') - Number(a.particle === 'を'))
    const [, condition = '', verb = ''] = /^(if )?(.*)$/.exec(gloss) ?? []
    this.#phrases = [{ glosses: [condition] }, ...this.#phrases, ...adverbs, { glosses: [verb] }, ...objects]
    this.endClause()
  }

  endClause(...marks: string[]): void {
    this.#done.push(...this.#phrases.flatMap((phrase) => phrase.glosses), ...marks)
    this.#phrases = []
  }

  finish(): string {
    this.endClause()
    return this.#done.filter(Boolean).join(' ')
  }
}

function addParticle(line: Line, { surface, kind }: JapaneseWord, previous?: JapaneseWord, next?: JapaneseWord): void {
  const conjunction = kind.includes('接続助詞') ? CONJUNCTIONS.get(surface) : undefined
  const isLast = !next || next.kind === '記号'
  const forbids =
    surface === 'な' &&
    kind.includes('終助詞') &&
    previous?.inflection === '基本形' &&
    previous.kind.startsWith('動詞') &&
    previous.endings.length === 0 &&
    next?.surface === '!'
  if (conjunction) line.endClause(',', conjunction)
  else if (forbids) line.endClause(',', "don't")
  else if (surface === 'の' && !isLast) line.changeLast((gloss) => POSSESSIVES.get(gloss) ?? gloss)
  else if (kind.includes('並立助詞')) line.add(surface === 'か' ? 'or' : /^[とや]$/.test(surface) ? 'and' : '')
  else if (!kind.includes('副詞化')) line.closePhrase(surface)
}

function addWord(line: Line, word: JapaneseWord, previous?: JapaneseWord, next?: JapaneseWord): void {
  const { surface, base, kind } = word
  const isSuffix = kind.includes('接尾')
  if (kind === '記号') line.endClause(westernMarks(surface))
  else if (kind.startsWith('助詞')) addParticle(line, word, previous, next)
  else if (kind.startsWith('助動詞'))
    line.add(/^(?:ない|ぬ|ん)$/.test(base) ? 'not' : base === 'らしい' ? 'apparently' : '')
  else if (isSuffix && /^(?:たち|達|ら|ども)$/.test(base))
    line.changeLast((gloss) => PLURALS.get(gloss) ?? (/^[a-z]/.test(gloss) ? `${gloss}s` : `${gloss} and co.`))
  else if (isSuffix && HONORIFICS.test(base)) return
  else if (kind.includes('助動詞語幹')) line.add(next?.surface === 'に' || next?.surface === 'な' ? '' : 'seemingly')
  else if (/非自立|^接頭詞/.test(kind) && /^[のんおご御]$/.test(base)) return
  else if (kind.startsWith('動詞') || (word.endings.length > 0 && kind.startsWith('名詞')))
    line.addVerb(glossWord(word))
  else line.add(glossWord(word))
}

/** One sentence in dictionary forms, with its punctuation. */
export function wordByWord(words: readonly JapaneseWord[]): string {
  const line = new Line()
  const spoken = words.filter((word) => word.surface.trim())
  spoken.forEach((word, index) => addWord(line, word, spoken[index - 1], spoken[index + 1]))
  const text = line
    .finish()
    .replace(/ (?=[,.!?:;%)\]”])|(?<=[([“]) |(?<=\d[,.:]) (?=\d)|(?<=\d) (?=[/+-])|(?<=[/+-]) (?=\d)/g, '')
    .replace(/^[, ]+|,(?=[,.!?])|(?<=, (?:but|so|and)),/g, '')
  return capitalise(text)
}
