import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from '../../src/core/maths/statistics.ts'
import type { Frame } from '../../src/core/picture/frame.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { pngOf } from '../../test/support/game-screen.ts'

export const PICTURES = join(packageFolder, 'test-results', 'play')

export function savePicture(name: string, frame: Frame): void {
  mkdirSync(PICTURES, { recursive: true })
  writeFileSync(join(PICTURES, `${name}.png`), pngOf(frame))
}

export const spread = (times: number[]): string =>
  times.length === 0
    ? 'not seen'
    : `median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms, of ${times.length}`

export const reportLingering = (times: number[]): void =>
  console.log(`  Stays after its original has gone (300 ms): ${spread(times)}`)
