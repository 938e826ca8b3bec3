import { describe, expect, test } from 'vitest'
import { JA_EN, openService, openWithServer, startJsonService } from '../../support/translation.ts'

const inTurn =
  (...answers: string[]) =>
  () =>
    answers.shift() ?? ''

describe('preparing text', () => {
  test('a translator that keeps only the first sentence loses none', async () => {
    const answers = { 雨: 'It is raining.', 橋: 'The bridge is out!', 村: 'Shall we go back?' }
    const { translate } = await openWithServer((text) => answers[text[0] as '雨'])
    expect((await translate('雨が降っている。橋が落ちた！村へ戻ろうか？')).text).toBe(Object.values(answers).join(' '))
  })

  test('a chat model that gets a speech whole, and drops a sentence, is asked for each', async () => {
    const { url } = await startJsonService(({ body }) => {
      const isOfRain = body.messages.at(-1).content.includes('雨')
      return { json: { choices: [{ message: { content: isOfRain ? 'It is raining now.' : 'The bridge is out!' } }] } }
    })
    const { translate } = await openService({ translator: 'openai', url, model: 'any' })
    expect((await translate('雨が降っている。橋が落ちた！')).text).toBe('It is raining now. The bridge is out!')
  })

  test('the translator sees clean text, with no name or quote marks', async () => {
    const { translate, sent } = await openWithServer(() => 'It is so far...')
    expect((await translate('ミナ 「とっても　とお〜〜い ね・・・・・・」')).text).toBe('Mina: “It is so far...”')
    expect(sent()).toEqual(['とってもとおーいね...'])
  })

  test.each([
    ['たたかう', 'Fight'],
    ['▶ つづきから', '▶ Continue'],
    ['所持金：300G', 'Money: 300G'],
    ['はい　いいえ', 'Yes / No'],
    ['・・・・！？', '...?!'],
    ['HP 12/30', 'HP 12/30'],
  ])('%s never reaches a sentence model', async (text, english) => {
    const { translate, sent } = await openWithServer(() => 'What are you doing?')
    expect((await translate(text)).text).toBe(english)
    expect(sent()).toEqual([])
  })
})

describe('a single word', () => {
  test('goes to the translator that the user chose', async () => {
    const { translate, sent } = await openWithServer(() => 'Recruit')
    expect(await translate('雇用')).toEqual({ text: 'Recruit', translator: 'libretranslate' })
    expect(sent()).toEqual(['雇用'])
  })

  test('is given word by word, and marked, when the translator makes a sentence of it', async () => {
    const { translate } = await openWithServer(() => 'What are you doing?')
    expect(await translate('灯台')).toEqual({
      text: 'Lighthouse',
      translator: 'dictionary',
      warning: expect.any(String),
    })
  })
})

describe('checking the answer', () => {
  const BAD = {
    'no answer': '',
    untranslated: '宝箱を開けた。',
    repeating: 'Box box box box box.',
    'far more': 'He opened it and then, as everyone watched, he told them the story of his life.',
  }

  test.each(Object.values(BAD))('after "%s" it is asked once more, in other words', async (bad) => {
    const { translate, sent } = await openWithServer(inTurn(bad, 'You opened the chest.'))
    expect(await translate('宝箱を開けた。')).toEqual({ text: 'You opened the chest.', translator: 'libretranslate' })
    expect(sent()).toEqual(['宝箱を開けた。', '宝箱を開けた'])
  })

  test.each(Object.entries(BAD))('a second failure (%s) falls back to the dictionary, marked', async (cause, bad) => {
    const { translate, sent } = await openWithServer(() => bad)
    expect(await translate('宝箱を開けた。')).toEqual({
      text: 'Opened the treasure chest.',
      translator: 'dictionary',
      warning: expect.stringContaining(cause),
    })
    expect(sent()).toHaveLength(2)
  })

  test('with no dictionary for the pair, the original is shown rather than an invention', async () => {
    const { translate } = await openWithServer(() => BAD['far more'])
    expect(await translate('宝箱を開けた。', 'fr')).toMatchObject({
      text: '宝箱を開けた。',
      warning: expect.any(String),
    })
  })

  test('a dropped clause is recovered by translating clause by clause', async () => {
    const { translate } = await openWithServer(
      inTurn('It is gone.', 'The storm took the bridge,', 'so we must cross by boat.'),
    )
    expect((await translate('橋は昨日の嵐で流されたから、今日は船で渡るしかない。')).text).toBe(
      'The storm took the bridge, so we must cross by boat.',
    )
  })

  test('a changed number is shown with a warning, and not remembered', async () => {
    const { translate } = await openWithServer(inTurn('It costs 13 gold.', 'It costs 13 gold.', 'It costs 30 gold.'))
    expect(await translate('値段は30ゴールドだ。')).toMatchObject({
      text: 'It costs 13 gold.',
      warning: expect.stringContaining('number'),
    })
    expect((await translate('値段は30ゴールドだ。')).text).toBe('It costs 30 gold.')
  })
})

describe('the glossary', () => {
  const glossary = [{ source: 'ミナ', target: 'mYna $&' }]

  test('a term is hidden from the translator and comes out exactly', async () => {
    const { translate, sent } = await openWithServer(() => 'ZQA found a key.', { glossary })
    expect((await translate('ミナ「ミナは鍵を見つけた。」')).text).toBe('mYna $&: “mYna $& found a key.”')
    expect(sent()).toEqual(['Zqaは鍵を見つけた。'])
  })

  test('when its mark is lost, the translation itself is sent in its place', async () => {
    const { translate, sent } = await openWithServer(inTurn('She found a key.', 'Myna $& found a key.'), { glossary })
    expect(await translate('ミナは鍵を見つけた。')).toEqual({
      text: 'mYna $& found a key.',
      translator: 'libretranslate',
    })
    expect(sent()[1]).toContain('mYna $&')
  })

  test('when that is lost too, the text round it is translated, and marked', async () => {
    const { translate } = await openWithServer(() => 'found a key.', { glossary })
    expect(await translate('ミナは鍵を見つけた。')).toMatchObject({
      text: 'mYna $& found a key.',
      warning: expect.stringContaining('glossary'),
    })
  })

  test('it holds word by word, beats the built-in terms, and may hold a full stop', async () => {
    const terms = [...glossary, { source: 'たたかう', target: 'Brawl' }, { source: '星の子。', target: 'Starchild' }]
    const { translate } = await openService({ translator: 'dictionary' }, { glossary: terms })
    const results = await Promise.all(
      ['ミナは鍵を見つけた。', 'たたかう', '星の子。を探す。'].map((text) => translate(text)),
    )
    expect(results.map((result) => result.text)).toEqual(['mYna $& found the key.', 'Brawl', 'Look for Starchild.'])
  })

  test('a request may bring its own', async () => {
    const { service } = await openWithServer(() => 'ZQA ran.', { glossary })
    const own = [{ source: 'ミナ', target: 'Minna' }]
    expect((await service.translate({ text: 'ミナは走った。', ...JA_EN })).text).toBe('mYna $& ran.')
    expect((await service.translate({ text: 'ミナは走った。', ...JA_EN, glossary: own })).text).toBe('Minna ran.')
  })
})
