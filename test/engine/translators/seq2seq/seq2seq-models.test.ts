import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CONTENDERS } from '../../../../bench/translate/contenders.ts'
import { termFinder } from '../../../../src/core/translation/find-terms.ts'
import { downloadModel } from '../../../../src/engine/models/index.ts'
import { modelFolder } from '../../../../src/engine/models/model-store.ts'
import { readPairs } from '../../../../src/engine/tables/read-pairs.ts'
import { decode } from '../../../../src/engine/translators/seq2seq/decode.ts'
import { fitVocabulary } from '../../../../src/engine/translators/seq2seq/fit-vocabulary.ts'
import { loadModel } from '../../../../src/engine/translators/seq2seq/load-model.ts'
import { IDLE_UNLOAD_MS } from '../../../../src/engine/translators/kept-model.ts'
import { translateSentence } from '../../../../src/engine/translators/seq2seq/translate-sentence.ts'
import { fixtureFolder, installFixtureModel, startModelHub } from '../../../support/model-hub.ts'
import { tempFolder } from '../../../support/temp-folder.ts'
import { JA_EN, openService } from '../../../support/translation.ts'

const JOB = { ...JA_EN, isRetry: false, recent: [], findTerms: termFinder([]) }

function installed(id = 'nllb') {
  const home = tempFolder()
  installFixtureModel(home, id)
  return { home, folder: modelFolder(id, home) }
}

async function loaded(folder = installed().folder) {
  const model = await loadModel(folder)
  onTestFinished(() => model.dispose().then(() => {}))
  return model
}

test('NLLB is downloaded, loaded and run into two languages, with a glossary', async () => {
  const { env } = await startModelHub()
  const { translate, home } = await openService(
    { translator: 'nllb' },
    { glossary: [{ source: 'ミナ', target: 'Myna' }] },
  )
  await downloadModel('nllb', { home, env })
  const text = '北の洞窟に竜が住んでいる。ミナは剣を見つけた。'
  expect(await translate(text)).toEqual({
    text: 'A dragon lives in the northern cave. Myna found the sword.',
    translator: 'nllb',
  })
  expect((await translate(text, 'fr')).text).toBe("Un dragon vit dans la grotte du nord. Myna a trouvé l'épée.")
  expect(await translate('村の長老「えっ！？」')).toEqual({ text: 'Village Elder: “Huh?!”', translator: 'terms' })
})

test('OPUS-MT is what auto takes when it is the only model', async () => {
  const { translate, service } = await openService({}, installed('opus-mt'))
  expect(await translate('きたの もりへ いこう。')).toEqual({
    text: "Let's go to the northern forest.",
    translator: 'opus-mt',
  })
  expect(await service.test(JA_EN)).toEqual({
    ok: true,
    message: expect.stringContaining('You opened the treasure chest.'),
  })
})

test('our decoding gives the very tokens of the stock pipeline', async () => {
  const { folder } = installed()
  const [ours, stock] = [await CONTENDERS.kasane(folder), await CONTENDERS.stock(folder)]
  for (const { source } of (await readPairs(join(fixtureFolder('.'), 'sentences.tsv'))).slice(0, 20)) {
    expect(await ours(source, 64)).toEqual(await stock(source, 64))
  }
})

test.each(['nllb', 'opus-mt'])(
  'the published graphs of %s stand in when the lean ones cannot be written, and agree',
  async (id) => {
    const { folder } = installed(id)
    mkdirSync(join(folder, 'onnx', 'decoder_model_merged_uint8.onnx'))
    const models = [await loaded(installed(id).folder), await loaded(folder)]
    expect(models.map((model) => model.graphs)).toEqual(['lean', 'published'])
    // A sentence that it never learned, so that the words' scores lie close together.
    const [lean, published] = await Promise.all(
      models.map((model) => translateSentence(model, id === 'nllb', '雨の村の橋', JOB)),
    )
    expect(lean).toEqual({ ...published, confidence: expect.closeTo(published?.confidence ?? NaN, 3) })
  },
)

test('a loop is stopped as it starts, and what a retry makes of it is marked', async () => {
  const draft = await translateSentence(await loaded(), true, '鐘が鳴り続ける。', JOB)
  expect(draft.stopped).toBe('loop')
  expect(draft.text.match(/rings/g)?.length).toBeLessThan(6)
  const { translate } = await openService({}, installed())
  expect((await translate('鐘が鳴り続ける。')).warning).toMatch(/repeating/)
})

test('output that never ends is cut off by the length of its input', async () => {
  const model = await loaded()
  // Padding is always banned, so this model cannot finish. The retry's ban keeps it from looping.
  const endless = { ...model, config: { ...model.config, pad_token_id: model.config.eos_token_id } }
  expect((await translateSentence(endless, true, '宝箱を開けた。', { ...JOB, isRetry: true })).stopped).toBe('runaway')
})

test('an abort that arrives by the event loop stops decoding at the next step', async () => {
  const model = await loaded()
  const controller = new AbortController()
  const end = model.config.eos_token_id
  const steps = decode(model, { source: [end], forced: [], banned: () => [end], signal: controller.signal })
  await steps.next()
  setImmediate(() => controller.abort())
  await expect(steps.next()).rejects.toThrow(/abort/)
})

test('characters that the vocabulary lacks are spelled out, made plain or counted', async () => {
  const model = await loaded()
  const { vocabulary } = model
  expect((await translateSentence(model, true, '宝箱をЖ開けた。', JOB)).warning).toMatch(/does not know/)
  expect(await fitVocabulary('薔薇を見つけた♪', 'ja', vocabulary)).toEqual({ text: 'ばらを見つけた', lost: 0 })
  expect(await fitVocabulary('señor’s Ж', 'es', vocabulary)).toEqual({ text: "senor's ", lost: 1 })
})

test('OPUS-MT notices an unknown character, although its tokenizer names the wrong unknown token', async () => {
  const { vocabulary } = await loaded(installed('opus-mt').folder)
  expect(await fitVocabulary('宝箱をЖ開けた。', 'ja', vocabulary)).toEqual({ text: '宝箱を開けた。', lost: 1 })
  expect(vocabulary.decode(vocabulary.encode('It has started to rain.'))).toBe('It has started to rain.')
})

test('a lone word that a small model makes a sentence of is given word by word, and marked', async () => {
  const { translate } = await openService({}, installed())
  expect(await translate('洞窟')).toEqual({
    text: 'Cave',
    translator: 'dictionary',
    warning: expect.stringMatching(/one word/),
  })
})

test('an idle model is unloaded, and a damaged one is reported with the remedy', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const { home, folder } = installed()
  const { translate } = await openService({}, { home })
  await translate('宝箱を開けた。')
  writeFileSync(join(folder, 'config.json'), 'damaged')
  expect((await translate('雨が降ってきた。')).text).toBe('It has started to rain.')
  await vi.advanceTimersByTimeAsync(IDLE_UNLOAD_MS)
  await expect(translate('ここで少し休もう。')).rejects.toThrow(/could not be loaded.*add it again/)
})

test('loading transformers.js does not load sharp', () => {
  const script = `
    const { loadTransformers } = await import('./src/engine/translators/seq2seq/load-transformers.ts')
    loadTransformers()
    console.log(process.report.getReport().sharedObjects.join())`
  const libraries = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', script], {
    encoding: 'utf8',
  })
  expect(libraries).toContain('onnxruntime_binding')
  expect(libraries).not.toMatch(/sharp|vips/)
})
