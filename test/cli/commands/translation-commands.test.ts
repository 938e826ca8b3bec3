import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { modelsCommand } from '../../../src/cli/commands/models.ts'
import { correctionsCommand, packsCommand } from '../../../src/cli/commands/packs.ts'
import { textCommand } from '../../../src/cli/commands/text.ts'
import { languagesCommand, translatorsCommand } from '../../../src/cli/commands/translators.ts'
import { fixtureFolder, installFixtureModel, startModelHub } from '../../support/model-hub.ts'
import { runCli } from '../../support/run-cli.ts'
import { tempFolder } from '../../support/temp-folder.ts'
import { startJsonService } from '../../support/translation.ts'

const CHEST = '宝箱を開けた。'
const newHome = () => ({ KASANE_HOME: tempFolder() })

test('text prints a line of JSON an argument, and one notice about a model', async () => {
  const { code, jsonLines, stderr } = await runCli(
    textCommand,
    [CHEST, 'どうぐ', '--json', '--from', 'auto'],
    newHome(),
  )
  expect(jsonLines()).toEqual([
    { text: CHEST, translation: 'Opened the treasure chest.', translator: 'dictionary' },
    { text: 'どうぐ', translation: 'Items', translator: 'dictionary' },
  ])
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^[^\n]*models add [^\n]*\n$/)])
})

test('one text that fails does not stop the others', async () => {
  const { code, jsonLines } = await runCli(textCommand, ['猫'.repeat(30_000), CHEST, '--json'], newHome())
  expect([code, ...jsonLines()]).toMatchObject([
    1,
    { error: expect.stringContaining('limit') },
    { translator: 'dictionary' },
  ])
})

test.each([
  [['--to', 'elvish'], 2, /not a language/],
  [['--translator', 'oracle'], 2, /Allowed choices/],
  [['--translator', 'google'], 2, /KASANE_API_KEY/],
  [['--to', 'fr'], 1, /models add hy-mt/],
  [['--glossary', 'none.csv'], 1, /does not exist/],
])('text %j exits with %i', async (flags, code, message) => {
  expect(await runCli(textCommand, [CHEST, ...flags], newHome())).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test('a model is added after its size and licence are shown, used, removed and imported', async () => {
  const env = { ...newHome(), ...(await startModelHub()).env }
  const states = async () =>
    (await runCli(modelsCommand, ['list', '--json'], env)).jsonLines().map(({ state }) => state)
  expect((await runCli(modelsCommand, ['list'], env)).stdout).toMatch(/nllb +not installed .*912 MB, CC-BY-NC-4.0/)
  expect(await runCli(modelsCommand, ['add', 'nllb'], env)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/MB.*non-commercial[^]*100%/),
  })
  expect((await runCli(textCommand, [CHEST, '--to', 'French'], env)).stdout).toBe(
    'Vous avez ouvert le coffre au trésor.\n',
  )
  await runCli(modelsCommand, ['remove', 'nllb'], env)
  await runCli(modelsCommand, ['import', 'opus-mt', fixtureFolder('opus-mt')], env)
  expect(await states()).toEqual(['missing', 'installed', 'missing', 'missing'])
  expect((await runCli(modelsCommand, ['remove', '..'], env)).code).toBe(2)
})

test('corrections travel to another home as a pack, and a glossary file is obeyed', async () => {
  const [mine, theirs] = [newHome(), newHome()]
  const [pack, glossary] = [join(mine.KASANE_HOME, 'quest.csv'), join(mine.KASANE_HOME, 'terms.csv')]
  writeFileSync(glossary, '洞窟,Grotto')
  await runCli(correctionsCommand, ['add', CHEST, 'The lid lifts.'], mine)
  await runCli(correctionsCommand, ['export', pack], mine)
  await runCli(packsCommand, ['add', pack], theirs)
  expect((await runCli(packsCommand, ['list'], theirs)).stdout).toBe('quest: 1 line, ja to en\n')
  expect((await runCli(textCommand, [CHEST, '北の洞窟だ。', '--glossary', glossary], theirs)).stdout).toBe(
    'The lid lifts.\nNorth Grotto.\n',
  )
})

test('a translator is tested with the key from the environment', async () => {
  const { url } = await startJsonService(({ body }) =>
    body.api_key ? { json: { translatedText: 'It opened.' } } : { status: 403 },
  )
  const args = ['test', '--translator', 'libretranslate', '--translator-url', url]
  expect(await runCli(translatorsCommand, args, newHome())).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Check the key'),
  })
  expect(await runCli(translatorsCommand, args, { ...newHome(), KASANE_API_KEY: 'k3y' })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('works'),
  })
})

test('languages are listed by name', async () => {
  expect((await runCli(languagesCommand, [], {})).stdout).toMatch(/^zh-Hant +Chinese \(Traditional\)$/m)
})

test('a model that fails its check is not chosen by auto until it passes, and the user is told', async () => {
  const env = { KASANE_HOME: tempFolder() }
  const translator = async () =>
    (await runCli(textCommand, ['宝箱を開けた。', '--json'], env)).jsonLines()[0].translator
  installFixtureModel(env.KASANE_HOME, 'opus-mt')
  const path = join(env.KASANE_HOME, 'models', 'opus-mt', 'onnx', 'encoder_model_quantized.onnx')
  const weights = readFileSync(path)
  writeFileSync(path, 'no model')
  expect(await runCli(modelsCommand, ['check', 'opus-mt'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/OPUS-MT.* failed its check/),
  })
  expect(await translator()).toBe('dictionary')
  writeFileSync(path, weights)
  expect((await runCli(modelsCommand, ['check', 'opus-mt'], env)).code).toBe(0)
  expect(await translator()).toBe('opus-mt')
})
