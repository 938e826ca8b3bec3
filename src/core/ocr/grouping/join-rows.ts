// Which pieces of a row make one line. A pause, a word space or a button may lie inside a sentence, or between items.
import { isRightToLeft, usesSpaces } from '../../language/scripts.ts'
import { centre, union } from '../../maths/geometry.ts'
import { best, mean, median, sum } from '../../maths/statistics.ts'
import { gapX, gapY, ratio, toFlow } from '../../maths/flow.ts'
import type { SourceLanguage } from '../recognising/glyphs-to-pieces.ts'
import { chainsOf, splitChain } from './chains.ts'
import type { Evidence } from './judge.ts'
import { isStackedOn, linesUp, lookEvidence } from './look-evidence.ts'
import { isMenuWord } from './menu-words.ts'
import * as cues from './sentence-cues.ts'
import type { Surveyed } from './survey.ts'
import { wordEvidence } from './word-evidence.ts'

/** It holds a button's place in a line's text until the button has been read. */
export const BUTTON = '\ufffc'
/** In line heights. */
const MAX_GAP = 2.6
const MAX_WORD_SPACE = 1

export interface Row extends Surveyed {
  /** One for each `BUTTON` in its text. */
  buttons: Surveyed['box'][]
}

const gapOf = (a: Surveyed, b: Surveyed): number => gapX(a.flow, b.flow) / Math.max(a.flow.height, b.flow.height)
const badgeBetween = (a: Surveyed, b: Surveyed): Surveyed['box'] | undefined => a.badges.after ?? b.badges.before

/** The pieces that stand side by side, in the order of reading. */
export function rowChains(pieces: readonly Surveyed[], language: string): Surveyed[][] {
  const sign = isRightToLeft(language) ? -1 : 1
  const follows = ({ flow: a }: Surveyed, { flow: b }: Surveyed): boolean =>
    sign * (centre(b).x - centre(a).x) > 0 &&
    -gapY(a, b) > 0.65 * Math.min(a.height, b.height) &&
    ratio(a.height, b.height) < 1.7 &&
    gapX(a, b) < MAX_GAP * Math.max(a.height, b.height)
  const areApart = (a: Surveyed, b: Surveyed): boolean =>
    (a.text.endsWith(']') && b.text.startsWith('[')) ||
    (usesSpaces(language) && !badgeBetween(a, b) && gapOf(a, b) > MAX_WORD_SPACE)
  return chainsOf(pieces, follows, gapOf).flatMap((chain) =>
    splitChain(chain, (i) => !areApart(chain[i - 1]!, chain[i]!)),
  )
}

/** About the gap before `chain[index]`. `pieces` are all those on the screen. */
export function gapEvidence(
  chain: readonly Surveyed[],
  index: number,
  pieces: readonly Surveyed[],
  source: SourceLanguage,
): Evidence {
  const [a, b] = [chain[index - 1]!, chain[index]!]
  const gaps = chain.slice(1).map((piece, i) => gapOf(chain[i]!, piece))
  const isNeighbour = (other: Surveyed, own: Surveyed): boolean => isStackedOn(other, own) || isStackedOn(own, other)
  const around = pieces.filter((other) => !chain.includes(other) && gapY(other.flow, b.flow) < 1.5 * b.flow.height)
  const near = around.filter((other) => gapX(other.flow, union(chain.map(({ flow }) => flow))) < 0)
  const spanning = around.filter((other) => isNeighbour(other, a) && isNeighbour(other, b))
  const hasBadge = badgeBetween(a, b) !== undefined
  return {
    ...wordEvidence(a.text, b.text, source),
    ...lookEvidence(a, b),
    gap: gapOf(a, b),
    gapAgainstRow: gapOf(a, b) - median(gaps),
    offLevel: (3 * Math.abs(centre(a.flow).y - centre(b.flow).y)) / a.flow.height,
    pieces: Math.log(chain.length - 1),
    hasBadge,
    rowStartsWithBadge: chain[0]?.badges.before !== undefined,
    clingsToBadge: hasBadge && cues.followsButton(b.text),
    leadsToBadge: hasBadge && cues.leadsToButton(a.text),
    rowIsProse: chain.some(({ text }) => cues.isProse(text)),
    rowEndsSentence: cues.endsSentence(chain.at(-1)!.text),
    rowParticles: mean(chain.map(({ text }) => Number(cues.endsInParticle(text)))),
    rowMenuWords: mean(chain.map(({ text }) => Number(isMenuWord(text)))),
    spanned: spanning.length > 0,
    spannedByProse: spanning.some(({ text }) => cues.isProse(text)),
    nearProse: near.some(({ text }) => cues.isProse(text)),
    inColumn: Math.min(2, around.filter((other) => linesUp(other, b)).length),
  }
}

function glueOf(before: string, after: string, language: string): string {
  const isSpreadLabel = /^[^\p{ASCII}]$/u.test(before) && /^[^\p{ASCII}]$/u.test(after)
  const hasPause = /[、。」』…]$/.test(before) || /^[「『（…、。]/.test(after)
  return !usesSpaces(language) && (isSpreadLabel || hasPause) ? '' : ' '
}

export function rowOf(pieces: readonly Surveyed[], language: string): Row {
  const [first, last] = [pieces[0]!, pieces.at(-1)!]
  // At the end of a line, a button belongs to the sentence only if the words need it. Otherwise it is a key hint's.
  const badges = [
    cues.followsButton(first.text) ? first.badges.before : undefined,
    ...pieces.slice(1).map((piece, i) => badgeBetween(pieces[i]!, piece)),
    cues.leadsToButton(last.text) ? last.badges.after : undefined,
  ]
  const button = usesSpaces(language) ? ` ${BUTTON} ` : BUTTON
  const parts = badges.map((badge, i) => {
    const [before, after] = [pieces[i - 1]?.text ?? '', pieces[i]?.text ?? '']
    return (badge ? button : glueOf(before, after, language)) + after
  })
  const buttons = badges.filter((badge) => badge !== undefined)
  const box = union([...pieces.map((piece) => piece.box), ...buttons])
  const lengths = pieces.map(({ text }) => text.length)
  const along = toFlow(box, first.direction)
  const across = union(pieces.map(({ flow }) => flow))
  return {
    ...(best(pieces, ({ text }) => text.length) ?? first),
    text: parts.join('').trim(),
    box,
    flow: { ...across, x: along.x, width: along.width },
    confidence: sum(pieces.map(({ confidence }, i) => confidence * lengths[i]!)) / sum(lengths),
    isMarked: first.isMarked && !badges[0],
    buttons,
  }
}

export function joinRows(
  pieces: readonly Surveyed[],
  source: SourceLanguage,
  joins: (evidence: Evidence) => boolean,
): Row[] {
  return rowChains(pieces, source.language)
    .flatMap((chain) => splitChain(chain, (index) => joins(gapEvidence(chain, index, pieces, source))))
    .map((parts) => rowOf(parts, source.language))
}
