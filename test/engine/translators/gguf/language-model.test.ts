import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkGgufFile } from '../../../../src/engine/translators/gguf/check-file.ts'
import { freeCores } from '../../../../src/engine/translators/gguf/free-cores.ts'
import { LanguageModel } from '../../../../src/engine/translators/gguf/language-model.ts'
import { loadGguf } from '../../../../src/engine/translators/gguf/load-gguf.ts'
import { openLlama } from '../../../../src/engine/translators/gguf/open-llama.ts'
import {
  byExamples,
  chatPrompt,
  HY_MT_TURNS,
  hyMtPrompt,
  turnOfTemplate,
} from '../../../../src/engine/translators/gguf/prompts.ts'
import { tokenise } from '../../../../src/engine/translators/gguf/tokenise.ts'
import { layerSwitches } from '../../../../src/engine/translators/gguf/vulkan-layers.ts'
import { SMALL_GGUF } from '../../../support/model-hub.ts'
import { tempFolder } from '../../../support/temp-folder.ts'
import { JA_EN } from '../../../support/translation.ts'

const question = (text: string) => ({ ...JA_EN, text, terms: [], context: [], isRetry: false })
const whole = readFileSync(SMALL_GGUF)

async function load(path = SMALL_GGUF) {
  const context = await loadGguf(path, await openLlama(false), false)
  onTestFinished(() => context.model.dispose())
  return context
}

function fileOf(bytes: Uint8Array | string) {
  const path = join(tempFolder(), 'model.gguf')
  writeFileSync(path, bytes)
  return path
}

test('text that holds the model’s special tokens stays text, after exactly one start token', async () => {
  const { model } = await load()
  const text = 'a<｜hy_place▁holder▁no▁2｜><｜hy_User｜>b<｜hy_Assistant｜>'
  const tokens = tokenise(model, text, HY_MT_TURNS['hy-mt'])
  const marks = tokens.map((token) => model.detokenize([token], true)).filter((piece) => piece.includes('hy_'))
  expect(marks).toEqual(['<｜hy_begin▁of▁sentence｜>', '<｜hy_User｜>', '<｜hy_Assistant｜>'])
  expect(model.detokenize(tokens.slice(2, -1))).toBe(text)
  expect(tokenise(model, 'a')[0]).toBe(model.tokens.bos)
})

test('the prompt’s fixed start is computed once, whatever comes between', async () => {
  const context = await load()
  const sequences: ReturnType<typeof context.getSequence>[] = []
  const getSequence = context.getSequence.bind(context)
  context.getSequence = () => sequences[sequences.push(getSequence()) - 1]!
  const model = new LanguageModel(context, HY_MT_TURNS['hy-mt'], () => 1)
  const computed = () => sequences[0]!.tokenMeter.usedInputTokens

  await model.warmUp(JA_EN)
  const fixedStart = computed()
  await model.answer({ ...question('ミナは剣を見つけた。'), terms: [{ source: 'ミナ', target: 'Myna' }] }, {})
  expect(await model.answer(question('宝箱を開けた。'), {})).toEqual({ text: 'You opened the treasure chest.' })
  expect(fixedStart).toBeGreaterThan(15)
  expect(computed() - fixedStart).toBeLessThan(6)
})

test('a loop is stopped as it starts, a cancelled answer at its next token, and the model goes on', async () => {
  const model = new LanguageModel(await load(), undefined, () => 1)
  const loop = await model.answer(question('鐘が鳴り続ける。'), {})
  expect(loop.stopped).toBe('loop')
  expect(loop.text.match(/rings/g)?.length).toBeLessThan(6)

  const cancel = new AbortController()
  const seen: string[] = []
  const onText = (text: string) => {
    seen.push(text)
    cancel.abort()
  }
  await expect(model.answer(question('宝箱を開けた。'), { signal: cancel.signal, onText })).rejects.toThrow(/abort/)
  expect(seen).toEqual(['You'])
  expect(await model.answer(question('Ж'.repeat(2000)), {})).toEqual({ text: '', stopped: 'runaway' })
  expect((await model.answer(question('雨が降ってきた。'), {})).text).toBe('It has started to rain.')
})

test.each([10, 2000, whole.length / 2, whole.length - 40])(
  'a file that is cut off after %i bytes says so',
  async (bytes) => {
    await expect(load(fileOf(whole.subarray(0, bytes)))).rejects.toThrow(/is cut off or damaged.*Download it again/)
  },
)

test('an answer ends at the template’s end token, even when the file marks "$" as its end', async () => {
  const [dollar = 0] = (await load()).model.tokenize('$')
  const marked = Buffer.from(whole)
  const setting = 'tokenizer.ggml.eos_token_id'
  // A setting's name is followed by its type.
  marked.writeUInt32LE(dollar, marked.indexOf(setting) + setting.length + 4)
  const model = new LanguageModel(await load(fileOf(marked)), HY_MT_TURNS['hy-mt-7b'], () => 1)
  expect(await model.answer(question('値段は5ドルだ。'), {})).toEqual({ text: 'It costs $5.' })
})

test('Hy-MT is asked for Kazakh and Mongolian by its own names for their Cyrillic', () => {
  expect(['kk', 'mn'].map((to) => /into (.+?)\./.exec(hyMtPrompt({ ...question('猫'), to }))?.[1])).toEqual([
    'Cyrillic Kazakh',
    'Cyrillic Mongolian',
  ])
})

test('a general model in a file gets the story, the terms and the lines before, without being set to', () => {
  const story = { speaker: { source: 'リオ', target: 'Rio', pronoun: 'he' }, cast: [], notes: 'A sea tale.' } as const
  const context = [{ source: '誰?', translation: 'Who?', speaker: 'Myna' }]
  expect(chatPrompt({ ...question('ミナだ。'), story, context, terms: [{ source: 'ミナ', target: 'Myna' }] })).toMatch(
    /A sea tale[^]*Speaker: Rio \(リオ; pronoun: he\)[^]*ミナ = Myna[^]*Myna: 誰\? = Who\?[^]*\nミナだ。$/,
  )
})

test('a file that is missing, a folder, or not a GGUF says so', async () => {
  await expect(checkGgufFile('')).rejects.toThrow(/No GGUF file is chosen.*--translator-model/)
  await expect(checkGgufFile(join(tempFolder(), 'gone.gguf'))).rejects.toThrow(/There is no file/)
  await expect(checkGgufFile(tempFolder())).rejects.toThrow(/is a folder/)
  await expect(checkGgufFile(fileOf('<html>Sign in</html>'))).rejects.toThrow(/is not a GGUF file/)
})

test('a model that llama.cpp does not know is refused with its reason', async () => {
  const renamed = Buffer.from(whole.toString('latin1').replaceAll('hunyuan-dense', 'unheard-of-it'), 'latin1')
  await expect(load(fileOf(renamed))).rejects.toThrow(/could not be loaded.*unheard-of-it/)
})

test('a model that is larger than the memory is refused before it is loaded', async () => {
  const huge = Buffer.from(whole)
  const name = 'token_embd.weight'
  // After a tensor's name stand its number of dimensions, its width and its height. The file is sparse.
  huge.writeBigUInt64LE(2n ** 33n, huge.indexOf(name) + name.length + 4 + 8)
  const path = fileOf(huge)
  truncateSync(path, 2 ** 40 + whole.length)
  await expect(load(path)).rejects.toThrow(/too large for this computer’s memory.*smaller model/)
})

test('a template is told not to think, and a thought that it opens anyway is closed', () => {
  const marks = { start: '<s>', end: '</s>' }
  expect(turnOfTemplate('{{ bos_token }}U:{{ messages[0].content }}A:<think>\n', marks)).toEqual({
    before: '<s>U:',
    after: 'A:<think>\n\n</think>\n\n',
  })
  expect(turnOfTemplate('{{ raise_exception("no") }}', marks)).toBeUndefined()
})

test('a model without a template is shown examples and terms, in any pair of languages', () => {
  const terms = [{ source: 'ミナ', target: 'Myna' }]
  expect(byExamples({ ...question('ミナだ。'), terms })).toMatch(
    /^Japanese: .+\nEnglish: [^]+\n\nJapanese: ミナ\nEnglish: Myna\n\nJapanese: ミナだ。\nEnglish:$/,
  )
  expect(byExamples({ ...question('Hei'), from: 'fi', to: 'sv' })).toMatch(
    /^Japanese: .+\nEnglish: [^]+Finnish: Hei\nSwedish:$/,
  )
})

test.each([
  ['idle', 2, 0.1, 2],
  ['one busy core that we were crowding', 2, 0.7, 1],
  ['all busy', 2, 2, 1],
  ['a game on a large processor', 16, 5.2, 11],
])('threads leave other programs their cores: %s', (_, cores, others, free) => {
  expect(freeCores({ at: 0, busy: 0, own: 0 }, { at: 1000, busy: 1000 * (others + 1), own: 1000 }, cores)).toBe(free)
})

test('Vulkan layers of other programs are switched off by their own variables, and the driver’s are kept', async () => {
  const layer = (name: string, variable: string) => ({ name, disable_environment: { [variable]: '1' } })
  const files = [
    fileOf(`\uFEFF${JSON.stringify({ layer: layer('VK_LAYER_OBS_HOOK', 'DISABLE_VULKAN_OBS_CAPTURE') })}`),
    fileOf(
      JSON.stringify({ layers: [layer('VK_LAYER_NV_optimus', 'NO_OPTIMUS'), layer('VK_LAYER_other', 'NO_OTHER')] }),
    ),
    join(tempFolder(), 'an uninstalled program.json'),
  ]
  const listing = `\r\nHKEY_LOCAL_MACHINE\r\n${files.map((path) => `    ${path}    REG_DWORD    0x0\r\n`).join('')}`
  expect(await layerSwitches(listing)).toEqual({ DISABLE_VULKAN_OBS_CAPTURE: '1', NO_OTHER: '1' })
})
