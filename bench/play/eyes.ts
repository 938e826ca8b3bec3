// Times the overlay by its pixels: the display shows it, and the game's own window does not.
import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { shift, type Box, type Point } from '../../src/core/maths/geometry.ts'
import { XConnection } from '../../src/engine/desktop/x-connection.ts'

const LOOK_EVERY_MS = 15
const PATIENCE_MS = 3000
/** In levels of one channel. */
const [WHITE, CHANGED] = [150, 20]
const FEW_PIXELS = 30

export interface GameWindow {
  windowId: number
  /** Of the window's inside, on the display. */
  origin: Point
}

export async function activeWindow(env: NodeJS.ProcessEnv): Promise<GameWindow> {
  const run = async (program: string, ...args: string[]): Promise<string> =>
    (await promisify(execFile)(program, args, { env })).stdout
  const id = (await run('xdotool', 'getactivewindow')).trim()
  const corner = /upper-left X: +(-?\d+)\n.*upper-left Y: +(-?\d+)/.exec(await run('xwininfo', '-id', id))
  return { windowId: Number(id), origin: { x: Number(corner?.[1]), y: Number(corner?.[2]) } }
}

interface View {
  game: Buffer
  display: Buffer
}

const isWhite = (pixels: Buffer, at: number): boolean => Math.min(pixels[at]!, pixels[at + 1]!, pixels[at + 2]!) > WHITE
const differ = (a: Buffer, b: Buffer, at: number): boolean =>
  [at, at + 1, at + 2].some((channel) => Math.abs(a[channel]! - b[channel]!) > CHANGED)
const pixelsOf = ({ game }: View): number[] => Array.from({ length: game.length / 4 }, (_, index) => 4 * index)
const share = (pixels: number[], holds: (at: number) => boolean): number => pixels.filter(holds).length / pixels.length

export class Eyes {
  readonly #x: XConnection
  readonly #game: GameWindow

  constructor(x: XConnection, game: GameWindow) {
    this.#x = x
    this.#game = game
  }

  /** How long a translation in `box` stays after `act` has removed its original. Nothing, if there was none. */
  async lingering(box: Box, act: () => Promise<unknown>): Promise<number | undefined> {
    const before = await this.#look(box)
    const original = pixelsOf(before).filter((at) => isWhite(before.game, at))
    const ours = pixelsOf(before).filter((at) => isWhite(before.display, at) && !isWhite(before.game, at))
    if (Math.min(original.length, ours.length) < FEW_PIXELS) return act().then(() => undefined)
    return this.#delay(
      box,
      act,
      ({ game }) => share(original, (at) => isWhite(game, at)) < 0.5,
      ({ game, display }) => share(ours, (at) => isWhite(display, at) && !isWhite(game, at)) < 0.4,
    )
  }

  /** How long a translation in `box` keeps its colours after `act` has changed the game's. */
  async highlighting(box: Box, act: () => Promise<unknown>): Promise<number | undefined> {
    const before = await this.#look(box)
    const all = pixelsOf(before)
    const ours = all.filter((at) => differ(before.game, before.display, at))
    if (ours.length < FEW_PIXELS) return act().then(() => undefined)
    return this.#delay(
      box,
      act,
      ({ game }) => all.filter((at) => differ(game, before.game, at)).length >= FEW_PIXELS,
      ({ game, display }) =>
        ours.filter((at) => differ(display, before.display, at) && differ(display, game, at)).length >= FEW_PIXELS,
    )
  }

  async #delay(
    box: Box,
    act: () => Promise<unknown>,
    ...signs: [(view: View) => boolean, (view: View) => boolean]
  ): Promise<number | undefined> {
    const acting = act()
    const times: (number | undefined)[] = [undefined, undefined]
    for (
      const end = performance.now() + PATIENCE_MS;
      times.includes(undefined) && performance.now() < end;
      await sleep(LOOK_EVERY_MS)
    ) {
      const view = await this.#look(box)
      for (const [index, sign] of signs.entries()) if (sign(view)) times[index] ??= performance.now()
    }
    await acting
    const [game, overlay = Infinity] = times
    return game === undefined ? undefined : Math.max(0, overlay - game)
  }

  async #look(box: Box): Promise<View> {
    const game = Buffer.from(await this.#x.pixels(this.#game.windowId, box))
    return { game, display: Buffer.from(await this.#x.pixels(this.#x.root, shift(box, this.#game.origin))) }
  }
}
