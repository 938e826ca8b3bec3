import {
  bottom,
  inflate,
  intersection,
  right,
  roundOut,
  shift,
  wholeBox,
  type Box,
  type Point,
} from '../../maths/geometry.ts'
import { fromFlow, toFlow } from '../../maths/flow.ts'
import { colourAt, distance, meanColour, type Colour } from '../../picture/colour.ts'
import type { Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import { glyphCells } from './probes.ts'

/** In levels of one channel. A mean of many pixels is steadier under noise than any one of them. */
const CHANGE = { visible: 10, stirring: 5, ink: 20, cursor: 8 }
/** The share of a block's cells that must change. A mouse pointer covers fewer. */
const CHANGED_SHARE = 0.3
const POINTS_A_SIDE = 6
/** In samples. A fade between scenes is over sooner than `motion`. */
const LASTING = { rest: 3, motion: 15 }
/** In glyphs: where a selection cursor would stand. */
const CURSOR_PLACES = 2
const LONGEST_ITEM = 6

interface Colours {
  ink: Colour
  cells: Colour[]
  /** Before and after a lone row. */
  flanks: Colour[]
}

/** `plate`: the backdrop keeps moving, and cannot be copied. `room`: something has come beside the text. */
export type Restyle = 'colours' | 'plate' | 'room'

function meanIn(frame: Frame, wanted: Box): Colour {
  const box = intersection(roundOut(wanted), wholeBox(frame))
  const colours: Colour[] = []
  if (!box) return 0
  const step = Math.max(1, Math.floor(Math.min(box.width, box.height) / POINTS_A_SIDE))
  for (let y = box.y; y < bottom(box); y += step) {
    for (let x = box.x + (((y - box.y) / step) % step); x < right(box); x += step)
      colours.push(colourAt(frame, y * frame.width + x))
  }
  return meanColour(colours)
}

function flanksOf({ box, direction, lines, role }: SceneBlock): Box[] {
  if (lines.length > 1) return []
  const row = toFlow(box, direction)
  const places = Array.from({ length: CURSOR_PLACES }, (_, place) => place * row.height)
  // What blinks after a message is a prompt, which is no reason to set its translation again.
  const isItem = role === 'choice' || (role !== 'speech' && row.width < LONGEST_ITEM * row.height)
  const starts = places.flatMap((away) => [row.x - row.height - away, ...(isItem ? [right(row) + away] : [])])
  return starts.map((x) => fromFlow({ ...row, x, width: row.height }, direction))
}

const countChanged = (a: readonly Colour[], b: readonly Colour[], least: number): number =>
  a.filter((colour, index) => distance(colour, b[index]!) >= least).length

const backdropDiffers = (a: Colours, b: Colours, least: number): boolean =>
  countChanged(a.cells, b.cells, least) > CHANGED_SHARE * a.cells.length

/** Notices when a block no longer looks as it was painted: it has been selected, dimmed, or given a cursor. */
export class ColourWatch {
  readonly #cells: Box[]
  readonly #flanks: Box[]
  /** Nobody selects a paragraph. When its colours change it is fading, and a new cover would delay its removal. */
  readonly #waitsForRest: boolean
  #painted: Colours
  #last: Colours
  #isOnPlate: boolean
  /** For how many samples the backdrop has been at rest, or in motion. One of them is 0. */
  #rest = 0
  #motion = 0

  constructor(frame: Frame, block: SceneBlock, ink: Colour, isOnPlate: boolean) {
    const { glyphSize } = block.appearance
    this.#cells = block.lines.flatMap(({ box }) => glyphCells(inflate(box, glyphSize / 8), glyphSize))
    this.#flanks = flanksOf(block)
    this.#waitsForRest = block.lines.length > 1 && block.role === 'speech'
    this.#painted = this.#last = this.#sample(frame, { x: 0, y: 0 }, ink)
    this.#isOnPlate = isOnPlate
    if (!isOnPlate) this.#rest = LASTING.rest
  }

  /** More samples would change nothing, if the picture does not. */
  get isAtRest(): boolean {
    return this.#rest >= LASTING.rest
  }

  /** How the block must be painted again, if at all. */
  check(frame: Frame, offset: Point, ink: Colour): Restyle | undefined {
    const now = this.#sample(frame, offset, ink)
    const wasAtRest = this.isAtRest
    const stirs = backdropDiffers(this.#last, now, CHANGE.stirring)
    this.#last = now
    this.#rest = stirs ? 0 : this.#rest + 1
    this.#motion = stirs ? this.#motion + 1 : 0
    const restyle = this.#decide(now, wasAtRest)
    if (!restyle) return undefined
    this.#painted = now
    this.#isOnPlate = restyle === 'plate'
    return restyle
  }

  #decide(now: Colours, wasAtRest: boolean): Restyle | undefined {
    const painted = this.#painted
    const hasNewInk = distance(painted.ink, now.ink) >= CHANGE.ink
    if (this.#isOnPlate) {
      if (this.isAtRest) return 'colours'
      // Scenery shows through the soft edges of the letters.
      return distance(painted.ink, now.ink) >= 3 * CHANGE.ink ? 'plate' : undefined
    }
    if (this.#motion === LASTING.motion) return 'plate'
    // A change is followed as it begins and as it ends, and not in between.
    if ((!wasAtRest || this.#waitsForRest) && this.#rest === 0) return undefined
    if (hasNewInk || backdropDiffers(painted, now, CHANGE.visible)) return 'colours'
    return countChanged(painted.flanks, now.flanks, CHANGE.cursor) > 0 ? 'room' : undefined
  }

  #sample(frame: Frame, offset: Point, ink: Colour): Colours {
    const mean = (box: Box): Colour => meanIn(frame, shift(box, offset))
    return { ink, cells: this.#cells.map(mean), flanks: this.#flanks.map(mean) }
  }
}
