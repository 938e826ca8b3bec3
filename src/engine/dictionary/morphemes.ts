import { hasKanji, toHiragana } from '../../core/translation/kana.ts'
import type { Span } from '../../core/translation/sentences.ts'
import { COMMON_WORDS } from './common-words.ts'
import type { Kuromoji, Lattice, LatticeNode } from './kuromoji.ts'
import type { FindLines } from './sorted-lines.ts'

export interface Morpheme extends Span {
  surface: string
  /** The usual spelling of `surface`: in kanji, where the text has kana for them. */
  spelling: string
  base: string
  /** Of `surface`, in hiragana. */
  reading: string
  /** IPADIC's word classes from broad to narrow, such as `名詞,固有名詞,人名`. */
  kind: string
  inflection: string
}

export type Analyse = (text: string) => Morpheme[]

const LONGEST_READING = 10

/** Added to a word's cost when it is taken to be spelled out in kana, by length: short ones turn up by chance. */
const SPELLED_OUT_COSTS = [5500, 2500, 1000]
/** A writer who uses kanji seldom spells a word out. */
const MIXED_TEXT_COST = 4500
/** IPADIC learned its costs from newspapers, and so hears 機関 and 議会 where games say everyday words. */
const EVERYDAY_BONUS = 2500

/** kuromoji's time grows with the square of the length, so it is given a phrase at a time. */
const PHRASE = /[^、。!?\n]{1,100}[、。!?]?|[^]/gu
const INDIVISIBLE = /(?<!\d)%[\d.$]*[a-z]+|[A-Za-z\d\p{No}]+(?:[.,:/'×-][A-Za-z\d\p{No}]+)*|[\u{10000}-\u{10FFFF}]/gu

/** Offers every common word and name by its reading too. kuromoji's grammar then splits kana-only text as it would kanji. */
function addSpelledOutWords(
  lattice: Lattice,
  phrase: string,
  mixedCost: number,
  kuromoji: Kuromoji,
  findReading: FindLines,
): void {
  const characters = Array.from(phrase)
  const { dictionary } = kuromoji.token_info_dictionary

  characters.forEach((_, start) => {
    let reading = ''
    for (const character of characters.slice(start, start + LONGEST_READING)) {
      if (!/[ぁ-ゖ]/.test(character)) break
      reading += character
      for (const line of findReading(reading)) {
        const [, id, base = ''] = line.split('\t')
        const name = Number(id)
        const extra =
          mixedCost + (SPELLED_OUT_COSTS[reading.length - 1] ?? 0) - (COMMON_WORDS.has(base) ? EVERYDAY_BONUS : 0)
        lattice.append({
          name,
          type: 'KNOWN',
          start_pos: start + 1,
          length: reading.length,
          left_id: dictionary.getShort(name),
          right_id: dictionary.getShort(name + 2),
          cost: dictionary.getShort(name + 4) + extra,
          surface_form: reading,
          shortest_cost: Number.MAX_VALUE,
        })
      }
    }
  })
}

function describe(node: LatticeNode, start: number, surface: string, kuromoji: Kuromoji): Morpheme {
  const isKnown = node.type === 'KNOWN'
  const features = (isKnown ? kuromoji.token_info_dictionary : kuromoji.unknown_dictionary).getFeatures(node.name)
  const [spelling = surface, , , , , , inflection = '', base = surface, reading = surface] = isKnown
    ? features.split(',')
    : []
  const kind = /[\p{L}\p{N}]/u.test(surface) ? features.split(',').slice(1, 4).join() : '記号'
  return { start, end: start + surface.length, surface, spelling, base, reading: toHiragana(reading), kind, inflection }
}

/** Puts numbers, Latin words and surrogate pairs together again, as kuromoji cuts them up. */
function rejoin(morphemes: readonly Morpheme[], text: string): Morpheme[] {
  const isInside = new Uint8Array(text.length)
  for (const { index, 0: run } of text.matchAll(INDIVISIBLE)) isInside.fill(1, index + 1, index + run.length)
  const joined: Morpheme[] = []
  for (const morpheme of morphemes) {
    const start = (isInside[morpheme.start] ? joined.pop()?.start : undefined) ?? morpheme.start
    const surface = text.slice(start, morpheme.end)
    const whole = { start, surface, spelling: surface, base: surface, reading: surface, kind: '名詞' }
    joined.push(start === morpheme.start ? morpheme : { ...morpheme, ...whole })
  }
  return joined
}

/** いった is "went" or "said", and 行った is "went" or "carried out". IPADIC often picks wrongly for dialogue. */
function settleHomophone(morpheme: Morpheme, previous?: Morpheme): Morpheme {
  if (morpheme.surface === '行っ') return { ...morpheme, base: '行く', reading: 'いっ' }
  const isQuoting = morpheme.surface === 'いっ' && /^(?:と|って|[そこ]う)$/.test(previous?.surface ?? '')
  return isQuoting ? { ...morpheme, base: '言う', spelling: '言っ' } : morpheme
}

export function analyser(kuromoji: Kuromoji, findReading: FindLines): Analyse {
  return (text) => {
    const mixedCost = hasKanji(text) ? MIXED_TEXT_COST : 0
    const morphemes = Array.from(text.matchAll(PHRASE)).flatMap(({ 0: phrase, index }) => {
      // kuromoji miscounts characters beyond 16 bits, and its lexicon has none. Old games spell じゃ as ぢゃ.
      const readable = phrase.replace(/[\uD800-\uDFFF\0]/g, '〓').replaceAll('ぢゃ', 'じゃ')
      const lattice = kuromoji.getLattice(readable)
      addSpelledOutWords(lattice, readable, mixedCost, kuromoji, findReading)
      return kuromoji.viterbi_searcher.search(lattice).map((node) => {
        const start = node.start_pos - 1
        return describe(node, index + start, phrase.slice(start, start + node.length), kuromoji)
      })
    })
    return rejoin(morphemes, text).map((morpheme, index, all) =>
      settleHomophone(morpheme, all[index - (all[index - 1]?.surface === ' ' ? 2 : 1)]),
    )
  }
}
