import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Locator } from 'playwright-core'
import { afterAll, beforeAll } from 'vitest'
import { startVirtualDisplay, type VirtualDisplay } from '../../../scripts/setup/virtual-display.ts'
import { cropFrame } from '../../../src/core/picture/frame.ts'
import { centre, shift, wholeBox, type Box, type Point } from '../../../src/core/maths/geometry.ts'
import { readOptionsSchema } from '../../../src/core/ocr/read-options.ts'
import type { Reader, Reading } from '../../../src/core/ocr/reader.ts'
import { createReader } from '../../../src/engine/ocr/create-reader.ts'
import { packageFolder } from '../../../src/engine/paths.ts'
import { pngOf } from '../../support/game-screen.ts'
import { grabRoot } from './grab-root.ts'

const execute = promisify(execFile)

export const RESULTS = join(packageFolder, 'test-results')

export type Desktop = ReturnType<typeof sharedDesktop>

/** An X display for one test file, with a keyboard, a mouse, and eyes: real OCR on a real screenshot. */
export function sharedDesktop(size = { width: 1280, height: 800 }, hasSeveralMonitors = false) {
  let display: VirtualDisplay
  let eyes: Reader
  let lastSeen: (Reading & { pixels: Buffer }) | undefined

  beforeAll(async () => {
    mkdirSync(RESULTS, { recursive: true })
    display = await startVirtualDisplay(size, hasSeveralMonitors)
    eyes = await createReader(readOptionsSchema.parse({}), { home: RESULTS, env: {}, onNotice: () => undefined })
  })
  afterAll(async () => {
    await eyes.dispose()
    await display.stop()
  })

  const run = async (program: string, ...args: (string | number)[]) =>
    (await execute(program, args.map(String), { env: display.env })).stdout.trim()
  const xdotool = (...args: (string | number)[]) => run('xdotool', ...args)

  /** With a name, it is also kept in test-results. */
  async function screenshot(name?: string) {
    const frame = await grabRoot(display.env.DISPLAY!, size)
    if (name) writeFileSync(join(RESULTS, `${name}.png`), pngOf(frame))
    return frame
  }

  /** The blocks of text that can be seen in a box of the display. */
  async function look(box: Box = wholeBox(size)) {
    const frame = cropFrame(await screenshot(), box)
    // Tests look again and again while they wait, and should leave the processor to the app.
    const pixels = Buffer.from(frame.data.buffer)
    if (!lastSeen?.pixels.equals(pixels)) lastSeen = { pixels, ...(await eyes.read(frame, 'ja')) }
    const { blocks } = lastSeen
    return blocks.map((block) => ({ text: block.text, box: shift(block.box, box) }))
  }

  return {
    size,
    env: () => display.env,
    run,
    xdotool,
    screenshot,
    look,
    /** All that can be read in a box, in lower case and without spaces, so that wrapping does not matter. */
    textIn: async (box?: Box) => (await look(box)).map(({ text }) => text.toLowerCase().replace(/\s/g, '')).join(''),
    press: (keys: string) => xdotool('key', keys),
    /** With the real pointer, which an overlay lets through unless it is looking up. Its page must start at the corner. */
    async pointAt(target: Locator) {
      const { x, y } = centre((await target.boundingBox())!)
      await xdotool('mousemove', Math.round(x) - 2, Math.round(y), 'mousemove', Math.round(x), Math.round(y))
    },
    async drag(from: Point, to: Point) {
      await xdotool('mousemove', from.x, from.y, 'sleep', 0.1, 'mousedown', 1, 'sleep', 0.1, 'mousemove', to.x, to.y)
    },
    release: () => xdotool('sleep', 0.1, 'mouseup', 1),
  }
}
