import { expect, test } from 'vitest'
import { Dice } from '../../scripts/language/dice.ts'
import { area, overlapArea } from '../../src/core/maths/geometry.ts'
import { dataPath } from '../../src/engine/paths.ts'
import { hardened } from '../../train/drawing/restyle.ts'
import { openFont } from '../../train/fonts/open-font.ts'
import { drawScreen } from '../../train/screens/draw-screen.ts'
import { ROW_WIDGETS } from '../../train/screens/widgets.ts'
import { GameScreen } from '../support/game-screen.ts'
import { sharedReader } from '../support/shared-reader.ts'

const reader = sharedReader()
const { faces } = await openFont(dataPath('fonts', 'NotoSansJP_500Medium.ttf'), 16)
const face = { ...hardened(faces[0]!, 110), isKanaOnly: false }
const voice = {
  isJapanese: true,
  sentence: (length: number) => '山の向こうに古い町がある。'.repeat(3).slice(0, Math.max(2, length)),
  label: (length: number) => '道具を使う'.slice(0, Math.max(2, length)),
  figure: () => '25',
}
const scenery = new GameScreen(320, 240).scenery().frame()
const studio = {
  art: [{ pictures: [scenery], sprites: [new GameScreen(16, 16, '#c63').frame()] }],
  typefaces: { pixel: () => face, smooth: () => face, world: () => face, small: () => face },
  findVoice: () => voice,
}
const screenOf = (seed: number) =>
  drawScreen(studio, { size: { width: 256, height: 224 }, face, widgets: ROW_WIDGETS, emptiness: 0 }, new Dice(seed))

test('one seed draws one screen', () => {
  expect(screenOf(3).things).toEqual(screenOf(3).things)
})

test('the rows of a generated screen stand where its answers say: the real reader finds them there', async () => {
  const found: boolean[] = []
  for (const { frame, things } of [1, 2, 3, 4, 5, 6].map(screenOf)) {
    const lines = await reader().detect(frame)
    const rows = things.filter(({ kind, glyphs }) => kind === 'row' && glyphs.length > 1)
    found.push(...rows.map(({ box }) => lines.some((line) => overlapArea(line, box) > area(box) / 2)))
  }
  expect(found.length).toBeGreaterThan(20)
  expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.9)
})
