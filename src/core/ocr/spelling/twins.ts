// Characters that a recogniser may take for one another without a doubt, since a few pixels or only size part them.
import type { Guess } from '../recognising/glyph.ts'

/** The chance of each kind of slip, whatever the recogniser says. */
const SLIP = { shape: 0.06, kanji: 0.3, shrunk: 0.04, enlarged: 0.008, jamo: 0.4 }

const SAME_SHAPE = [
  'カ力',
  'ロ口',
  'ニ二',
  'エ工',
  'タ夕',
  'ト卜',
  'ハ八',
  'ー一',
  'ー-',
  'Il',
  '十+',
  'へヘ',
  'べベ',
  'ぺペ',
  'りリ',
]
const SAME_BUT_SIZE = 'やゃ ゆゅ よょ つっ ヤャ ユュ ヨョ ツッ アァ イィ エェ オォ'.split(' ')
/** Letters of Hangul that small or blocky fonts draw alike: initials, vowels, then finals. */
const SAME_JAMO = 'ᄋᄆ ᄆᄇ ᄃᄐ ᄉᄌ ᄌᄎ ᄀᄏ ᄋᄒ ᄅᄃ ᅳᅩ ᅳᅮ ᅩᅮ ᅩᅭ ᅮᅲ ᅥᅧ ᅡᅣ ᅢᅦ ᅦᅨ ᅥᅵ ᅡᅵ ᅬᅴ ᆼᆷ ᆷᆸ ᆯᆸ ᆯᆷ ᆫᆯ ᆺᆻ'.split(
  ' ',
)

const partnersIn = (pairs: readonly string[], character: string): string[] =>
  pairs.flatMap((pair) => (pair.includes(character) ? [pair.replace(character, '')] : []))

export const haveSameShape = (a: string, b: string): boolean => partnersIn(SAME_SHAPE, a).includes(b)

/** Tesseract names no rivals, so a syllable that it doubts may be any that differs in one like letter. */
function nearSyllables({ character, chance }: Guess): Guess[] {
  const letters = Array.from(character.normalize('NFD'))
  return letters.flatMap((letter, i) =>
    partnersIn(SAME_JAMO, letter).map((other) => ({
      character: letters.with(i, other).join('').normalize('NFC'),
      chance: SLIP.jamo * (1.01 - chance) * ('ᄆᆷ'.includes(letter) ? 1 : 0.2),
    })),
  )
}

export function twinsOf(guess: Guess): Guess[] {
  const { character } = guess
  if (/[가-힣]/.test(character)) return nearSyllables(guess)
  const twins = [
    ...partnersIn(SAME_SHAPE, character).map((twin) => ({
      character: twin,
      chance: /\p{sc=Han}/u.test(twin) ? SLIP.kanji : SLIP.shape,
    })),
    // A small kana, which comes first in Unicode, is far more often read as large than the opposite.
    ...partnersIn(SAME_BUT_SIZE, character).map((twin) => ({
      character: twin,
      chance: twin < character ? SLIP.shrunk : SLIP.enlarged,
    })),
  ]
  return twins.map((twin) => ({ ...twin, chance: twin.chance * guess.chance }))
}
