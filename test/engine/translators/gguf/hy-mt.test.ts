import { expect, test } from 'vitest'
import type { Translation } from '../../../../src/core/translation/translation.ts'
import { downloadModel, importModel } from '../../../../src/engine/models/index.ts'
import { installFixtureModel, SMALL_GGUF, startModelHub } from '../../../support/model-hub.ts'
import { JA_EN, openService } from '../../../support/translation.ts'

// Each service starts a process for its model, so each test shows several things on one.
const ON_PROCESSOR = { useGraphicsCard: false }

test('Hy-MT is downloaded, preferred by auto, and asked in its publisher’s words', async () => {
  const { env } = await startModelHub()
  const glossary = [{ source: 'ミナ', target: 'Myna' }]
  const { translate, service, home } = await openService(ON_PROCESSOR, { glossary })
  installFixtureModel(home, 'nllb')
  await downloadModel('hy-mt', { home, env })
  const english = async (text: string) => (await translate(text)).text

  expect(await translate('宝箱を開けた。')).toEqual({ text: 'You opened the treasure chest.', translator: 'hy-mt' })
  expect((await translate('宝箱を開けた。', 'fr')).text).toBe('Vous avez ouvert le coffre au trésor.')
  expect(await english('ミナは剣を見つけた。'), 'a term hint').toBe('Myna found the sword.')
  expect(await english('敵の近くでⒶを押す。'), 'a button').toBe('Press Ⓐ near an enemy.')
  expect(await translate('コマンド'), 'a label that no list has').toEqual({ text: 'Command', translator: 'hy-mt' })
  expect(await english('「姉が帰ってきた。疲れているようだ。」'), 'a speech whole').toBe(
    '“My sister came home. She seems tired.”',
  )
  expect(await english('姉が帰ってきた。')).toBe('My sister came home.')
  expect(await english('疲れているようだ。'), 'no context by default').toBe('It seems tired.')
  expect(await translate('鐘が鳴り続ける。'), 'a real fallback').toMatchObject({
    translator: 'dictionary',
    warning: expect.stringMatching(/repeating/),
  })

  const gradually = async (text: string) => {
    const shown: Translation[] = []
    shown.push(await service.translate({ text, ...JA_EN }, undefined, (soFar) => void shown.push(soFar)))
    return shown.map((each) => each.text)
  }
  expect(await gradually('北の洞窟に竜が住んでいる。夜になる前に村へ戻ろう。')).toEqual([
    'A dragon lives in the northern cave.',
    "A dragon lives in the northern cave. Let's go back to the village before nightfall.",
  ])
  expect(await gradually('橋が壊れている！この先は危険だ。'), 'a speech that loops goes by sentences').toEqual([
    'The bridge is broken!',
    'The bridge is broken! It is dangerous ahead.',
  ])
})

test('a speaker’s name is spelled alike all through one game, also after a restart', async () => {
  const first = await openService(ON_PROCESSOR)
  installFixtureModel(first.home, 'hy-mt')
  const mention = { text: 'シルヴィーは剣を見つけた。', ...JA_EN }
  const name = async (text: string) =>
    (await first.service.translate({ text, role: 'speaker', game: 'A', ...JA_EN })).text
  expect((await first.service.translate({ ...mention, speaker: 'シルヴィー', game: 'A' })).text).toBe(
    'Sylvie found the sword.',
  )
  expect(await name('シルヴィー')).toBe('Sylvie')
  expect(await name('ガルド'), 'a sentence is no name').toBe('Garudo')
  expect((await first.service.translate({ ...mention, game: 'B' })).text).toBe('Silvia found the sword.')
  await first.service.dispose()

  const { service } = await openService(ON_PROCESSOR, { home: first.home })
  expect((await service.translate({ ...mention, game: 'A' })).text).toBe('Sylvie found the sword.')
})

test('Hy-MT is told the speaker and the notes as its background, and a change reaches a remembered line', async () => {
  const { service, home } = await openService(ON_PROCESSOR)
  installFixtureModel(home, 'hy-mt')
  const line = { text: '疲れているようだ。', speaker: 'シルヴィー', ...JA_EN }
  expect((await service.translate(line)).text).toBe('You seem tired.')
  const cast = [{ source: 'シルヴィー', target: 'Silvy', pronoun: 'she', isEdited: true }] as const
  expect((await service.translate({ ...line, cast, notes: 'A ghost story.' })).text).toBe('You look weary.')
})

test('the 7B is imported from its one file, and gets its own template', async () => {
  const { env } = await startModelHub()
  const { translate, home } = await openService(ON_PROCESSOR)
  await importModel('hy-mt-7b', SMALL_GGUF, { home, env })
  expect(await translate('宝箱を開けた。')).toEqual({
    text: 'You have opened the large chest.',
    translator: 'hy-mt-7b',
  })
})

test('any GGUF file runs by its own template with thinking off, and with earlier lines when asked', async () => {
  const { translate } = await openService({ ...ON_PROCESSOR, translator: 'gguf', model: SMALL_GGUF, useContext: true })
  expect(await translate('姉が帰ってきた。')).toEqual({ text: 'My sister came home.', translator: 'gguf' })
  expect((await translate('疲れているようだ。')).text).toBe('She seems tired.')
})
