// What generated screens say.
import { Dice } from '../../scripts/language/dice.ts'
import { gameText, isHeldOut } from '../../scripts/language/game-text.ts'
import { pickWeighted, type Weighted } from '../course/sources.ts'
import { dictionaryStocks, excerpt, gameStocks, type Stock } from '../course/texts.ts'
import type { Typeface } from './typefaces.ts'

/** Text in one language. Lengths are in full-width characters. */
export interface Voice {
  isJapanese: boolean
  sentence(length: number): string
  label(length: number): string
  figure(): string
}

export type FindVoice = (face: Typeface, dice: Dice) => Voice

const FIGURES = '# # # #/# #G Lv# Lv.# HP MP ×# +# -# #% #:# #円 EXP No.# (#) #.# Ⅱ Ⅲ Ⅳ'.split(' ')
const ENDINGS = ['。', '！', '？', '…', '……', '」', '！！', '！？', '～', '・・・', '♪', '――', '：', '』', '】', '）']
const OPENINGS = ['「', '「', '『', '【', '（', '＊「', '…', '・']

const range = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i))

/** `kanji` are those that must all be learned, however rare they are in the texts. `isForFinder` adds other languages. */
export async function openVoices(kanji: readonly string[], isForFinder: boolean): Promise<FindVoice> {
  const seeded = new Dice(2)
  const seen = (pieces: readonly string[]): string[] => pieces.filter((piece) => !isHeldOut(piece))
  const strung = (kind: Stock['kind'], letters: readonly string[], after: string): Stock => ({
    kind,
    pieces: seeded.some(40_000, 40_000, () => seeded.some(1, 5, () => seeded.pick(letters)).join('') + after),
  })
  const alphabetic = (language: 'ko' | 'ru'): Stock => ({
    kind: language === 'ko' ? 'chinese' : 'latin',
    pieces: gameText(language).passages.map((passage) => `${passage} `),
  })
  const real = [...dictionaryStocks(), ...(await gameStocks())].map(({ kind, pieces }) => ({
    kind,
    pieces: seen(pieces),
  }))
  const weigh = (weight: number, kind: Stock['kind']): [number, Stock][] =>
    real.filter((stock) => stock.kind === kind).map((stock) => [weight, stock])
  const foreign = isForFinder ? 1 : 0
  /** By a character that a face must have for them. */
  const stocks: Record<string, Weighted<Stock>> = {
    駅: [...weigh(7, 'japanese'), [isForFinder ? 1 : 4, strung('japanese', kanji, '')]],
    ぬ: weigh(2, 'kana'),
    ネ: weigh(2, 'katakana'),
    ﾈ: weigh(0.5, 'katakana'),
    A: weigh(isForFinder ? 1.5 : 0.3, 'latin'),
    这: weigh(0.2 + 3 * foreign, 'chinese'),
    한: isForFinder ? [[10, alphabetic('ko')]] : [],
    Ж: isForFinder ? [[1, alphabetic('ru')]] : [],
    ก: [[9 * foreign, strung('latin', range(0xe01, 0xe2e), '')]],
    ب: [[9 * foreign, strung('latin', [...range(0xfe8f, 0xfef4)], ' ')]],
    א: [[3 * foreign, strung('latin', range(0x5d0, 0x5ea), ' ')]],
  }
  return (face, dice) => {
    const choices = Object.entries(stocks).flatMap(([mark, some]) =>
      face.shapeOf(mark) && !(face.isKanaOnly && /[駅这한]/.test(mark)) ? some : [],
    )
    const stock = pickWeighted(choices, dice) ?? stocks.A![0]![1]
    const isJapanese = stock.kind !== 'latin' && stock.kind !== 'chinese'
    const figure = (): string => dice.pick(FIGURES).replaceAll('#', () => `${dice.whole(0, 10 ** dice.whole(1, 4))}`)
    const sometimes = (share: number, signs: readonly string[]): string =>
      isJapanese && dice.chance(share) ? dice.pick(signs) : ''
    return {
      isJapanese,
      figure,
      sentence(length) {
        const inset = dice.chance(0.12) && length > 5 ? figure() + excerpt(stock, 3, dice) : ''
        const words = excerpt(stock, Math.max(1, length - inset.length), dice) + inset
        return sometimes(0.12, OPENINGS) + words + sometimes(0.3, ENDINGS)
      },
      label: (length) => excerpt(stock, length, dice).replace(/^[\p{P}ー]+|[、。]/gu, ''),
    }
  }
}
