import { expect, test, vi } from 'vitest'
import type { TranslatorId } from '../../../../src/core/translation/translate-options.ts'
import {
  chatReply,
  JA_EN,
  openService,
  openWithChatModel,
  startJsonService,
  type Received,
  type Reply,
} from '../../../support/translation.ts'

const [CHEST, OPENED] = ['宝箱を開けた。', 'You opened the chest.']
const said = ({ body }: Received): string[] => body.messages.map(({ content }: { content: string }) => content)
const refuse = (message: string, status = 400): Reply => ({ status, json: { error: { message } } })

async function facing(translator: TranslatorId, answer: (request: Received, count: number) => Reply) {
  const { url, received } = await startJsonService(answer)
  return { ...(await openService({ translator, url, model: 'm' }, { apiKey: 'k3y' })), received }
}

test.each([
  ['ollama', 'http://127.0.0.1:11434/v1'],
  ['lm-studio', 'http://127.0.0.1:1234/v1'],
  ['openai-api', 'https://api.openai.com/v1'],
  ['gemini', 'https://generativelanguage.googleapis.com/v1beta/openai'],
  ['openrouter', 'https://openrouter.ai/api/v1'],
] as const)('%s has its address, and lists its chat models', async (translator, address) => {
  const data = ['models/gemini-x', 'text-embedding-3', 'chatty', 'whisper-1'].map((id) => ({ id }))
  const fetch = vi.fn(async (_url: unknown) => Response.json({ data }))
  const { service } = await openService({ translator }, { apiKey: 'k3y', fetch })
  expect(await service.listModels()).toEqual(['chatty', 'gemini-x'])
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([`${address}/models`])
})

test('a paid service is never given a model that the user did not choose', async () => {
  const { translate } = await openService({ translator: 'openrouter' }, { apiKey: 'k3y', fetch: vi.fn() })
  await expect(translate(CHEST)).rejects.toThrow(/OpenRouter needs a model.*translators models/)
})

test('a model is found by itself, and given the glossary and the last lines, without the menu words', async () => {
  const answers = [OPENED, 'Recruit', 'Myna smiled.']
  const models = { json: { data: [{ id: 'text-embedding' }, { id: 'chatty' }] } }
  const { url, received } = await startJsonService(({ path }) =>
    path === '/v1/models' ? models : chatReply(answers.shift() ?? ''),
  )
  const glossary = [{ source: 'ミナ', target: 'Myna' }]
  const { translate } = await openService({ translator: 'openai', url: `${url}/v1/` }, { glossary })
  await translate(CHEST)
  await translate('雇用')
  expect((await translate('ミナは笑った。')).text).toBe('Myna smiled.')
  expect(received[3]).toMatchObject({ path: '/v1/chat/completions', body: { model: 'chatty', temperature: 0 } })
  expect(said(received[3]!)).toEqual([
    expect.stringMatching(/Japanese into English[^]*ミナ = Myna/),
    CHEST,
    OPENED,
    'ミナは笑った。',
  ])
  expect(received[2]?.body.max_tokens, 'OpenRouter’s least').toBeGreaterThanOrEqual(16)
})

test('a model is told the speaker, the cast and the notes, and a change of them reaches a remembered line', async () => {
  const { service, received } = await openWithChatModel('Rio: He came home.', 'She came home.')
  const rio = { source: 'リオ', target: 'Rio', pronoun: 'he', note: 'a sailor', isEdited: true } as const
  const myna = { source: 'ミナ', target: 'Myna', isEdited: true }
  const line = { text: '帰ってきた。', speaker: 'リオ', notes: 'A sea tale.', cast: [rio, myna], ...JA_EN }
  expect((await service.translate(line)).text).toBe('He came home.')
  await service.translate(line)
  expect(received).toHaveLength(1)
  const changed = await service.translate({ ...line, cast: [rio, { ...myna, pronoun: 'she' }] })
  expect(changed.text).toBe('She came home.')
  expect(said(received[1]!)[0]).toMatch(
    /A sea tale\.\nCharacter: Myna \(ミナ; pronoun: she\)\nSpeaker: Rio \(リオ; pronoun: he; a sailor\)/,
  )
})

test('a reasoning model’s refusals teach which fields it takes, once', async () => {
  const { translate, received } = await facing('openai', ({ body }) => {
    if ('max_tokens' in body) return refuse("Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.")
    if ('temperature' in body) return refuse("Unsupported value: 'temperature' does not support 0 with this model.")
    if (body.reasoning_effort !== 'low') return refuse("Unsupported value: 'reasoning_effort' does not support that.")
    return body.max_completion_tokens > 1000 ? chatReply(OPENED) : chatReply('', 'length')
  })
  expect(await translate(CHEST)).toEqual({ text: OPENED, translator: 'openai' })
  const asked = received.length
  await translate('箱を開けた。')
  expect(received).toHaveLength(asked + 1)
})

test.each(['Unknown field reasoning_effort', 'Bad request'])(
  'after "%s" a server is no longer asked not to think',
  async (message) => {
    const { translate, received } = await facing('openai', ({ body }) =>
      body.reasoning_effort ? refuse(message) : chatReply(OPENED),
    )
    expect(await translate(CHEST)).toEqual({ text: OPENED, translator: 'openai' })
    await translate('箱を開けた。')
    expect(received.map(({ body }) => body.reasoning_effort)).toEqual(['none', undefined, undefined])
  },
)

test.each([
  [chatReply(`**${OPENED}**\n\nNote that the subject of this line is left out, and so`, 'length')],
  [chatReply('<think>Let me consider', 'length'), chatReply(`<think>Done.</think>${OPENED}`)],
  [{ json: { choices: [{ finish_reason: 'content_filter' }] } }, chatReply(OPENED)],
  [{ json: { error: { code: 502, message: 'Provider returned error' } } }, chatReply(OPENED)],
])('an answer that was stopped, or failed after it began, is mended (%#)', async (...replies) => {
  const { translate } = await facing('openrouter', (_, count) => replies[count - 1] ?? { status: 400 })
  expect(await translate(CHEST)).toEqual({ text: OPENED, translator: 'openrouter' })
})

test('one moderated line is translated on this machine, and the next goes to the service again', async () => {
  const flagged = refuse('m requires moderation. Your input was flagged for "violence"', 403)
  const { translate, notices } = await facing('openrouter', (_, count) => (count === 1 ? flagged : chatReply(OPENED)))
  expect(await translate('敵を殺せ。')).toMatchObject({
    translator: 'dictionary',
    warning: expect.stringMatching(/flagged/),
  })
  expect((await translate(CHEST)).translator).toBe('openrouter')
  expect(notices.join()).not.toContain('key')
})

test.each([
  ['gemini', { status: 400, json: [{ error: { message: 'API key not valid.' } }] }, /API key not valid.*Check the key/],
  ['openai-api', { status: 429, json: { error: { message: 'No quota.', code: 'insufficient_quota' } } }, /used up/],
  ['openrouter', refuse('Insufficient credits', 402), /used up/],
  [
    'openrouter',
    {
      json: {
        error: {
          code: 404,
          message: 'Provider returned error',
          metadata: { raw: '{"error":{"message":"No such model"}}' },
        },
      },
    },
    /answered 404 \(No such model\)/,
  ],
] as const)('the test of %s explains %j', async (translator, reply, message) => {
  const { service, received } = await facing(translator, () => reply)
  expect(await service.test(JA_EN)).toEqual({ ok: false, message: expect.stringMatching(message) })
  expect(received).toHaveLength(1)
})
