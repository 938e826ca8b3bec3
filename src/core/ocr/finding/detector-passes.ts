// The detector is at its best on lines about 20 pixels high. These rules choose the scales that give it such lines.
import { clusters } from '../../maths/clusters.ts'
import {
  area,
  clamp,
  inflate,
  intersection,
  overlapArea,
  roundOut,
  union,
  wholeBox,
  type Box,
  type Size,
} from '../../maths/geometry.ts'
import { median, sum } from '../../maths/statistics.ts'
import { cropFrame, type Frame } from '../../picture/frame.ts'
import { levelsOf, type Levels } from '../../picture/stretch-contrast.ts'
import { lengthInLines, ratio, thickness } from '../../maths/flow.ts'
import type { Region, Trace } from './text-map.ts'

/** A part of the frame, and how much it is enlarged for the detector. */
export interface View {
  part: Box
  zoom: number
  /** Those of its text, if they are known. Its contrast is then raised even if something bright stands beside the text. */
  levels?: Levels
}

/** A console frame is doubled. Text grows with the screen, though not as fast, so the view grows slowly. */
const CONSOLE = { side: 256, zoom: 2 }
const VIEW_GROWTH = 0.24
/** A game in a window on a 4K desktop has text as small as on any other screen. */
const MIN_ZOOM = 1 / 3
/** A long, low picture is a crop round a few lines, whose text is as large as on the whole screen that it came from. */
const STRIP = { aspect: 2.5, zoom: 0.43, height: 96 }
/** A strip is never shrunk below this height, since it may hold two lines. */
const MIN_VIEW_SIDE = 40
/** This bounds the memory of one pass. */
const MAX_VIEW_PIXELS = 1_000_000
/** Line heights in the detector's view. */
const HEIGHT = { least: 14, best: 22, dim: 28, most: 35 }
const MIN_SOLIDITY = 0.62
const LIKELY_TEXT = 0.72
const SURE_TEXT = 0.85
const CLOSER = 1.7
/** Traces are followed up, strongest first, with a share of the first pass's work. A small crop still gets enough for a line. */
const TRACE_BUDGET = { share: 0.3, leastPixels: 90_000 }
/** In line heights. */
const LIST_REACH = { along: 4, across: 4 }
/** A line whose levels span less than this is dim. */
const DIM_LEVELS = 110
const MIN_TRACE_STRENGTH = 3
/** In the detector's view: the best thickness of a line's core, and the margin that padding adds to a view. */
const [BEST_CORE, VIEW_PADDING] = [12, 28]

const viewOf = (part: Box, zoom: number): View => ({
  part,
  zoom: Math.min(zoom, Math.sqrt(MAX_VIEW_PIXELS / area(part))),
})

const zoomForScreen = ({ width, height }: Size): number =>
  CONSOLE.zoom * (CONSOLE.side / Math.max(width, height)) ** (1 - VIEW_GROWTH)

export function firstView({ cutFrom, ...frame }: Size & { cutFrom?: Size }): View {
  const [long, short] = [Math.max(frame.width, frame.height), Math.min(frame.width, frame.height)]
  const bySize = zoomForScreen(frame)
  const asScreen = Math.max(STRIP.zoom, cutFrom ? zoomForScreen(cutFrom) : 0)
  const byShape = long > STRIP.aspect * short ? Math.max(asScreen, STRIP.height / short) : Infinity
  return viewOf(
    wholeBox(frame),
    Math.min(CONSOLE.zoom, Math.max(Math.min(bySize, byShape), MIN_ZOOM, MIN_VIEW_SIDE / short)),
  )
}

/** A cheaper first pass, where lines of this height are expected. It shrinks no more than a whole screen is shrunk. */
export function expectantView(first: View, lineHeight: number): View | undefined {
  const zoom = Math.max(HEIGHT.best / lineHeight, STRIP.zoom)
  return zoom < first.zoom ? viewOf(first.part, zoom) : undefined
}

export const isSureLine = ({ box, score, slant }: Region): boolean =>
  !slant && score > SURE_TEXT && lengthInLines(box) > 1.5

/**
 * Another pass over much of the frame, if the first was at the wrong scale. Large text is looked at from further away,
 * which is cheap. If a shrunken frame showed no text, the third where subtitles stand is looked at more closely.
 */
export function wideView(regions: readonly Region[], { part, zoom }: View): View | undefined {
  const sure = regions.filter(isSureLine)
  if (sure.length === 0) {
    if (regions.some(({ slant, score }) => slant && score > SURE_TEXT)) return undefined
    const foot = { ...part, y: (2 * part.height) / 3, height: part.height / 3 }
    return zoom < 0.6 && foot.height * zoom > 2 * MIN_VIEW_SIDE ? viewOf(foot, CLOSER * zoom) : undefined
  }
  const large = sure.filter(({ box }) => thickness(box) * zoom > HEIGHT.most)
  const amount = (some: Region[]): number => sum(some.map(({ box }) => lengthInLines(box)))
  if (amount(large) < amount(sure) / 3) return undefined
  return viewOf(part, HEIGHT.best / median(large.map(({ box }) => thickness(box))))
}

/** Closer passes over the parts whose lines were too small to place well, or ran together. */
export function closeViews(regions: readonly Region[], { part: whole, zoom }: View): View[] {
  const doubtful = regions.filter((region) => {
    const { box, score, solidity } = region
    const isTiny = thickness(box) * zoom < HEIGHT.least && zoom < 1
    const isTangled = solidity < MIN_SOLIDITY && thickness(box) * zoom < 2 * HEIGHT.most
    return (
      region.zoom === zoom && !region.slant && score > LIKELY_TEXT && lengthInLines(box) > 2.5 && (isTiny || isTangled)
    )
  })
  const reach = HEIGHT.least / zoom
  const parts = doubtful.map(({ box }) => inflate(box, 3 * reach, 2 * reach))
  return clusters(parts, (a, b) => overlapArea(a, b) > 0).flatMap((group) => {
    const part = intersection(union(group), whole)
    return part ? [viewOf(part, CLOSER * zoom)] : []
  })
}

/** Closer passes over the places where the first saw a trace of text, but no likely line. */
export function traceViews(traces: readonly Trace[], regions: readonly Region[], first: View): View[] {
  const likely = regions.filter(({ score }) => score > LIKELY_TEXT)
  const isExplained = ({ box }: Trace): boolean =>
    sum(likely.map((line) => overlapArea(line.box, box))) > 0.7 * area(box)
  const reach = HEIGHT.least / first.zoom
  const around = ({ box }: Trace): Box => inflate(box, 2 * reach, reach)
  const open = traces.filter((trace) => thickness(trace.box) * first.zoom < HEIGHT.most && !isExplained(trace))
  const leads = clusters(open, (a, b) => overlapArea(around(a), around(b)) > 0).flatMap((group) => {
    const part = intersection(union(group.map(around)), first.part)
    const strength = sum(group.map((trace) => trace.strength))
    if (!part || strength < MIN_TRACE_STRENGTH) return []
    const core = median(group.map(({ box }) => thickness(box)))
    const zoom = clamp(BEST_CORE / core, first.zoom, Math.max(first.zoom, Math.min(2 * first.zoom, CONSOLE.zoom)))
    const cost = (part.width * zoom + VIEW_PADDING) * (part.height * zoom + VIEW_PADDING)
    return [{ view: { part, zoom }, strength, cost }]
  })
  let budget = Math.max(TRACE_BUDGET.leastPixels, TRACE_BUDGET.share * area(first.part) * first.zoom ** 2)
  return leads
    .sort((a, b) => b.strength - a.strength)
    .flatMap(({ view, cost }) => {
      if (cost > budget) return []
      budget -= cost
      return [view]
    })
}

/** Dim lines are seldom alone, and are found only in part. These closer, brighter passes look for the whole of each list. */
export function listViews(regions: readonly Region[], first: View, frame: Frame): View[] {
  const dim = regions.flatMap(({ box, slant, score }) => {
    const inside =
      !slant && lengthInLines(box) > 1.5 && box.width > box.height && intersection(roundOut(box), first.part)
    const levels = inside && levelsOf(cropFrame(frame, inside))
    return levels && levels.high - levels.low < DIM_LEVELS ? [{ box, score, ...levels }] : []
  })
  const reachOf = ({ box }: { box: Box }): Box =>
    inflate(box, LIST_REACH.along * box.height, LIST_REACH.across * box.height)
  return clusters(dim, (a, b) => overlapArea(reachOf(a), b.box) > 0).flatMap((lines) => {
    const isList = lines.length > 1 && lines.some(({ score }) => score > LIKELY_TEXT)
    const part = isList && intersection(union(lines.map(reachOf)), first.part)
    const zoom = Math.min(HEIGHT.dim / median(lines.map(({ box }) => box.height)), CONSOLE.zoom)
    const levels = { low: median(lines.map(({ low }) => low)), high: median(lines.map(({ high }) => high)) }
    return part ? [{ ...viewOf(part, zoom), levels }] : []
  })
}

/** How far a region's box can be trusted. */
function qualityOf({ box, score, solidity, zoom, slant }: Region): number {
  const misfit = Math.log(ratio(thickness({ ...box, ...slant }) * zoom, HEIGHT.best))
  return score * Math.min(1, solidity / 0.75) * (1 - 0.15 * misfit)
}

/** Of two passes over one line, the better is kept. What only one of them saw is kept too. */
export function mergePasses(earlier: readonly Region[], later: readonly Region[], view: View, frame: Size): Region[] {
  // A blob far thicker than a line is scenery that the line runs over, and no rival to it.
  const rivals = (line: Box, other: Box): boolean => thickness(other) < 3 * thickness(line)
  const isCutOff = ({ box }: Region): boolean =>
    earlier.some(
      (other) =>
        rivals(box, other.box) &&
        overlapArea(box, other.box) > 0.5 * area(box) &&
        overlapArea(other.box, view.part) < 0.98 * overlapArea(other.box, wholeBox(frame)),
    )
  // At a dim line's levels, brighter ones lose their shapes. So such a pass only adds to what is sure.
  const isKnown = ({ box }: Region): boolean =>
    view.levels !== undefined &&
    earlier.some((other) => other.score > SURE_TEXT && overlapArea(other.box, box) > 0.7 * area(box))
  const news = later.filter((each) => !isCutOff(each) && !isKnown(each))
  const kept: Region[] = []
  for (const region of [...earlier, ...news].sort((a, b) => qualityOf(b) - qualityOf(a))) {
    const isEarlier = earlier.includes(region)
    const better = kept.filter((other) => earlier.includes(other) !== isEarlier && rivals(region.box, other.box))
    const covered = sum(better.map(({ box }) => overlapArea(box, region.box))) / area(region.box)
    if (covered < (region.solidity < MIN_SOLIDITY ? 0.3 : 0.7)) kept.push(region)
  }
  return kept
}
