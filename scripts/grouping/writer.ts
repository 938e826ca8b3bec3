// Words for generated screens, and the ways in which games break them into lines.
import { toKatakana } from 'wanakana'
import { usesSpaces } from '../../src/core/language/scripts.ts'
import { BUTTON } from '../../src/core/ocr/grouping/join-rows.ts'
import { menuWordsOf } from '../../src/core/ocr/grouping/menu-words.ts'
import { endsSentence } from '../../src/core/language/sentence-end.ts'
import { widthOfText } from '../../src/core/ocr/recognising/glyph-widths.ts'
import type { Dice } from '../language/dice.ts'
import { gameText, givenNames, isHeldOut, type TextLanguage } from '../language/game-text.ts'
import { openPhraser, type Phrase } from '../language/phrases.ts'

/** A space so wide that the reader gives the text on its two sides as two pieces. */
export const WIDE_SPACE = '\u3000'

export interface Stock {
  language: TextLanguage
  /** Shortest first. */
  sentences: string[]
  labels: string[]
  names: string[]
  commands: string[]
  /** Games in every language have English headings and labels. */
  english: string[]
  phrasesOf(text: string): Phrase[]
}

let english: string[] | undefined

export async function openStock(language: TextLanguage): Promise<Stock> {
  const { passages, labels } = gameText(language)
  const segmenters = {
    sentence: new Intl.Segmenter(language, { granularity: 'sentence' }),
    word: new Intl.Segmenter(language, { granularity: 'word' }),
  }
  const segments = (granularity: keyof typeof segmenters, text: string): string[] =>
    Array.from(segmenters[granularity].segment(text), ({ segment }) => segment)
  const sentences = passages
    .filter(isHeldOut)
    .flatMap((passage) => segments('sentence', passage.replace(/^["“]|["”]$/g, '')))
    .map((sentence) => sentence.trim())
    .filter((sentence) => endsSentence(sentence) && /\p{L}.*\p{L}/u.test(sentence) && widthOfText(sentence) < 60)
  const unseen = labels.filter(isHeldOut)
  const short = unseen.filter((label) => widthOfText(label) < 6.5 && !/[\d(（]/.test(label))
  const words = (text: string): string[] =>
    usesSpaces(language)
      ? text.split(/(?<= )/)
      : segments('word', text)
          .join('\n')
          .split(/\n(?!\p{P})/u)
  const split = language === 'ja' ? await openPhraser() : undefined
  const known = new Map<string, Phrase[]>()
  const given = language === 'ja' ? givenNames() : []
  return {
    language,
    sentences: sentences
      .map((text) => [widthOfText(text), text] as const)
      .sort(([a], [b]) => a - b)
      .map(([, text]) => text),
    // Menus have shorter labels than these catalogues, which list every item of a game.
    labels: [...unseen, ...short, ...short],
    commands: menuWordsOf(language),
    english: (english ??= gameText('en').labels.filter((label) => label.length < 18)),
    names: [...short, ...given, ...given.map((name) => toKatakana(name))],
    phrasesOf(text) {
      const phrases =
        known.get(text) ??
        split?.(text) ??
        words(text).map((word) => ({ written: word.replaceAll('\n', ''), kana: word }))
      known.set(text, phrases)
      return phrases
    },
  }
}

/** One game's habits of writing. */
export class Writer {
  readonly isSpaced: boolean
  readonly colon: string
  readonly #dice: Dice
  readonly #stock: Stock
  readonly #isKana: boolean
  readonly #space: string
  readonly #hasStops: boolean
  readonly #case: (text: string) => string
  readonly #isTitleCase: boolean
  readonly #commandShare: number
  /** How often a speaker hesitates. */
  readonly #pauses: number
  readonly #ellipsis: string

  constructor(stock: Stock, dice: Dice) {
    this.#dice = dice
    this.#stock = stock
    this.isSpaced = usesSpaces(stock.language)
    this.colon = this.isSpaced ? ': ' : '：'
    this.#isKana = stock.language === 'ja' && dice.chance(0.2)
    this.#space = dice.chance(0.7) ? WIDE_SPACE : ' '
    this.#hasStops = dice.chance(this.isSpaced ? 0.93 : this.#isKana ? 0.5 : 0.72)
    this.#case = dice.chance(0.15) ? (text) => text.toUpperCase() : (text) => text
    this.#isTitleCase = dice.chance(0.5)
    this.#pauses = dice.pick([0, 0, 0.1, 0.35])
    this.#ellipsis = this.isSpaced ? '...' : dice.pick(['…', '……'])
    this.#commandShare = dice.pick([0, 0, 0.15, 0.6])
  }

  label(): string {
    const { commands, labels } = this.#stock
    const label = this.#dice.pick(commands.length > 0 && this.#dice.chance(this.#commandShare) ? commands : labels)
    if (this.#isKana) return this.#stock.phrasesOf(label).reduce((text, { kana }) => text + kana, '')
    return this.#case(
      label.replace(this.#isTitleCase ? /(?<=^| )\p{Ll}/gu : /^\p{Ll}/u, (first) => first.toUpperCase()),
    )
  }

  /** A label of so many Chinese characters, in a language that has such. */
  shortLabel(length: number): string {
    const tried = this.#dice.some(40, 40, () =>
      length === 1 ? this.#dice.pick(this.#stock.labels).charAt(0) : this.label(),
    )
    return tried.find((label) => label.length === length && /^\p{sc=Han}+$/u.test(label)) ?? this.label()
  }

  english(): string {
    return this.#case(this.#dice.pick(this.#stock.english))
  }

  name(): string {
    return this.#case(this.#dice.pick(this.#stock.names).replace(/^\p{Ll}/u, (first) => first.toUpperCase()))
  }

  /** Such as "Me" or 先生: a speaker's name that a sentence could begin with. */
  commonName(): string {
    const [first = ''] = this.sentence(20)
    return /^(\p{sc=Han}{1,3}|[ァ-ー]{2,}|[^\P{L}ぁ-ー\p{sc=Han}]+)/u.exec(first)?.[0] ?? this.name()
  }

  /** A word or two, such as "Well..." or はい？ */
  remark(): string {
    const words = this.sentence(12)
      .slice(0, this.#dice.whole(1, 2))
      .join('')
      .replace(/[\p{P}\s]+$/u, '')
    return words + this.#dice.pick([this.#ellipsis, ...(this.isSpaced ? ['?', '!', '.'] : ['？', '！', '。'])])
  }

  number(): string {
    const [a, b] = [this.#dice.whole(0, 10 ** this.#dice.whole(1, 3)), this.#dice.whole(1, 99)]
    return this.#dice.pick([`${a}`, `${a}`, `${b}/${a}`, `+${b}`, `${b}%`, `×${b}`, `Lv.${b}`, `${a}G`])
  }

  /** The phrases of a sentence that is at most about `width` font sizes long. */
  sentence(width: number): string[] {
    const { sentences } = this.#stock
    let end = sentences.length
    while (end > 50 && widthOfText(sentences[end - 1]!) > width) end = Math.floor(0.9 * end)
    const phrases = this.#stock.phrasesOf(sentences[this.#dice.whole(0, end - 1)]!)
    const pause = (share: number): string => (this.#dice.chance(share * this.#pauses) ? this.#ellipsis : '')
    return phrases.map(({ written, kana }, i) => {
      const isLast = i === phrases.length - 1
      const said = pause(i === 0 ? 1 : 0.2) + this.#case(this.#isKana ? kana : written)
      const text = said.replace(/[。、，.,](?= ?$)/, (stop) => pause(1) || stop)
      const stopped = this.#hasStops ? text : text.replace(/[、，]$/, this.#space).replace(/[。.]$/, '')
      const isSpaced = this.#isKana && !isLast && /\p{L}$/u.test(stopped) && this.#dice.chance(0.75)
      return stopped + (isSpaced ? this.#space : '')
    })
  }

  /** A few sentences, with a line feed after each. */
  passage(width: number): string[] {
    const count = this.#dice.pick([1, 1, 1, 2, 2, 3])
    return this.#dice.some(count, count, () => [...this.sentence((1.2 * width) / count), '\n']).flat()
  }

  /** A sentence with a button in the place of one of its nouns. */
  instruction(width: number): string {
    const phrases = this.sentence(width)
    const noun = this.#stock.language === 'ja' ? /^[^ぁ-ゖ\p{P}]+(?=[をでとがはに])/u : /^\p{L}+/u
    const places = [...phrases.keys()].filter((i) => i > 0 && noun.test(phrases[i]!))
    const place = this.#dice.pick(places)
    return phrases.map((phrase, i) => (i === place ? phrase.replace(noun, BUTTON) : phrase)).join('')
  }

  /** As a program wraps: as late as it can. */
  wrapped(phrases: readonly string[], width: number): string[] {
    const atStops = this.#dice.chance(0.25)
    const parts = phrases.flatMap((phrase) => {
      if (phrase === '\n') return atStops ? [phrase] : [this.isSpaced ? ' ' : this.#hasStops ? '' : this.#space]
      return this.isSpaced ? [phrase] : phrase.split(/(?![、。！？」…，])/)
    })
    return fill(parts, () => width)
  }

  /** As a writer breaks lines: between phrases, gladly at a comma, and not always near the edge. */
  broken(phrases: readonly string[], width: number): string[] {
    const parts = phrases.flatMap((phrase, i) => {
      if (phrase === '\n') return this.#dice.chance(0.85) ? [phrase] : [this.isSpaced ? ' ' : this.#space]
      if (phrase.startsWith('…') && i > 0 && this.#dice.chance(0.6)) return ['\n', phrase]
      return /[、，,…]\s?$/.test(phrase) && i > 0 && this.#dice.chance(0.5) ? [phrase, '\n'] : [phrase]
    })
    return fill(parts, () => width * this.#dice.between(0.6, 1.05))
  }

  /** A label on two lines. */
  halves(): string[] {
    for (;;) {
      const parts = this.#stock.phrasesOf(this.#dice.pick(this.#stock.labels)).map(({ written }) => written)
      const words =
        parts.length > 1 ? parts : parts.join('').split(/(?<=[ァ-ー])(?=\p{sc=Han})|(?<=\p{sc=Han})(?=[ァ-ー])/u)
      if (words.length < 2) continue
      const lines = [words.slice(0, words.length / 2), words.slice(words.length / 2)].map((half) =>
        half.join('').trim(),
      )
      if (lines.every(Boolean)) return lines.map(this.#case)
    }
  }
}

function fill(parts: readonly string[], nextWidth: () => number): string[] {
  const lines = ['']
  let width = nextWidth()
  for (const part of parts) {
    if (part === '\n' || widthOfText(lines.at(-1) + part.trimEnd()) > width) {
      lines.push('')
      width = nextWidth()
    }
    if (part !== '\n') lines[lines.length - 1] += part
  }
  return lines.map((line) => line.trim()).filter(Boolean)
}
