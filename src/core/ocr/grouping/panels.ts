// The boxes, cards, buttons and bubbles that hold text, found by flooding the even backdrop around each line.
import { bottom, boxFromEdges, centre, inflate, right, type Box } from '../../maths/geometry.ts'
import { best, median } from '../../maths/statistics.ts'
import { colourAt, distance, type Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import { SAME_COLOUR } from '../../picture/ink.ts'
import { thickness } from '../../maths/flow.ts'

export interface Panel {
  box: Box
  /** How much of its top and bottom rows it fills: about 1 for a box, and far less for a bubble. */
  squareness: number
}

/** The flood moves over a lattice with this many points to a line height. It looks at every pixel between two. */
const POINTS_A_LINE = 4
const MAX_POINTS = 60_000
/** A gradient changes by less than this from one point to the next. */
const EDGE = 14

class Flood {
  readonly #frame: Frame
  readonly #step: number
  readonly #columns: number
  readonly #rows: number
  /** For each point, 1 more than the index of its panel. */
  readonly #labels: Int32Array
  readonly #panels: Panel[] = []

  constructor(frame: Frame, step: number) {
    this.#frame = frame
    this.#step = step
    this.#columns = Math.ceil(frame.width / step)
    this.#rows = Math.ceil(frame.height / step)
    this.#labels = new Int32Array(this.#columns * this.#rows)
  }

  /** The panel of each point in `box` that has the colour `paper`. */
  panelsUnder(box: Box, paper: Colour): Panel[] {
    const found: Panel[] = []
    const first = (edge: number): number => Math.max(0, Math.ceil(edge / this.#step))
    for (let row = first(box.y); row < Math.min(this.#rows, bottom(box) / this.#step); row++) {
      for (let column = first(box.x); column < Math.min(this.#columns, right(box) / this.#step); column++) {
        const point = row * this.#columns + column
        if (distance(colourAt(this.#frame, this.#pixelOf(point)), paper) > SAME_COLOUR) continue
        if (this.#labels[point] === 0) this.#fill(point)
        found.push(this.#panels[this.#labels[point]! - 1]!)
      }
    }
    return found
  }

  #pixelOf(point: number): number {
    return (Math.floor(point / this.#columns) * this.#frame.width + (point % this.#columns)) * this.#step
  }

  #isEven(from: number, stride: number): boolean {
    const colour = colourAt(this.#frame, from)
    for (let i = 1; i <= this.#step; i++)
      if (distance(colourAt(this.#frame, from + i * stride), colour) > EDGE) return false
    return true
  }

  #fill(seed: number): void {
    const [columns, labels, label] = [this.#columns, this.#labels, this.#panels.length + 1]
    const points = [seed]
    const spread = (to: number, pixel: number, stride: number): void => {
      if (labels[to] !== 0 || !this.#isEven(pixel, stride)) return
      labels[to] = label
      points.push(to)
    }
    labels[seed] = label
    let [left, top, last, foot] = [Infinity, Infinity, 0, 0]
    for (const point of points) {
      const [column, row, pixel] = [point % columns, Math.floor(point / columns), this.#pixelOf(point)]
      left = Math.min(left, column)
      top = Math.min(top, row)
      last = Math.max(last, column)
      foot = Math.max(foot, row)
      if (column > 0) spread(point - 1, pixel, -1)
      if (column + 1 < columns) spread(point + 1, pixel, 1)
      // Past the first or the last row there is no label, so nothing spreads there.
      spread(point - columns, pixel, -this.#frame.width)
      spread(point + columns, pixel, this.#frame.width)
    }
    const inset = Math.floor((foot - top) / 10)
    const atEnds = points.filter((point) => [top + inset, foot - inset].includes(Math.floor(point / columns))).length
    const step = this.#step
    this.#panels.push({
      box: inflate(boxFromEdges(left * step, top * step, last * step, foot * step), step / 2),
      squareness: Math.min(1, atEnds / (2 * (last - left + 1))),
    })
  }
}

/** The panel that holds each line, if one does. Lines in one panel get the same object. */
export function findPanels(frame: Frame, lines: readonly { box: Box; paper: Colour }[]): (Panel | undefined)[] {
  const usual = median(lines.map(({ box }) => thickness(box))) / POINTS_A_LINE
  const flood = new Flood(frame, Math.ceil(Math.max(usual, Math.sqrt((frame.width * frame.height) / MAX_POINTS))))
  return lines.map(({ box, paper }) => {
    const votes = new Map<Panel, number>()
    for (const panel of flood.panelsUnder(inflate(box, 0.1 * thickness(box)), paper))
      votes.set(panel, (votes.get(panel) ?? 0) + 1)
    const core = inflate(box, -0.35 * thickness(box))
    const holds = ({ box: outer }: Panel): boolean =>
      outer.x < core.x && right(outer) > right(core) && outer.y < centre(box).y && bottom(outer) > centre(box).y
    return best([...votes.keys()].filter(holds), (panel) => votes.get(panel) ?? 0)
  })
}
