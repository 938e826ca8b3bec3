// Lines that stand one under another, and what speaks for and against each being the next line of one text.
import { isRightToLeft, usesSpaces } from '../../language/scripts.ts'
import { centre, right, union } from '../../maths/geometry.ts'
import { mean } from '../../maths/statistics.ts'
import { gapX, gapY, ratio, shareRow } from '../../maths/flow.ts'
import { widthOfText } from '../recognising/glyph-widths.ts'
import type { SourceLanguage } from '../recognising/glyphs-to-pieces.ts'
import { chainsOf } from './chains.ts'
import { BUTTON, type Row } from './join-rows.ts'
import type { Evidence } from './judge.ts'
import { colourStep, isStackedOn, lookEvidence } from './look-evidence.ts'
import { isMenuWord } from './menu-words.ts'
import * as cues from './sentence-cues.ts'
import { isNumber } from './translatable.ts'
import { wordEvidence } from './word-evidence.ts'

export interface Surroundings extends SourceLanguage {
  /** Every line on the screen. */
  rows: readonly Row[]
  isRuled: (upper: Row, lower: Row) => boolean
}

const MAX_SIZE_RATIO = 2
/** The lines this many places from a break are its context. */
const CONTEXT = 4

const pitchOf = (upper: Row, lower: Row): number => centre(lower.flow).y - centre(upper.flow).y

export function stacksOf({ rows }: Surroundings): Row[][] {
  const isSkipped = (a: Row, b: Row): boolean => rows.some((row) => isStackedOn(a, row) && isStackedOn(row, b))
  const follows = (a: Row, b: Row): boolean =>
    isStackedOn(a, b) && ratio(a.flow.height, b.flow.height) < MAX_SIZE_RATIO && !isSkipped(a, b)
  const offset = ({ flow: a }: Row, { flow: b }: Row): number =>
    Math.min(Math.abs(a.x - b.x), Math.abs(centre(a).x - centre(b).x))
  return chainsOf(rows, follows, (a, b) => gapY(a.flow, b.flow) + offset(a, b) / 4)
}

function spacing(stack: readonly Row[], index: number, language: string): Evidence {
  const [before, upper, lower, after] = [stack[index - 2], stack[index - 1]!, stack[index]!, stack[index + 1]]
  const [a, b] = [upper.flow, lower.flow]
  const [pitch, size] = [pitchOf(upper, lower), Math.max(upper.fontSize, lower.fontSize)]
  const [starts, ends] = isRightToLeft(language) ? [right(a) - right(b), a.x - b.x] : [b.x - a.x, right(b) - right(a)]
  const against = (other: number | undefined): number => (other ? 4 * Math.log(pitch / other) : 0)
  const offset = (pixels: number): number => Math.log(1 + Math.abs(pixels) / size)
  return {
    pitch: 2 * (pitch / size - 1.5),
    gap: (2 * gapY(a, b)) / Math.min(a.height, b.height),
    isFirst: !before,
    isLast: !after,
    pitchAgainstLast: against(before && pitchOf(before, upper)),
    pitchAgainstNext: against(after && pitchOf(lower, after)),
    indent: Math.sign(starts) * offset(starts),
    startsApart: offset(starts),
    middlesApart: offset(centre(a).x - centre(b).x),
    longer: Math.sign(ends) * offset(ends),
    inkReturns: before ? colourStep(upper.ink, lower.ink) - colourStep(before.ink, lower.ink) : 0,
    inkWillReturn: after ? colourStep(upper.ink, lower.ink) - colourStep(upper.ink, after.ink) : 0,
    nextCannotStart: !!after && cues.cannotStart(after.text),
    nextStartsWithParticle: !!after && cues.followsButton(after.text),
  }
}

/** A line that wrapped by itself is so full that the next word would not have fitted. */
function fullness(near: readonly Row[], upper: Row, lower: Row, language: string): Evidence {
  const nextWord = widthOfText(usesSpaces(language) ? (lower.text.split(' ')[0] ?? '') : lower.text.slice(0, 1))
  const { width } = union(near.map(({ flow }) => flow))
  const slack = Math.max(0, (width - upper.flow.width) / upper.fontSize - nextWord)
  return { slack: Math.log(1 + slack), share: upper.flow.width / width }
}

/** Rows that repeat a pattern are a list. */
function repetition(near: readonly Row[], upper: Row, lower: Row, { rows }: Surroundings): Evidence {
  const share = (test: (row: Row) => boolean): number => mean(near.map((row) => Number(test(row))))
  const hasValue = (row: Row): boolean =>
    rows.some(
      ({ text, flow }) =>
        isNumber(text) && flow.x > row.flow.x && shareRow(flow, row.flow) && gapX(flow, row.flow) < 12 * flow.height,
    )
  const onward = near.slice(near.indexOf(lower))
  const end = onward.findIndex(({ text }) => cues.endsSentence(text))
  return {
    lines: Math.log(near.length / 2),
    oneMarked: near.filter((row) => row.isMarked).length === 1,
    shareMarked: share((row) => row.isMarked),
    shareBullets: share(({ text }) => cues.startsItem(text)),
    shareNamed: share(({ text }) => cues.isNamed(text)),
    shareEnded: share(({ text }) => cues.endsSentence(text)),
    shareProse: share(({ text }) => cues.isProse(text)),
    shareMenuWords: share(({ text }) => isMenuWord(text)),
    shareDigits: share(({ text }) => /\d/.test(text)),
    sentenceEnds: end < 0 ? 0 : 1 / (1 + end / 2),
    bracketOpen: cues.leavesBracketOpen(near.slice(0, near.indexOf(lower)).reduce((all, { text }) => all + text, '')),
    valueBefore: hasValue(upper),
    valueAfter: hasValue(lower),
  }
}

/** About the break before `stack[index]`. */
export function breakEvidence(stack: readonly Row[], index: number, surroundings: Surroundings): Evidence {
  const [upper, lower] = [stack[index - 1]!, stack[index]!]
  const near = stack.slice(Math.max(0, index - CONTEXT), index + CONTEXT)
  const wordsOf = ({ text }: Row): string => text.replaceAll(BUTTON, 'A')
  return {
    ...wordEvidence(wordsOf(upper), wordsOf(lower), surroundings),
    ...lookEvidence(upper, lower),
    ...spacing(stack, index, surroundings.language),
    ...fullness(near, upper, lower, surroundings.language),
    ...repetition(near, upper, lower, surroundings),
    ruled: surroundings.isRuled(upper, lower),
  }
}
