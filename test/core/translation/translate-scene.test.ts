import { expect, test } from 'vitest'
import type { Scene, SceneBlock } from '../../../src/core/scene/scene.ts'
import { translateScene } from '../../../src/core/scene/translate-scene.ts'
import type { Translate } from '../../../src/core/translation/translation.ts'

const block = (text: string, width: number, translatable = true) =>
  ({ text, translatable, box: { x: 0, y: 0, width, height: 10 } }) as SceneBlock
const scene: Scene = {
  width: 99,
  height: 99,
  from: 'ja',
  to: 'en',
  blocks: [block('small', 10), block('42', 90, false), block('large', 50)],
}
const shout: Translate = async ({ text }) => ({ text: text.toUpperCase(), translator: 'test' })
const textsOf = ({ blocks }: Scene) => blocks.map((each) => each.translation?.text)

test('the largest block is done first, and each is reported as it finishes', async () => {
  const reports: Scene[] = []
  const done = await translateScene(scene, shout, { onProgress: (each) => reports.push(each) })
  expect(reports.map(textsOf)).toEqual([
    [undefined, undefined, 'LARGE'],
    ['SMALL', undefined, 'LARGE'],
  ])
  expect(done).toEqual(reports[1])
})

test('nothing is reported after an abort', async () => {
  const controller = new AbortController()
  const reports: Scene[] = []
  const onProgress = (each: Scene) => (reports.push(each), controller.abort())
  await expect(translateScene(scene, shout, { signal: controller.signal, onProgress })).rejects.toThrow(/abort/)
  expect(reports).toHaveLength(1)
})
