import { right, type Box, type Point } from '../../maths/geometry.ts'
import { fromFlow, toFlow } from '../../maths/flow.ts'
import type { Appearance } from '../../appearance/appearance.ts'
import type { Frame } from '../../picture/frame.ts'
import type { SceneBlock } from '../../scene/scene.ts'
import type { Line } from '../../text/text-block.ts'
import { lettersOf } from '../tracks/wording.ts'
import { ColourWatch } from './colour-watch.ts'
import { InkPrint, type InkState, type Match } from './ink-print.ts'
import { probeBox, PROBES_A_GLYPH } from './probes.ts'
import { coveringAhead, movedBy, restyled } from './restyle.ts'

/** An analogue source or a camera shakes the picture by a pixel or two, which the translation does not follow. */
const SHAKE = 2
/** How far text is looked for between two samples, in glyphs and at most in pixels. A box scrolls by a row at once. */
const REACH = { glyphs: 2.5, pixels: 110 }
/** A wheel or a page key scrolls any distance at once. So far away, a shorter text would be found inside others. */
const SCROLLED_LETTERS = 4
/** The first check comes as much later as the reading took. */
const FIRST_REACH = 1.8
/** Text that has not moved for so many samples has stopped. */
const STOPPED = 4
/** In samples: how long a frame takes to become a painting, and how long that painting then stays. */
const OVERLAY_LAG = 2
/** So many glyphs in a row beside a block are more text, and not a prompt or a cursor. */
const RUN_ON_GLYPHS = 3

const ORIGIN: Point = { x: 0, y: 0 }
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })
const lengthOf = ({ x, y }: Point): number => Math.max(Math.abs(x), Math.abs(y))

export interface Sighting {
  ink: InkState
  /** The same object, unless it has moved or changed its colours. */
  block: SceneBlock
}

/** Follows one block through frames by its pixels alone: whether it is there, where, and in which colours. */
export class Presence {
  readonly #print: InkPrint
  readonly #colours: ColourWatch
  readonly #ranOn: boolean
  #offset = ORIGIN
  /** The offset at which the block's boxes stand. */
  #placed = ORIGIN
  #step = ORIGIN
  #checks = 0
  #movedAtCheck = -Infinity
  /** Without the longer cover that it has while it moves. */
  #appearance: Appearance

  /** `plate` is how it is painted, if that is not how it looks. */
  constructor(frame: Frame, block: SceneBlock, plate?: Appearance) {
    this.#print = new InkPrint(frame, block)
    this.#colours = new ColourWatch(frame, block, this.#print.inkColour(frame, ORIGIN), plate !== undefined)
    this.#ranOn = this.#hasTextBeside(frame, block)
    this.#appearance = plate ?? block.appearance
  }

  get isMoving(): boolean {
    return this.#checks - this.#movedAtCheck < STOPPED
  }

  get isAtRest(): boolean {
    return !this.isMoving && this.#colours.isAtRest
  }

  /** How much of the block a frame shows in its present place. Unlike `follow`, it changes nothing. */
  inkIn(frame: Frame): InkState {
    return this.#print.match(frame, this.#offset).state
  }

  forgive(frame: Frame): void {
    this.#print.forgive(frame, this.#offset)
  }

  /** Whether the block has become a part of a longer line. */
  runsOn(frame: Frame, block: SceneBlock): boolean {
    return !this.#ranOn && this.#hasTextBeside(frame, block)
  }

  /** Takes the next frame. With `others`, which gives the other lines on the screen, colours are followed too. */
  follow(frame: Frame, block: SceneBlock, others?: () => readonly Line[]): Sighting {
    const found = this.#locate(frame, block)
    this.#checks++
    if (found.state === 'gone') return { ink: 'gone', block }
    const drift = minus(found.offset, this.#placed)
    const hasMoved = lengthOf(drift) > (this.isMoving ? 0 : SHAKE)
    const placed = hasMoved ? movedBy(block, drift) : block
    if (lengthOf(drift) > SHAKE && !this.isMoving && this.runsOn(frame, placed)) return { ink: 'gone', block }
    this.#step = minus(found.offset, this.#offset)
    this.#offset = found.offset
    // A jump is a box that scrolled, and has stopped already.
    const keepsMoving = hasMoved && this.isMoving && lengthOf(this.#step) <= block.appearance.glyphSize
    if (hasMoved) [this.#placed, this.#movedAtCheck] = [found.offset, this.#checks]

    const how = others && this.#colours.check(frame, this.#offset, this.#print.inkColour(frame, this.#offset))
    if (how) this.#appearance = restyled(frame, { ...placed, appearance: this.#appearance }, others(), how)
    const ahead = { x: OVERLAY_LAG * this.#step.x, y: OVERLAY_LAG * this.#step.y }
    const appearance = keepsMoving && others ? coveringAhead(this.#appearance, ahead) : this.#appearance
    // Between whole pixels, the edges of moving letters come and go.
    const ink = this.isMoving ? 'whole' : found.state
    return { ink, block: appearance === placed.appearance ? placed : { ...placed, appearance } }
  }

  #locate(frame: Frame, { text, direction, translatable, appearance }: SceneBlock): Match & { offset: Point } {
    const [print, offset] = [this.#print, this.#offset]
    const here = { ...print.match(frame, offset), offset }
    if (here.state === 'whole' && !this.isMoving) return here
    const expected = this.isMoving ? { x: offset.x + this.#step.x, y: offset.y + this.#step.y } : offset
    const nearby = print.search(frame, expected, { x: SHAKE, y: SHAKE })
    if (nearby && (here.state === 'gone' || nearby.loss < here.loss)) return nearby
    // A single letter would be found in any other line.
    if (here.state !== 'gone' || !translatable || lettersOf(text).length < 2) return here
    const reach = Math.min(REACH.pixels, REACH.glyphs * appearance.glyphSize) * (this.#checks === 0 ? FIRST_REACH : 1)
    const scroll = direction === 'horizontal' ? { x: 0, y: frame.height } : { x: frame.width, y: 0 }
    const scrolled = lettersOf(text).length >= SCROLLED_LETTERS ? print.search(frame, offset, scroll) : undefined
    if (scrolled?.state === 'whole') return scrolled
    return print.search(frame, offset, { x: Math.round(reach), y: Math.round(reach) }) ?? here
  }

  #hasTextBeside(frame: Frame, { lines, direction, appearance }: SceneBlock): boolean {
    const { glyphSize, backdrop } = appearance
    const [first, last] = [lines[0], lines.at(-1)]
    if (backdrop !== 'plain' || !first || !last) return false
    const holdsInk = (row: Box, x: number): boolean =>
      probeBox(frame, this.#print.meter, fromFlow({ ...row, x, width: glyphSize }, direction), glyphSize).length >=
      PROBES_A_GLYPH / 4
    const [top, foot] = [toFlow(first.box, direction), toFlow(last.box, direction)]
    const places = Array.from({ length: RUN_ON_GLYPHS }, (_, place) => place * glyphSize)
    return (
      places.every((away) => holdsInk(foot, right(foot) + away)) ||
      places.every((away) => holdsInk(top, top.x - glyphSize - away))
    )
  }
}
