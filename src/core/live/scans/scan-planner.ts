import { area, intersection, union, wholeBox, type Box, type Size } from '../../maths/geometry.ts'
import { best } from '../../maths/statistics.ts'
import { neighbourhoodsOf } from '../changes/neighbourhoods.ts'
import type { Change } from '../changes/tile.ts'
import { arrivalsOf, hasPassed, hasStopped, inOrder, paceOf, SAMPLE_MS } from '../changes/timing.ts'
import { isSensitiveAt, reachOf, rowsOf, type Track } from '../tracks/track.ts'

/** Changes this near each other, in pixels, are read together. Words are further apart than rows. */
const NEIGHBOURHOOD = { width: 96, height: 48 }
/** A change that never stops is read anyway after this long. One as low as a dialogue box may be typing for longer. */
const PATIENCE_MS = { tall: 1000, low: 4000 }
const LOW_TILES = 20
/** After so many recent scans that found nothing new, the next has to wait. What looks like rows of text gets more. */
const MISSES = { free: { text: 8, large: 2, small: 2 }, memoryMs: 3000, coolDownMs: 1000 }
/** News in fewer tiles than this is at most a character or two, and far more often a pointer, an icon or a digit. */
const FEW_TILES = 6
/** So few characters are usually the first of many. */
const START = { glyphs: 2.5, waitMs: 2 * SAMPLE_MS }
/** Until a line has had this many arrivals, the last message is the better guide to its pace. */
const PACE_ARRIVALS = 4
/** A single tile that nothing has joined in this time is noise. */
const SPECK_MS = 600
/** Motion is searched for text that never holds quite still: often for a while after that has paid, else seldom. */
const SWEEP = { rollingMs: 1000, oftenMs: 2000, seldomMs: 6000, paidMs: 30_000 }
/** With this many tiles in motion, specks turn up all over the picture. */
const BUSY_TILES = 100
/** Past this many separate places, one scan at them all is cheaper. */
const MAX_PLACES = 4

/** A part of the frame that is worth reading now. */
export interface Plan {
  box: Box
  news: Change[]
  /**
   * `still`: it has stopped changing. `overdue`: it never stopped. `sweep`: nothing held still at all.
   * `speck`: it is too small to be text, and needs only to be marked as read.
   */
  reason: 'still' | 'overdue' | 'sweep' | 'speck'
}

export interface Outlook {
  changes: readonly Change[]
  tracks: readonly Track[]
  /** The pace at which the last message was typed. */
  usualPace: number
  /** Where speeches stand or have stood. What changes there is read first, and by itself. */
  speechPlaces: readonly Box[]
  size: Size
  tileSize: number
  now: number
}

const isLow = (box: Box, tileSize: number): boolean => box.height <= LOW_TILES * tileSize
const isSmall = ({ news }: Plan): boolean => news.length < FEW_TILES

function promiseOf(plan: Plan, tileSize: number): keyof typeof MISSES.free {
  const letters = plan.news.filter((change) => change.lettered).map(({ box }) => box)
  if (letters.length >= FEW_TILES && isLow(union(letters), tileSize)) return 'text'
  return isSmall(plan) ? 'small' : 'large'
}

function planFor(members: readonly Change[], outlook: Outlook, isBusy: boolean): Plan | undefined {
  const { tracks, usualPace, tileSize, now } = outlook
  const news = members.filter((change) => change.kind === 'news')
  // Scenery leaves specks like these by chance, unless they add to a line. The sweep sees to them.
  const isLoose = ({ box, overScenery }: Change): boolean =>
    (overScenery || isBusy) &&
    !tracks.some((track) => isSensitiveAt(track, box) || (!overScenery && intersection(rowsOf(track.block), box)))
  if (news.length < FEW_TILES && news.every(isLoose)) return undefined
  const box = union(news.map((change) => change.box))
  const own = arrivalsOf(news)
  const earlier = tracks.filter((track) => track.state !== 'settled' && intersection(reachOf(track.block), box))
  const arrivals = inOrder([...own, ...earlier.flatMap((track) => track.arrivals)])
  const isStart =
    earlier.length === 0 && Math.max(box.width, box.height) < START.glyphs * Math.min(box.width, box.height)
  const pace = Math.max(paceOf(arrivals), arrivals.length < PACE_ARRIVALS ? usualPace : 0, isStart ? START.waitMs : 0)
  const last = own.at(-1)!
  const isSpeck = news.length === 1 && !tracks.some((track) => isSensitiveAt(track, box))
  if (isSpeck) return hasPassed(SPECK_MS, last, now) ? { box, news, reason: 'speck' } : undefined
  if (hasPassed(pace, last, now) && hasStopped(members, last, now)) return { box, news, reason: 'still' }
  const patience = PATIENCE_MS[isLow(box, tileSize) ? 'low' : 'tall']
  // A change that has only just begun may well stop.
  const hasJustBegun = members.filter((change) => change.arriving).length > news.length
  return hasPassed(patience, own[0]!, now) && !hasJustBegun ? { box, news, reason: 'overdue' } : undefined
}

const beingWritten = ({ changes, now }: Outlook): Change[] =>
  changes.filter((change) => change.kind === 'news' && now - change.at <= 3 * SAMPLE_MS)

function sweep(outlook: Outlook, scannedAt: number, paidAt: number): Plan | undefined {
  const { changes, tracks, now } = outlook
  // A sweep would keep the reader from a line that is being written.
  const writing = beingWritten(outlook)
  const usual = now - paidAt < SWEEP.paidMs ? SWEEP.oftenMs : SWEEP.seldomMs
  const interval = tracks.some(({ presence }) => presence.isMoving) ? SWEEP.rollingMs : usual
  const wait = writing.length >= FEW_TILES ? interval + SWEEP.oftenMs : interval
  if (!changes.some(({ kind }) => kind === 'churn') || !hasPassed(wait, scannedAt, now)) return undefined
  return { box: union(changes.map(({ box }) => box)), news: [], reason: 'sweep' }
}

/** The largest plan, with every other that costs little more to read along with it. */
function combine(plans: readonly Plan[]): Plan | undefined {
  const largest = best(plans, ({ box }) => area(box))
  if (!largest) return undefined
  const isCheap = ({ box }: Plan): boolean => area(union([box, largest.box])) <= 2 * (area(box) + area(largest.box))
  const chosen = plans.length > MAX_PLACES ? plans : plans.filter(isCheap)
  return { ...largest, box: union(chosen.map(({ box }) => box)), news: chosen.flatMap(({ news }) => news) }
}

/** Decides where OCR is worth its cost, and holds back while it keeps finding nothing. */
export class ScanPlanner {
  #scannedAt: number | undefined
  #sweepPaidAt = -Infinity
  #misses: { time: number; small: boolean }[] = []

  /** `doubts` are blocks to read again, news or not. */
  next(outlook: Outlook, doubts: readonly Box[], isSpeechOnly: boolean): Plan | undefined {
    const { changes, speechPlaces, size, tileSize, now } = outlook
    if (this.#scannedAt === undefined) {
      // At the start every edge is unread, so noise would pass for writing, and there is nothing to wait for.
      const news = changes.filter((change) => change.kind === 'news')
      return news.length > 0 || changes.some(({ kind }) => kind === 'churn')
        ? { box: wholeBox(size), news, reason: 'still' }
        : undefined
    }
    this.#misses = this.#misses.filter(({ time }) => now - time < MISSES.memoryMs)
    const isAffordable = (plan: Plan): boolean => {
      const misses = this.#misses.filter(({ small }) => isSmall(plan) || !small)
      if (plan.reason === 'still' && misses.length < MISSES.free[promiseOf(plan, tileSize)]) return true
      return misses.every(({ time }) => now - time >= MISSES.coolDownMs)
    }
    const calm = changes.filter((change) => change.kind !== 'churn')
    const isBusy = changes.length - calm.length > BUSY_TILES
    const plans = neighbourhoodsOf(calm, NEIGHBOURHOOD).flatMap((members) => planFor(members, outlook, isBusy) ?? [])
    const speck = plans.find(({ reason }) => reason === 'speck')
    if (speck) return speck
    const checks = doubts.map((box): Plan => ({ box, news: [], reason: 'still' }))
    const due = [...plans.filter(isAffordable), ...checks]
    const isAtSpeech = ({ box }: { box: Box }): boolean => speechPlaces.some((place) => intersection(place, box))
    const speech = combine(due.filter(isAtSpeech))
    // A read cannot be stopped, so none is begun for labels while a speech is being typed.
    const isTyping = beingWritten(outlook).some((each) => each.lettered && !each.overScenery && isAtSpeech(each))
    if (speech || isSpeechOnly || isTyping) return speech
    return combine(due) ?? sweep(outlook, this.#scannedAt, this.#sweepPaidAt)
  }

  record(plan: Plan, foundText: boolean, now: number): void {
    if (this.#scannedAt === undefined || plan.reason === 'sweep' || !isSmall(plan)) this.#scannedAt = now
    if (foundText && plan.reason === 'sweep') this.#sweepPaidAt = now
    if (!foundText && (plan.news.length > 0 || plan.reason === 'sweep'))
      this.#misses.push({ time: now, small: isSmall(plan) })
  }
}
