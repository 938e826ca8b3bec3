import { expect, test, vi } from 'vitest'
import { JA_EN, openService, openWithServer, startJsonService, type Received } from '../../../support/translation.ts'

const CHEST = '宝箱を開けた。'
const OPENED = 'You opened the chest.'
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `${index}番の扉だ。`).join('')
const doors = (texts: string[]) => texts.map((text) => `It is door ${parseInt(text)}.`)

test.each([
  [
    'libretranslate',
    '/translate',
    { translatedText: OPENED },
    '/translate',
    { q: CHEST, source: 'ja', target: 'en', format: 'text', api_key: 'k3y' },
  ],
  ['sugoi', '', OPENED, '/', { message: 'translate sentences', content: CHEST }],
  ['kasane', '/', { text: CHEST, translation: OPENED, translator: 'nllb' }, '/v1/text', { text: CHEST, ...JA_EN }],
] as const)('%s is spoken to in its own protocol', async (translator, typedPath, json, path, body) => {
  const { url, received } = await startJsonService(() => ({ json }))
  const { translate } = await openService(
    { translator, url: url.replace('http://', '') + typedPath },
    { apiKey: 'k3y' },
  )
  expect(await translate(CHEST)).toEqual({ text: OPENED, translator })
  expect(received.map((each) => [each.path, each.body])).toEqual([[path, body]])
})

test.each([
  ['HPが回復した。', 'Hp was restored.', 'HP was restored.'],
  ['ミナは走った。', 'Zqa ran.', 'Myna ran.'],
  ['Aボタンで300Gを払う。', 'Pay a fee of 300G with the A button.', 'Pay a fee of 300G with the A button.'],
  ['3mの壁だ!', 'It is a wall of 3m!', 'It is a wall of 3m!'],
])('LibreTranslate’s copying of the case and last mark of %s is undone', async (text, drafted, shown) => {
  const { translate } = await openWithServer(
    (q) => {
      const marked = drafted.slice(0, -1) + q.slice(-1)
      return q === q.toUpperCase() ? marked.toUpperCase() : q === q.toLowerCase() ? marked.toLowerCase() : marked
    },
    { glossary: [{ source: 'ミナ', target: 'Myna' }] },
  )
  expect(await translate(text)).toEqual({ text: shown, translator: 'libretranslate' })
})

test('another Kasane gets the token, and its word-by-word label and warning are kept', async () => {
  const { url, received } = await startJsonService(() => ({
    json: { translation: 'Open chest.', translator: 'dictionary', warning: 'Mind.' },
  }))
  const { translate } = await openService({ translator: 'kasane', url }, { apiKey: 't0ken' })
  expect(await translate(CHEST)).toEqual({ text: 'Open chest.', translator: 'dictionary', warning: 'Mind.' })
  expect(received[0]?.headers.authorization).toBe('Bearer t0ken')
})

test('Google gets plain text, 128 segments a call, and the key in a header', async () => {
  const answer = ({ body }: Received) => ({
    json: { data: { translations: doors(body.q).map((translatedText) => ({ translatedText })) } },
  })
  const { url, received } = await startJsonService(answer)
  const { translate } = await openService({ translator: 'google', url }, { apiKey: 'k3y' })
  expect((await translate(numbered(130))).text).toMatch(/^It is door 0\..*door 128\. It is door 129\.$/)
  expect(received.map(({ body }) => body.q.length)).toEqual([128, 2])
  expect(received[0]).toMatchObject({
    path: '/language/translate/v2',
    headers: { 'x-goog-api-key': 'k3y' },
    body: { format: 'text', source: 'ja', target: 'en' },
  })
})

test('DeepL gets 50 texts a call, with the variant of the target language', async () => {
  const { url, received } = await startJsonService(({ body }) => ({
    json: { translations: doors(body.text).map((text) => ({ text })) },
  }))
  const { translate } = await openService({ translator: 'deepl', url }, { apiKey: 'k3y' })
  await translate(numbered(51))
  expect(received.map(({ body }) => body.text.length)).toEqual([50, 1])
  expect(received[0]).toMatchObject({
    path: '/v2/translate',
    headers: { authorization: 'DeepL-Auth-Key k3y' },
    body: { source_lang: 'JA', target_lang: 'EN-US' },
  })
})

test.each([
  ['k3y:fx', 'https://api-free.deepl.com/v2/translate'],
  ['k3y', 'https://api.deepl.com/v2/translate'],
])('the DeepL key %s chooses its own host', async (apiKey, address) => {
  const fetch = vi.fn(async (_url: unknown) => Response.json({ translations: [{ text: OPENED }] }))
  await (await openService({ translator: 'deepl' }, { apiKey, fetch })).translate(CHEST)
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([address])
})
