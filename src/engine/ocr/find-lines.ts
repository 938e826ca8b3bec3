import { clusters } from '../../core/clusters.ts'
import type { Frame } from '../../core/frame.ts'
import {
  area,
  centre,
  containsPoint,
  inflate,
  intersection,
  overlapArea,
  union,
  wholeBox,
  type Box,
  type Size,
} from '../../core/geometry.ts'
import { directionOf, gapX, shareRow, thickness, toFlow } from '../../core/ocr/flow.ts'
import { checkLineCount } from '../../core/ocr/limits.ts'
import type { Region } from '../../core/ocr/text-map.ts'
import { median } from '../../core/statistics.ts'
import type { Detector } from './detector.ts'

/** A console frame is looked at twice its size. Text grows with the screen, though not as fast, so the view grows slowly. */
const CONSOLE = { side: 256, zoom: 2 }
const VIEW_GROWTH = 0.24
/** A strip is never shrunk below this height, since it may hold two lines. */
const MIN_VIEW_SIDE = 40
/** This bounds the memory of one look. */
const MAX_VIEW_PIXELS = 1_000_000
/** Line heights in the detector's view: it is at its best round the middle one. */
const HEIGHT = { least: 11.5, best: 20, most: 64 }
const MIN_SOLIDITY = 0.68
const LIKELY_TEXT = 0.72

const affordable = (zoom: number, part: Size): number => Math.min(zoom, Math.sqrt(MAX_VIEW_PIXELS / area(part)))

export function firstZoom(frame: Size): number {
  const [long, short] = [Math.max(frame.width, frame.height), Math.min(frame.width, frame.height)]
  const bySize = CONSOLE.zoom * (CONSOLE.side / long) ** (1 - VIEW_GROWTH)
  return affordable(Math.min(CONSOLE.zoom, Math.max(bySize, MIN_VIEW_SIDE / short)), frame)
}

/** The zoom that would show a region better, if it was seen badly. */
function betterZoom({ box, score, solidity }: Region, zoom: number): number | undefined {
  const height = thickness(box)
  const isLong = Math.max(box.width, box.height) > 2.5 * height
  if (score < LIKELY_TEXT) return undefined
  if (isLong && solidity < MIN_SOLIDITY) return 1.5 * zoom
  if (isLong && height * zoom < HEIGHT.least && zoom < 1) return HEIGHT.best / height
  return height * zoom > HEIGHT.most ? (1.5 * HEIGHT.best) / height : undefined
}

/** Joins the pieces of a line that the detector saw as touching, or nearly so. */
function joinPieces(regions: readonly Region[]): Region[] {
  const touch = ({ box: a }: Region, { box: b }: Region): boolean => {
    const direction = directionOf(area(a) > area(b) ? a : b)
    const [first, second] = [toFlow(a, direction), toFlow(b, direction)]
    const isInside = overlapArea(a, b) > 0.8 * Math.min(area(a), area(b))
    return shareRow(first, second) && (isInside || gapX(first, second) < 0.15 * first.height)
  }
  return clusters(regions, touch).map((pieces) => ({
    box: union(pieces.map(({ box }) => box)),
    score: Math.max(...pieces.map(({ score }) => score)),
    solidity: Math.min(...pieces.map(({ solidity }) => solidity)),
  }))
}

/** Looks at the whole frame coarsely, then again at each part whose text was too small, too large or run together. */
export async function findLines(detector: Detector, frame: Frame): Promise<Region[]> {
  const zoom = firstZoom(frame)
  let regions = await detector.find(frame, wholeBox(frame), zoom)
  checkLineCount(regions.length)
  const wishes = regions.flatMap((region) => {
    const wanted = betterZoom(region, zoom)
    const reach = Math.min(thickness(region.box), HEIGHT.best / zoom)
    return wanted ? [{ zoom: wanted, part: inflate(region.box, 3 * reach, 2 * reach) }] : []
  })
  const alike = (a: (typeof wishes)[number], b: typeof a): boolean =>
    a.zoom > zoom === b.zoom > zoom && overlapArea(a.part, b.part) > 0
  for (const group of clusters(wishes, alike)) {
    const part = intersection(union(group.map((wish) => wish.part)), wholeBox(frame))
    if (!part) continue
    const closer = await detector.find(frame, part, affordable(median(group.map((wish) => wish.zoom)), part))
    regions = replaceWithin(part, regions, closer, frame)
  }
  checkLineCount(regions.length)
  return joinPieces(regions)
}

/** The closer look wins, except for lines that run out of the part that it saw. */
function replaceWithin(part: Box, regions: readonly Region[], closer: readonly Region[], frame: Size): Region[] {
  const isWithin = ({ box }: Region): boolean => overlapArea(box, part) > 0.98 * overlapArea(box, wholeBox(frame))
  const covers = (a: Region, b: Region): boolean =>
    containsPoint(a.box, centre(b.box)) || containsPoint(b.box, centre(a.box))
  const kept = regions.filter((region) => !isWithin(region) || !closer.some((other) => covers(region, other)))
  return [...kept, ...closer.filter((region) => !kept.some((other) => covers(other, region)))]
}
