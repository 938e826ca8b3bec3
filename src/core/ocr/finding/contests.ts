// Two networks find lines. Ours parts rows that touch, and PP-OCR's is the better one at large and ornate text. Our lines
// are read first. Where they leave a doubt, PP-OCR's lines in that place are read too, and the better reading stays.
import { clusters } from '../../maths/clusters.ts'
import { directionOf, toFlow } from '../../maths/flow.ts'
import { area, centre, containsPoint, intersection, overlapArea, type Box } from '../../maths/geometry.ts'
import { sum } from '../../maths/statistics.ts'
import type { LineBox } from '../reader.ts'
import { confidenceOf, isSpace, type BoxReading, type Glyph } from '../recognising/glyph.ts'

const SAME_PLACE = 0.35
const SURE = 0.9
/** In a rival's heights: how much longer it may be than the lines and signs in its place, and how much lower. */
const SLACK = { along: 0.7, across: 0.7 }
/** A glyph below this chance counts against its reading. */
const EVEN_CHANCE = 0.6
/** What each line costs its side, so that a whole line beats its own pieces. */
const LINE_COST = 0.15
const HEAD_START = 0.1

const sharePlace = ({ letters: a }: LineBox, { letters: b }: LineBox): boolean =>
  overlapArea(a, b) > SAME_PLACE * Math.min(area(a), area(b))
const isRival = ({ contests }: LineBox): boolean => contests > 0
const contestsOf = <T extends { box: LineBox }>(lines: readonly T[]): T[][] =>
  clusters(lines, ({ box: a }, { box: b }) => isRival(a) !== isRival(b) && sharePlace(a, b))
const worthOf = ({ glyphs }: BoxReading): number =>
  Math.max(0, sum(glyphs.map((glyph) => (isSpace(glyph) ? 0 : glyph.chance - EVEN_CHANCE))))

/** Our lines, and those of PP-OCR's that stand alone. A line that both networks saw gets a higher score. */
export function withRivals(ours: readonly LineBox[], theirs: readonly LineBox[]): LineBox[] {
  const inPlaceOf = (line: LineBox, others: readonly LineBox[]) => others.filter((other) => sharePlace(line, other))
  const confirmed = (line: LineBox, others: readonly LineBox[]): LineBox => {
    const doubt = 1 - Math.max(0, ...inPlaceOf(line, others).map(({ score }) => score))
    return { ...line, score: 1 - (1 - line.score) * doubt }
  }
  const rivals = theirs.map((line) => ({ ...confirmed(line, ours), contests: inPlaceOf(line, ours).length }))
  const alone = rivals.filter((line) => !isRival(line))
  return [...ours.map((line) => ({ ...confirmed(line, theirs), rivals: inPlaceOf(line, rivals) })), ...alone]
}

function raisesDoubt(rival: LineBox, readings: readonly BoxReading[]): boolean {
  const there = readings.filter(({ box }) => sharePlace(box, rival))
  // The caller has left a line out, since it knows its text already.
  if (there.length < rival.contests) return false
  const along = (box: Box): Box => toFlow(box, directionOf(rival))
  const { width, height } = along(rival.letters)
  const parts = [...there, ...rival.signs].flatMap(({ box }) => intersection(box, rival.letters) ?? [])
  const isUnsure = ({ box, glyphs }: BoxReading): boolean =>
    confidenceOf(glyphs) < SURE || along(box.letters).height - height > SLACK.across * height
  const unfilled = width - sum(parts.map((part) => along(part).width))
  return unfilled > SLACK.along * height || there.length > 1 || there.some(isUnsure)
}

/** The rivals that must be read, since `readings` do not account for their place. */
export function rivalsToRead(readings: readonly BoxReading[]): LineBox[] {
  const rivals = new Map(readings.flatMap(({ box }) => box.rivals).map((box) => [`${box.x} ${box.y}`, { box }]))
  return contestsOf([...readings, ...rivals.values()])
    .map((lines) => lines.map(({ box }) => box).filter(isRival))
    .flatMap((side) => (side.some((rival) => raisesDoubt(rival, readings)) ? side : []))
}

function winnersIn(contest: readonly BoxReading[]): BoxReading[] {
  const [ours, theirs] = [contest.filter(({ box }) => !isRival(box)), contest.filter(({ box }) => isRival(box))]
  const worth = (side: BoxReading[]): number =>
    sum(side.map((line) => Math.max(0, worthOf(withoutRepeats(line, side)) - LINE_COST)))
  const isUpset = worth(theirs) > worth(ours) + HEAD_START
  const [won, lost] = isUpset ? [theirs, ours] : [ours, theirs]
  // A winner that says nothing does not hold its place.
  const isFree = ({ box }: BoxReading): boolean => !won.some((line) => worthOf(line) > 0 && sharePlace(box, line.box))
  return [...won, ...lost.filter((line) => worthOf(line) > 0 && isFree(line))]
}

/** Where two lines overlap, the glyphs there are those of the better one. */
function withoutRepeats(line: BoxReading, all: readonly BoxReading[]): BoxReading {
  const direction = directionOf(line.box)
  const row = toFlow(line.box, direction)
  const better = all.filter((other) => overlapArea(other.box, line.box) > 0 && worthOf(other) > worthOf(line))
  const isRepeat = ({ at }: Glyph): boolean =>
    better.some(({ box }) =>
      containsPoint(toFlow(box.letters, direction), { ...centre(row), x: row.x + at * row.width }),
    )
  return { ...line, glyphs: line.glyphs.filter((glyph) => !isRepeat(glyph)) }
}

export function winnersOf(readings: readonly BoxReading[]): BoxReading[] {
  const winners = contestsOf(readings).flatMap(winnersIn)
  return winners.map((line) => withoutRepeats(line, winners))
}
