import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { placeRuby, rubyOf } from '../../../src/core/learning/place-furigana.ts'
import { ImportedDictionaries } from '../../../src/engine/dictionary/imported/imported-dictionaries.ts'
import { entriesAt, lookUp } from '../../../src/engine/dictionary/look-up.ts'
import { tempFolder } from '../../support/temp-folder.ts'
import { GERMAN, savedZip, zipOf } from '../../support/yomitan.ts'

const entriesOf = (text: string, start = 0) => entriesAt({ text, start }, [])

test('every entry that fits is given, the longest first, with its word class and all of its senses', async () => {
  const entries = await entriesOf('その宝箱を開けた。', 2)
  expect(entries.slice(0, 2)).toMatchObject([
    { headword: '宝箱', reading: 'たからばこ', matched: '宝箱' },
    { headword: '宝', reading: 'たから', isCommon: true },
  ])
  const [hang] = await entriesOf('掛ける')
  expect(hang?.definitions[0]?.meanings[0]?.labels).toEqual(['ichidan verb', 'transitive', 'usually kana'])
  expect(hang?.definitions[0]?.meanings.length).toBeGreaterThan(15)
})

test.each([
  ['食べさせられたくなかった', '食べる', 'causative, potential or passive, want to, negative, past'],
  ['住んでいる', '住む', 'ongoing'],
  ['行って', '行く', 'て form'],
  ['泳げば', '泳ぐ', 'conditional'],
  ['読みませんでした', '読む', 'polite, negative past'],
  ['忘れちゃった', '忘れる', 'completely, past'],
  ['来なければ', '来る', 'negative, conditional'],
  ['勉強しよう', '勉強', 'with する, volitional'],
  ['高くありません', '高い', 'polite, negative'],
  ['死ぬまい', '死ぬ', 'will not'],
  ['いらっしゃいました', 'いらっしゃる', 'polite, past'],
  ['待たせないで', '待たせる', 'without doing'],
  ['ﾀﾀｶｴ', '戦う', 'imperative'],
])('%s is a form of %s', async (text, headword, conjugation) => {
  const entries = (await entriesOf(text)).filter(({ matched }) => matched === text)
  expect(entries.map((entry) => `${entry.headword}: ${entry.conjugation.join(', ')}`)).toContain(
    `${headword}: ${conjugation}`,
  )
})

test('an ending fits only a word of its class, and the reading that the sentence calls for comes first', async () => {
  expect((await entriesOf('着った')).filter(({ matched }) => matched === '着った')).toEqual([])
  expect((await entriesOf('あの方は', 2))[0]?.headword).toBe('方')
  expect((await entriesOf('北の空', 2))[0]).toMatchObject({ headword: '空', reading: 'そら' })
})

describe('furigana', () => {
  test.each([
    ['宝箱を取り戻した。', '宝箱:たからばこ 取:と 戻:もど'],
    ['誰も来ないが、彼は来た。', '誰:だれ 来:こ 彼:かれ 来:き'],
    ['お金があれば行ける。', '金:かね 行:い'],
    ['ポーションをつかう', ''],
  ])('stands over the kanji of %s alone', async (text, expected) => {
    const rubies = (await lookUp(text)).flatMap(rubyOf)
    expect(rubies.map(({ start, end, reading }) => `${text.slice(start, end)}:${reading}`).join(' ')).toBe(expected)
  })

  test('is placed on the row or the column that holds its kanji', () => {
    const line = (text: string, x: number, y: number, width: number, height: number) => ({
      text,
      confidence: 1,
      box: { x, y, width, height },
    })
    const rubies = [{ start: 4, end: 6, reading: 'どうくつ' }]
    const block = { text: 'あの北の洞窟だ。', box: { x: 0, y: 0, width: 0, height: 0 } }
    const rows = [line('あの北', 10, 0, 60, 20), line('の洞窟だ。', 10, 30, 90, 20)]
    const columns = [line('あの北', 40, 10, 20, 60), line('の洞窟だ。', 10, 10, 20, 90)]
    expect(placeRuby({ ...block, direction: 'horizontal', lines: rows }, rubies)[0]?.box).toEqual({
      x: 30,
      y: 30,
      width: 40,
      height: 20,
    })
    expect(placeRuby({ ...block, direction: 'vertical', lines: columns }, rubies)[0]?.box).toEqual({
      x: 10,
      y: 30,
      width: 20,
      height: 40,
    })
  })
})

describe('an imported dictionary', () => {
  function open(home = tempFolder()) {
    const notices: string[] = []
    const dictionaries = new ImportedDictionaries(home, (text) => notices.push(text))
    const first = async (text: string) => (await entriesAt({ text, start: 0 }, await dictionaries.sources()))[0]
    const add = (files: Record<string, unknown>) => dictionaries.import(savedZip(zipOf(files)))
    return { home, notices, dictionaries, first, add }
  }

  test('comes before the bundled one, conjugates, and brings its tags, frequencies and kanji', async () => {
    const { add, first } = open()
    expect(await add(GERMAN)).toMatchObject({ title: 'Wörterbuch', entries: 6 })
    expect((await first('住んでいた'))?.definitions).toMatchObject([
      { dictionary: 'Wörterbuch', meanings: [{ labels: ['intransitiv'], content: ['wohnen; hausen'] }] },
      { dictionary: 'EDICT' },
    ])
    expect(await first('ぽよった')).toMatchObject({ headword: 'ぽよる', conjugation: ['past'], isCommon: true })
    expect((await first('どうくつ'))?.notes).toEqual(['Wörterbuch 4200', 'pitch [0]'])
  })

  test('keeps its text and a fixed list of elements, and nothing else', async () => {
    const { add, first } = open()
    await add(GERMAN)
    const item = (text: string) => ({ tag: 'li', children: [text] })
    expect((await first('洞窟'))?.definitions[0]?.meanings[0]?.content).toEqual([
      {
        tag: 'div',
        children: [
          { tag: 'mark', children: ['Nomen'] },
          { tag: 'ul', children: [item('Höhle'), item('Grotte <img src=x>')] },
          'siehe ',
          { tag: 'ruby', children: ['洞穴', { tag: 'rt', children: ['ほらあな'] }] },
          { tag: 'div', children: ['im Fels'] },
        ],
      },
    ])
  })

  test('follows a redirect into every dictionary, and one step only', async () => {
    const { add, first } = open()
    const redirects = [
      ['すまふ', '', '', 'v5', 0, [['住む', ['old spelling']]], 0, ''],
      [
        'ぬぬぺ',
        '',
        '',
        '',
        0,
        [
          ['すまふ', []],
          ['ぬぬぺ', []],
        ],
        0,
        '',
      ],
      ['ぽよぽよる', '', '', 'v5', 0, [['ぽよる', ['doubled']]], 0, ''],
    ]
    await add({ ...GERMAN, 'term_bank_3.json': redirects })
    expect(await first('すまふ')).toMatchObject({
      headword: '住む',
      matched: 'すまふ',
      conjugation: ['old spelling'],
      definitions: [{ dictionary: 'Wörterbuch' }, { dictionary: 'EDICT' }],
    })
    expect(await first('ぽよぽよった')).toMatchObject({ headword: 'ぽよる', conjugation: ['doubled', 'past'] })
    expect((await first('ぬぬぺ'))?.matched).not.toBe('ぬぬぺ')
  })

  test('may be in format 1, inside a folder, with a byte-order mark', async () => {
    const { add, first } = open()
    await add({
      'old/index.json': '\uFEFF{"title":"Ancien","version":1,"revision":"1"}',
      'old/term_bank_1.json': [['竜', 'りゅう', 'n', '', 0, 'dragon', 'guivre']],
    })
    expect((await first('竜'))?.definitions[0]?.meanings).toEqual([{ labels: ['n'], content: ['dragon; guivre'] }])
  })

  test('that is damaged or too large is refused, and the copy from before stays', async () => {
    const { add, dictionaries, home } = open()
    await add(GERMAN)
    const whole = zipOf(GERMAN)
    const withField = (offset: number, value: number) => {
      const bytes = Buffer.from(whole)
      // The last record of the zip's directory: 16 bytes in is its checksum, and 24 its unpacked size.
      bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset)
      return bytes
    }
    // Yomitan takes a dictionary whose checksums are wrong, and some are published so.
    expect(await dictionaries.import(savedZip(withField(16, 1)))).toMatchObject({ entries: 6 })
    const refusals: [Buffer, RegExp][] = [
      [whole.subarray(0, 300), /damaged, or is not a zip file/],
      [withField(24, 2 ** 31), /too large/],
      [withField(24, 10), /damaged in kanji_bank_1.json/],
      [zipOf({ 'readme.txt': 'Hello' }), /not a Yomitan dictionary/],
      [zipOf({ ...GERMAN, 'term_bank_2.json': '[["cut' }), /damaged in term_bank_2.json/],
      [zipOf({ ...GERMAN, 'term_bank_2.json': [[7]] }), /term_bank_2.json, entry 1/],
      [zipOf({ ...GERMAN, 'index.json': { title: 'Next', format: 4 } }), /format 4/],
      [zipOf({ 'index.json': GERMAN['index.json'] }), /no entries/],
      // Its end is broken, so only a count that runs while it is read gives this refusal.
      [zipOf({ ...GERMAN, 'term_meta_bank_2.json': `[${'["a","ipa",0],'.repeat(3_100_000)}` }), /3 million entries/],
    ]
    for (const [bytes, message] of refusals) await expect(dictionaries.import(savedZip(bytes))).rejects.toThrow(message)
    expect(await dictionaries.list()).toMatchObject([{ entries: 6 }])
    expect(readdirSync(join(home, 'dictionaries'))).toHaveLength(1)
  })

  test('replaces one of its title, is reported once when its files are gone, and can be removed', async () => {
    const { add, dictionaries, first, home, notices } = open()
    await add(GERMAN)
    await add({ ...GERMAN, 'index.json': { title: 'Wörterbuch', revision: '2', format: 3 } })
    expect(await dictionaries.list()).toMatchObject([{ revision: '2' }])
    rmSync(join(home, 'dictionaries', readdirSync(join(home, 'dictionaries'))[0]!, 'listings.jsonl'))
    expect((await first('洞窟'))?.definitions).toMatchObject([{ dictionary: 'EDICT' }])
    expect(notices).toEqual([expect.stringContaining('Import it again')])
    await dictionaries.remove('Wörterbuch')
    expect(readdirSync(join(home, 'dictionaries'))).toEqual([])
  })

  test('that was stored in version 1 still opens', async () => {
    const home = tempFolder()
    cpSync(new URL('../../fixtures/formats/dictionaries-1', import.meta.url), join(home, 'dictionaries'), {
      recursive: true,
    })
    expect((await open(home).first('ぽよる'))?.definitions[0]?.meanings[0]?.content).toEqual(['wabbeln'])
  })
})
