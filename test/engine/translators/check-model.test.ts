import { expect, test } from 'vitest'
import { checkModel, modelFault } from '../../../src/engine/translators/check-model.ts'
import { guardedEngine } from '../../../src/engine/translators/sentence-engine.ts'
import { oneAtATime } from '../../../src/engine/translators/translator.ts'
import { tempFolder } from '../../support/temp-folder.ts'

test.each([
  ['fluent and wrong', 'It is a fine day.'],
  ['empty, so that the dictionary would answer for it', ''],
])('a model fails its check when its answers are %s', async (_, text) => {
  const home = tempFolder()
  const engine = guardedEngine({ id: 'nllb', translate: oneAtATime(() => Promise.resolve({ text })) }, '')
  const { fault } = await checkModel(engine, home, new AbortController().signal)
  expect(fault).toMatch(/4 of 4 test sentences wrong/)
  expect(await modelFault('nllb', home)).toBe(fault)
})
