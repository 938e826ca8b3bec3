// The points at which a block's ink is looked for.
import { bottom, clamp, inflate, intersection, right, roundOut, wholeBox, type Box } from '../../maths/geometry.ts'
import type { Appearance } from '../../appearance/appearance.ts'
import type { Colour } from '../../picture/colour.ts'
import { BYTES_PER_PIXEL, type Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'

/** A glyph is probed at about this many points each way. */
export const PROBES_A_GLYPH = 20
/** Noise moves ink by less than the usual contrast. A greyed-out menu item has to make do with less. */
export const CONTRAST = { usual: 32, least: 10 }

/** How much red, green and blue count towards a level, out of 256. */
type Weights = readonly [number, number, number]
const BRIGHTNESS: Weights = [77, 150, 29]
const CHANNELS: readonly Weights[] = [
  [256, 0, 0],
  [0, 256, 0],
  [0, 0, 256],
]

/** A point of ink, and one beside it that is not ink. Both are byte offsets. */
export interface Probe {
  ink: number
  ground: number
  level: number
  contrast: number
}

/** The probes of one glyph. */
export interface Cell {
  box: Box
  probes: Probe[]
}

const weigh = (colour: Colour, [red, green, blue]: Weights): number =>
  (red * (colour >> 16) + green * ((colour >> 8) & 255) + blue * (colour & 255)) >> 8

/** Turns pixels into levels that tell a block's ink from its paper: by brightness, or by colour where that fails. */
export class InkMeter {
  /** Ink stands out from what is beside it by at least this much. */
  readonly leastContrast: number
  readonly #weights: Weights
  readonly #ink: number
  readonly #paper: number
  readonly #overScenery: boolean

  constructor({ ink, paper, backdrop }: Appearance) {
    const gap = (weights: Weights): number => Math.abs(weigh(ink, weights) - weigh(paper, weights))
    const channel = CHANNELS.reduce((a, b) => (gap(b) > gap(a) ? b : a))
    this.#weights = gap(channel) > 2.5 * gap(BRIGHTNESS) && gap(channel) > CONTRAST.usual ? channel : BRIGHTNESS
    this.#ink = weigh(ink, this.#weights)
    this.#paper = weigh(paper, this.#weights)
    this.#overScenery = backdrop === 'scenery'
    this.leastContrast = clamp(gap(this.#weights) / 2.5, CONTRAST.least, CONTRAST.usual)
  }

  levelAt(data: Uint8ClampedArray, offset: number): number {
    const weights = this.#weights
    return (weights[0] * data[offset]! + weights[1] * data[offset + 1]! + weights[2] * data[offset + 2]!) >> 8
  }

  /** On a plain box any colour but the paper's is ink, so that highlighted words count. */
  isInk(level: number): boolean {
    if (this.#overScenery) return Math.abs(level - this.#ink) <= 1.5 * this.leastContrast
    return Math.abs(level - this.#paper) >= Math.max(this.leastContrast, Math.abs(this.#ink - this.#paper) / 3)
  }
}

/** Undefined unless the point lies in a thin stroke: one with contrast on both sides within `reach` pixels. */
function probeAt({ data, width }: Frame, meter: InkMeter, ink: number, reach: number): Probe | undefined {
  const level = meter.levelAt(data, ink)
  if (!meter.isInk(level)) return undefined
  const groundTowards = (stride: number): Probe => {
    const best = { ink, ground: ink, level, contrast: 0 }
    for (let ground = ink + stride, left = reach; left > 0; ground += stride, left--) {
      const contrast = level - meter.levelAt(data, ground)
      if (Math.abs(contrast) > Math.abs(best.contrast)) Object.assign(best, { ground, contrast })
    }
    return best
  }
  const least = meter.leastContrast
  for (const stride of [BYTES_PER_PIXEL, width * BYTES_PER_PIXEL]) {
    const [before, after] = [groundTowards(-stride), groundTowards(stride)]
    if (Math.abs(before.contrast) >= least && before.contrast * after.contrast >= least ** 2) return after
  }
  return undefined
}

export function glyphCells(line: Box, glyphSize: number): Box[] {
  const size = Math.max(4, glyphSize)
  const [columns, rows] = [Math.max(1, Math.round(line.width / size)), Math.max(1, Math.floor(line.height / size))]
  const [width, height] = [line.width / columns, line.height / rows]
  return Array.from({ length: columns * rows }, (_, index) =>
    roundOut({
      x: line.x + (index % columns) * width,
      y: line.y + Math.floor(index / columns) * height,
      width,
      height,
    }),
  )
}

/** How far a probe's ground may lie from its ink. */
export const probeReach = (glyphSize: number): number => Math.ceil(glyphSize / 5)

export function probeBox(frame: Frame, meter: InkMeter, wanted: Box, glyphSize: number): Probe[] {
  const stride = Math.max(1, Math.round(glyphSize / PROBES_A_GLYPH))
  const reach = probeReach(glyphSize)
  const box = intersection(roundOut(wanted), inflate(wholeBox(frame), -(reach + 2)))
  const probes: Probe[] = []
  if (!box) return probes
  for (let y = box.y; y < bottom(box); y += stride) {
    for (let x = box.x + (y % stride); x < right(box); x += stride) {
      const probe = probeAt(frame, meter, (y * frame.width + x) * BYTES_PER_PIXEL, reach)
      if (probe) probes.push(probe)
    }
  }
  return probes
}

export const probeBlock = (frame: Frame, meter: InkMeter, { lines, appearance }: SceneBlock): Cell[] =>
  lines
    .flatMap((line) => glyphCells(line.box, appearance.glyphSize))
    .map((box) => ({ box, probes: probeBox(frame, meter, box, appearance.glyphSize) }))
