import { bottom, inflate, intersection, right, union, wholeBox, type Box, type Point } from '../../maths/geometry.ts'
import { median } from '../../maths/statistics.ts'
import { colourAt, meanColour, type Colour } from '../../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import { hasDigits } from '../tracks/wording.ts'
import { CONTRAST, InkMeter, probeBlock, probeReach, PROBES_A_GLYPH, type Cell, type Probe } from './probes.ts'

/** Other text in the same font misses about half of a print's ink. */
const GONE_SHARE = 0.35
/** In other colours or in another place, it takes a closer match to be the same text. */
const STRANGE_SHARE = 0.22
/** The loss of one glyph's ink that is worth another reading. Some scenery passes for ink, and digits look alike. */
const TOUCHED_SHARE = { plain: 0.1, digitsOverScenery: 0.15, scenery: GONE_SHARE }
const MIN_LOST_PROBES = 4
/** Damage that spreads further than this cannot be the mouse pointer. */
const POINTER_PIXELS = 48
/** So many of the strongest probes stand for them all in a search, and so many of those may miss. */
const SCOUTS = { count: 32, misses: 6 }
/** With less of its contrast left than this, the text has changed its colours. */
const RECOLOURED = 0.7

/** `touched`: a little of the ink is missing, so only reading can tell a changed digit from a mouse pointer. */
export type InkState = 'whole' | 'touched' | 'gone'

export interface Match {
  state: InkState
  /** The share of the ink that is missing. */
  loss: number
}

const shiftOf = ({ width }: Frame, { x, y }: Point): number => (y * width + x) * BYTES_PER_PIXEL

function pickScouts(probes: readonly Probe[]): Probe[] {
  const typical = median(probes.map(({ contrast }) => Math.abs(contrast)))
  const strong = probes.filter(({ contrast }) => Math.abs(contrast) >= typical)
  const count = Math.min(SCOUTS.count, strong.length)
  return Array.from({ length: count }, (_, index) => strong[Math.floor((index * strong.length) / count)]!)
}

/**
 * Where a block's ink lies. Checking it takes microseconds and ignores whatever moves behind the text.
 * An `offset` is how far the text has moved since the print was taken.
 */
export class InkPrint {
  readonly meter: InkMeter
  readonly #cells: Cell[]
  readonly #scouts: Probe[]
  readonly #typicalContrast: number
  /** Holds every point that is looked at. */
  readonly #extent: Box
  readonly #overScenery: boolean
  readonly #touchedShare: number

  constructor(frame: Frame, block: SceneBlock) {
    const { text, appearance } = block
    this.meter = new InkMeter(appearance)
    this.#cells = probeBlock(frame, this.meter, block)
    this.#scouts = pickScouts(this.#cells.flatMap(({ probes }) => probes))
    this.#typicalContrast = median(this.#scouts.map(({ contrast }) => Math.abs(contrast)))
    const reached = inflate(block.box, probeReach(appearance.glyphSize))
    this.#extent = intersection(reached, inflate(wholeBox(frame), -2)) ?? reached
    this.#overScenery = appearance.backdrop === 'scenery'
    const sceneryKind = hasDigits(text) ? 'digitsOverScenery' : 'scenery'
    this.#touchedShare = TOUCHED_SHARE[this.#overScenery ? sceneryKind : 'plain']
  }

  /** Text that has only been dimmed, highlighted or inverted is still there. */
  match(frame: Frame, offset: Point): Match {
    const shift = shiftOf(frame, offset)
    const plain = this.#judge(frame, shift, 1)
    const strength = plain.state === 'whole' ? 1 : this.#strength(frame, shift)
    if (strength === 1) return plain
    const recoloured = this.#judge(frame, shift, strength)
    return recoloured.state !== 'gone' && recoloured.loss <= STRANGE_SHARE ? recoloured : plain
  }

  /** Where the ink has gone to, within `reach` pixels each way of the offset `around`. */
  search(frame: Frame, around: Point, reach: Point): (Match & { offset: Point }) | undefined {
    if (this.#scouts.length < SCOUTS.count) return undefined
    const extent = this.#extent
    const left = Math.max(around.x - reach.x, -Math.floor(extent.x))
    const top = Math.max(around.y - reach.y, -Math.floor(extent.y))
    const last = {
      x: Math.min(around.x + reach.x, frame.width - right(extent)),
      y: Math.min(around.y + reach.y, frame.height - bottom(extent)),
    }
    let best: Point | undefined
    let bestScore = 0
    for (let y = top; y <= last.y; y++) {
      for (let x = left; x <= last.x; x++) {
        const score = this.#scout(frame.data, (y * frame.width + x) * BYTES_PER_PIXEL)
        if (score <= bestScore) continue
        best = { x, y }
        bestScore = score
      }
    }
    const match = best && this.#judge(frame, shiftOf(frame, best), 1)
    return best && match && match.state !== 'gone' && match.loss <= STRANGE_SHARE
      ? { ...match, offset: best }
      : undefined
  }

  inkColour(frame: Frame, offset: Point): Colour {
    const shift = shiftOf(frame, offset)
    return meanColour(this.#scouts.map(({ ink }) => colourAt(frame, (ink + shift) / BYTES_PER_PIXEL)))
  }

  /** Stops missing the ink that a frame lacks although it shows the same text. */
  forgive(frame: Frame, offset: Point): void {
    const shift = shiftOf(frame, offset)
    const strength = this.#strength(frame, shift)
    for (const cell of this.#cells) {
      cell.probes = cell.probes.filter((probe) => !this.#isLost(probe, frame.data, shift, strength))
    }
  }

  /** The share of its contrast that a probe still has. */
  #kept({ ink, ground, contrast }: Probe, data: Uint8ClampedArray, shift: number): number {
    return (this.meter.levelAt(data, ink + shift) - this.meter.levelAt(data, ground + shift)) / contrast
  }

  /** The share of its contrast that the text has in new colours, which is negative if inverted. 1 if it has none. */
  #strength({ data }: Frame, shift: number): number {
    const strength = median(this.#scouts.map((probe) => this.#kept(probe, data, shift)))
    return strength < RECOLOURED && Math.abs(strength) * this.#typicalContrast >= CONTRAST.least ? strength : 1
  }

  #scout(data: Uint8ClampedArray, shift: number): number {
    let [score, misses] = [0, 0]
    for (const probe of this.#scouts) {
      const kept = this.#kept(probe, data, shift)
      if (kept < 0.4 && ++misses > SCOUTS.misses) return 0
      score += Math.min(1, kept)
    }
    return score
  }

  #isLost(probe: Probe, data: Uint8ClampedArray, shift: number, strength: number): boolean {
    const kept = this.#kept(probe, data, shift) / strength
    if (strength !== 1) return kept < 0.35
    // Scenery may take the contrast and a highlight may take the colour. Only the text's leaving takes both.
    const least = Math.max(this.meter.leastContrast / 2, Math.abs(probe.contrast) / 3)
    return kept < 0.5 && Math.abs(this.meter.levelAt(data, probe.ink + shift) - probe.level) > least
  }

  #judge({ data }: Frame, shift: number, strength: number): Match {
    let [total, lost, washedOut, touched] = [0, 0, 0, false]
    const ruined: Box[] = []
    for (const { box, probes } of this.#cells) {
      let missing = 0
      for (const probe of probes) {
        if (this.#isLost(probe, data, shift, strength)) missing++
        if (this.#kept(probe, data, shift) / strength < 0.1) washedOut++
      }
      total += probes.length
      lost += missing
      if (missing < MIN_LOST_PROBES) continue
      touched ||= missing >= probes.length * this.#touchedShare
      if (missing >= probes.length * GONE_SHARE && probes.length >= PROBES_A_GLYPH) ruined.push(box)
    }
    const loss = total > 0 ? lost / total : 1
    // A flash to the ink's own colour leaves the ink in place and takes all its contrast.
    if (loss >= GONE_SHARE || washedOut >= total * 0.9) return { state: 'gone', loss }
    if (ruined.length >= (this.#overScenery ? 3 : 2)) {
      const spread = union(ruined.map(({ x, y }) => ({ x, y, width: 0, height: 0 })))
      if (Math.max(spread.width, spread.height) > POINTER_PIXELS + ruined[0]!.width / 2) return { state: 'gone', loss }
    }
    return { state: touched ? 'touched' : 'whole', loss }
  }
}
