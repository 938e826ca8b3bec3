import type { Box, Size } from '../maths/geometry.ts'
import type { Frame } from '../picture/frame.ts'
import type { SceneBlock } from '../scene/scene.ts'
import { isDouble } from './presence/doubles.ts'
import { Presence } from './presence/presence.ts'

/** Nothing is read again here, so ink that stays missing for so many samples has to count as other text. */
const TOUCHED_SAMPLES = 2

interface Guarded {
  block: SceneBlock
  presence: Presence
  touched: number
}

/** Keeps the blocks of one reading in step with later frames of the same size, and drops each when its original goes. */
export class SceneGuard {
  readonly #size: Size
  #guarded: (Guarded | undefined)[]
  readonly #seenWhole = new Set<number>()

  constructor(frame: Frame, blocks: readonly SceneBlock[]) {
    this.#size = { width: frame.width, height: frame.height }
    this.#guarded = blocks.map((block) => ({ block, presence: new Presence(frame, block), touched: 0 }))
  }

  /** In their first order. One that has gone stays gone. */
  get blocks(): (SceneBlock | undefined)[] {
    return this.#guarded.map((each) => each?.block)
  }

  get isAtRest(): boolean {
    return this.#guarded.every((each) => !each || (each.touched === 0 && each.presence.isAtRest))
  }

  /** Whether a block went before any frame showed it whole: it was being typed, or faded, while it was read. */
  wasMissed(index: number): boolean {
    return !this.#guarded[index] && !this.#seenWhole.has(index)
  }

  /** The boxes of the blocks that lack some ink in a frame, which may only be under the mouse pointer. */
  doubtsIn(frame: Frame): Box[] {
    if (this.#isResized(frame)) return []
    return this.#guarded.flatMap((each) => (each && each.presence.inkIn(frame) !== 'whole' ? [each.block.box] : []))
  }

  observe(frame: Frame): void {
    const isResized = this.#isResized(frame)
    const before = this.blocks
    this.#guarded = this.#guarded.map((each) => (each && !isResized ? this.#follow(each, frame) : undefined))
    for (const [index, block] of this.blocks.entries()) {
      if (!block || block.box === before[index]?.box) continue
      const others = this.blocks.flatMap((other) => (other && other !== block ? [other] : []))
      if (isDouble(block, others)) this.#guarded[index] = undefined
    }
    for (const [index, each] of this.#guarded.entries()) if (each?.touched === 0) this.#seenWhole.add(index)
  }

  #isResized({ width, height }: Size): boolean {
    return width !== this.#size.width || height !== this.#size.height
  }

  #follow(guarded: Guarded, frame: Frame): Guarded | undefined {
    const { presence } = guarded
    const others = () => this.#guarded.flatMap((other) => (other && other !== guarded ? other.block.lines : []))
    const { ink, block } = presence.follow(frame, guarded.block, others)
    const touched = ink === 'touched' ? guarded.touched + 1 : 0
    if (ink === 'gone' || touched >= TOUCHED_SAMPLES || presence.runsOn(frame, block)) return undefined
    return { block, presence, touched }
  }
}
