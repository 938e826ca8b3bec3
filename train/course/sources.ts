import type { Dice } from '../../scripts/language/dice.ts'
import { sum } from '../../src/core/maths/statistics.ts'
import { drawLine, type LabelledLine } from '../drawing/draw-line.ts'
import type { Face } from '../fonts/font.ts'
import { excerpt, type Stock, type TextKind } from './texts.ts'

/** Gives another line at each call. */
export type Source = (dice: Dice) => Promise<LabelledLine>

export type Weighted<T> = readonly (readonly [weight: number, item: T])[]

export function pickWeighted<T>(choices: Weighted<T>, dice: Dice): T | undefined {
  let left = dice.between(0, sum(choices.map(([weight]) => weight)))
  return choices.find(([weight]) => (left -= weight) < 0)?.[1]
}

export const mixed =
  (sources: Weighted<Source>): Source =>
  (dice) =>
    pickWeighted(sources, dice)!(dice)

/** How often each kind of text is drawn, in a font that has one of the characters that mark it. */
const KINDS: Record<Exclude<TextKind, 'own'>, { weight: number; marks: string }> = {
  japanese: { weight: 4, marks: '駅' },
  kana: { weight: 4, marks: 'ぬ' },
  katakana: { weight: 3, marks: 'ネﾈ' },
  latin: { weight: 1.2, marks: 'AＡ' },
  chinese: { weight: 3, marks: '这' },
}
const OWN_WEIGHT = 30

export function weightIn(face: Face, { kind, pieces }: Stock): number {
  const { weight, marks } = kind === 'own' ? { weight: OWN_WEIGHT, marks: pieces.slice(0, 20).join('') } : KINDS[kind]
  return pieces.length > 0 && Array.from(marks).some((mark) => face.shapeOf(mark)) ? weight : 0
}

/** Short lines teach as much for each character as long ones, and give more variety for the time. */
const anyLength = (dice: Dice): number => (dice.chance(0.1) ? dice.pick([1, 2, 3, 14, 18]) : dice.whole(4, 10))
const MAX_TRIES = 100

/** Lines from `stocks`, each in the face that `faceOf` makes for it. */
export function drawn(faceOf: (dice: Dice) => Face, stocks: readonly Stock[]): Source {
  return async (dice) => {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const face = faceOf(dice)
      const stock = pickWeighted(
        stocks.map((each) => [weightIn(face, each), each]),
        dice,
      )
      const line = stock && (await drawLine(excerpt(stock, anyLength(dice), dice), face, dice))
      if (line) return line
    }
    throw new Error('The font has almost none of the characters of the text.')
  }
}
