// On a screen full of labels the speech is read first, and the labels afterwards. Only the boxes are known by then.
import { clusters } from '../maths/clusters.ts'
import { directionOf, gapX, gapY, lengthInLines, thickness, toFlow } from '../maths/flow.ts'
import { area, overlapArea, type Box } from '../maths/geometry.ts'
import { sum } from '../maths/statistics.ts'

/** So many lines are read in one go. Lines that stand together are never parted, so a turn may have more. */
const TURN_LINES = { speech: 8, labels: 16 }
// In line heights.
/** A label is seldom this long. */
const LONG_LINE = 7
/** Lines that are further apart than this are never one block. */
const TOGETHER = { along: 2.5, across: 1.2 }
/** A name, or the short last row of a speech, may stand a little further away. */
const BESIDE = { along: 4, across: 2.5, lines: 2 }

function isNear(a: Box, b: Box, { along, across }: typeof TOGETHER): boolean {
  const direction = directionOf(lengthInLines(a) > lengthInLines(b) ? a : b)
  const [first, second, size] = [toFlow(a, direction), toFlow(b, direction), Math.min(thickness(a), thickness(b))]
  return gapX(first, second) < along * size && gapY(first, second) < across * size
}

/** How much a group of lines looks like a speech. 0 for labels. */
function speechScore(group: readonly Box[], speechPlaces: readonly Box[]): number {
  const inPlace = group.filter((line) => speechPlaces.some((place) => overlapArea(place, line) > area(line) / 2))
  const long = group.filter((line) => lengthInLines(line) >= LONG_LINE)
  const score = (lines: readonly Box[]): number => (3 * lines.length >= group.length ? sum(lines.map(area)) : 0)
  return score(long) + 4 * score(inPlace)
}

function packed<Line>(groups: readonly Line[][], most: number): Line[][] {
  const turns: Line[][] = []
  for (const group of groups) {
    const last = turns.at(-1)
    if (last && last.length + group.length <= most) last.push(...group)
    else turns.push([...group])
  }
  return turns
}

export interface Turns<Line> {
  /** What looks like the speech, with its speaker. All the lines, if they are few. */
  first: Line[]
  later: Line[][]
}

/** `speechPlaces` are where speeches have stood before. */
export function readingTurns<Line extends Box>(lines: readonly Line[], speechPlaces: readonly Box[]): Turns<Line> {
  if (lines.length <= TURN_LINES.labels) return { first: [...lines], later: [] }
  const groups = clusters(lines, (a, b) => isNear(a, b, TOGETHER))
  const likely = groups
    .map((group) => ({ group, score: speechScore(group, speechPlaces) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ group }) => group)
  const [speech = []] = packed(likely, TURN_LINES.speech)
  const isFirst = (group: readonly Line[]): boolean =>
    speech.includes(group[0]!) ||
    (group.length <= BESIDE.lines && group.some((line) => speech.some((row) => isNear(line, row, BESIDE))))
  const labels = groups.filter((group) => !isFirst(group))
  return { first: groups.filter(isFirst).flat(), later: packed(labels, TURN_LINES.labels) }
}
