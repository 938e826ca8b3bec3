import { expect, test } from 'vitest'
import { placeArea } from '../../../src/core/desktop/coordinates.ts'
import { panelFor, storyOf } from '../../../src/core/desktop/panel.ts'
import { bottom, overlapArea, wholeBox } from '../../../src/core/maths/geometry.ts'
import type { Scene, SceneBlock } from '../../../src/core/scene/scene.ts'
import type { BlockRole } from '../../../src/core/text/text-block.ts'

const block = (role: BlockRole, y: number) =>
  ({
    role,
    text: role,
    translatable: true,
    box: { x: 270, y, width: 500, height: 30 },
    appearance: { glyphSize: 24 },
  }) as SceneBlock
const sceneOf = (...blocks: SceneBlock[]): Scene => ({ width: 1280, height: 720, from: 'ja', to: 'en', blocks })

const [BUTTON, ITEM] = [block('label', 690), block('label', 300)]
const DIALOGUE = [block('speaker', 540), block('speech', 585)]
const CHOICES = [block('choice', 220), block('choice', 280)]
const FACE = { x: 500, y: 60, width: 280, height: 240 }

test('the panel holds the speaker, the speech and the choices, and labels only on a screen without those', () => {
  expect(storyOf(sceneOf(...CHOICES, ITEM, ...DIALOGUE, BUTTON))).toEqual({
    lines: DIALOGUE,
    choices: CHOICES,
    labels: [],
  })
  expect(storyOf(sceneOf(ITEM, BUTTON))).toEqual({ lines: [], choices: [], labels: [ITEM] })
})

test.each([[DIALOGUE], [[...CHOICES, ...DIALOGUE]]])('the panel covers neither a face nor the text', (blocks) => {
  const scene = sceneOf(...blocks, BUTTON)
  const panel = placeArea(panelFor([], scene), wholeBox(scene))
  expect([FACE, ...blocks.map(({ box }) => box)].filter((box) => overlapArea(box, panel) > 0)).toEqual([])
})

test('the panel hangs under a window that has room below it', () => {
  const panel = panelFor([], sceneOf(...DIALOGUE), { x: 0, y: 0, width: 1, height: 1.2 })
  expect(panel.y).toBeGreaterThan(1)
  expect(bottom(panel)).toBeLessThanOrEqual(1.2)
})

test('the panel keeps a name that needs no translation, and nothing of a side panel', () => {
  const atSide = (role: BlockRole, y: number) => ({ ...block(role, y), box: { x: 1100, y, width: 90, height: 24 } })
  const roles = ['label', 'label', 'number', 'speaker', 'speech', 'choice', 'label', 'number', 'label'] as const
  const dialogue = [{ ...DIALOGUE[0]!, translatable: false }, DIALOGUE[1]!]
  const side = roles.map((role, row) => atSide(role, 100 + 25 * row))
  expect(storyOf(sceneOf(...side, ...dialogue))).toEqual({ lines: dialogue, choices: [], labels: [] })
})
