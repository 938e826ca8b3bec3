import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { mo, po } from 'gettext-parser'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { readPairs } from '../../../src/engine/tables/read-pairs.ts'
import { readGlossary } from '../../../src/engine/translators/read-glossary.ts'
import { tempFolder } from '../../support/temp-folder.ts'
import { JA_EN } from '../../support/translation.ts'
import { workbook } from '../../support/workbook.ts'

function folderOf(files: Record<string, string | Buffer>) {
  const folder = tempFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

const saved = (content: string | Buffer, name = 'script.txt') => join(folderOf({ [name]: content }), name)

async function linesOf(path: string, pair = JA_EN, onSkipped?: (problem: string) => void) {
  const rows = await readPairs(path, { pair, onSkipped })
  return rows.filter(({ target }) => target).map(({ source, target }) => [source, target])
}

const [RAIN, RAIN_EN, GO, GO_EN] = ['雨が降ってきた。', 'Look, here comes the rain.', '港へ行こう。', 'To the harbour.']
const LINES = [
  [RAIN, RAIN_EN],
  [GO, GO_EN],
]
const json = (value: unknown) => JSON.stringify(value, undefined, 2)

const RENPY = `# game/script.rpy:19
translate japanese start_915cb944:

    # voice "rain.ogg"
    # s happy "${RAIN_EN}" with vpunch
    voice "rain.ogg"
    s happy "${RAIN}" with vpunch

translate japanese python:
    gui.text_font = "gothic.ttf"

translate japanese strings:

    # game/script.rpy:41
    old "${GO_EN}"
    new "${GO}"

    old "Not yet."
    new ""
`

const TEXT_FORMATS = {
  XUnity: `// Chapter 1\n#set level 2\n${RAIN}=${RAIN_EN}\nr:"^([0-9]+)円$"=$1 yen\n未訳=\n\n${GO}=${GO_EN} // checked\n`,
  'a list with arrows': `# Lines\n${RAIN}->${RAIN_EN} #wet, cold\n${GO} -> ${GO_EN}\n`,
  'a list with arrows, saved by a spreadsheet': `"${RAIN}->${RAIN_EN} #wet","cold"\n${GO}->${GO_EN} #dry\twarm\n`,
  'JSON in a code fence': `\`\`\`json\n${json(Object.fromEntries(LINES))}\n\`\`\`\n`,
  MTool: json({ 'img/rain.png': 'img/rain.png', [RAIN]: RAIN_EN, 未訳: '未訳', [GO]: GO_EN }),
  'JSON with a comment and a last comma': `{\n// mine\n"${RAIN}": "${RAIN_EN}",\n"${GO}": "${GO_EN}",\n}`,
  "LunaTranslator's lines": json({
    [RAIN]: { userTrans: RAIN_EN, machineTrans: 'It rained.' },
    [GO]: { userTrans: '', machineTrans: GO_EN },
  }),
  "LunaTranslator's list": json(LINES.map(([src, dst]) => ({ src, dst, info: 'a note' }))),
  'records with a key and a speaker': json({
    version: '1',
    lines: LINES.map(([original, translation], id) => ({ key: `k${id}`, name: 'ハル', original, translation })),
  }),
  'a Translator++ project': json({
    colHeaders: ['Original Text', 'Initial', 'Machine translation', 'Better translation', 'Best translation'],
    project: {
      gameTitle: 'Cave',
      files: {
        'data/Map001.json': { data: [[RAIN, 'It rained.', null, RAIN_EN, '']] },
        'data/Map002.json': { data: [[GO, GO_EN], ['未訳', null], [null]] },
      },
    },
  }),
  gettext: `msgid ""\nmsgstr ""\n"Language: en_GB\\n"\n\n#: a.c:1\nmsgid ""\n"${RAIN}"\nmsgstr "Look, here comes\\n"\n"the rain."\n\n#, fuzzy\nmsgid "未訳"\nmsgstr "Guess"\n\nmsgctxt "map"\nmsgid "${GO}"\nmsgstr "${GO_EN}"\n`,
  'gettext into Japanese': LINES.map(([ja, en]) => `msgid "${en}"\nmsgstr "${ja}"\n`).join('\n'),
  "Ren'Py": RENPY,
}

describe.each(Object.entries(TEXT_FORMATS))('%s', (_, text) => {
  test.each(
    Object.entries({
      'UTF-8': text,
      'UTF-8 with a mark and CRLF': `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      'UTF-16': iconv.encode(text, 'utf-16le', { addBOM: true }),
      'Shift-JIS': iconv.encode(text, 'shift_jis'),
    }),
  )('is read in %s', async (__, content) => {
    expect(await linesOf(saved(content))).toEqual(LINES)
  })
})

describe('a compiled gettext catalogue', () => {
  const entries = `msgid "female^${RAIN_EN}"\nmsgstr "${RAIN}"\n\nmsgctxt "map"\nmsgid "${GO_EN}"\nmsgstr "${GO}"\n`
  const compiled = (charset: string) => {
    const header = `msgid ""\nmsgstr "Language: ja\\nContent-Type: text/plain; charset=${charset}\\n"\n\n`
    return mo.compile({ ...po.parse(header + entries), charset })
  }

  test.each(['utf-8', 'euc-jp'])('in %s gives the English of a game that is played in Japanese', async (charset) => {
    const folder = folderOf({ 'ja/LC_MESSAGES/game.mo': compiled(charset) })
    expect(await linesOf(folder)).toEqual(LINES)
  })

  test.each([10, 40, -5])('is refused when it is cut off at byte %i', async (end) => {
    await expect(linesOf(saved(compiled('utf-8').subarray(0, end), 'game.mo'))).rejects.toThrow(/cut off or damaged/)
  })
})

test("XUnity's escapes are undone, and an equals sign inside a tag splits nothing", async () => {
  expect(
    await linesOf(saved('一\\=一=one \\= one\n<color=red>赤</color>=<color%3Dred>Red</color>\n場所=https://a.example')),
  ).toEqual([
    ['一=一', 'one = one'],
    ['<color=red>赤</color>', '<color=red>Red</color>'],
    ['場所', 'https://a.example'],
  ])
})

test('a table whose every line holds an equals sign or an arrow is still a table', async () => {
  expect(await linesOf(saved('攻撃=力\tAttack = power\n守備→速さ\tGuard -> speed'))).toHaveLength(2)
  expect(await linesOf(saved('攻撃=力,Attack = power', 'a.csv'))).toEqual([['攻撃=力', 'Attack = power']])
})

test('a name list keeps its terms and drops its notes', async () => {
  expect(
    await readGlossary(saved('ミナ->Myna #name, female\n一号室->Room#1#場所\n\\C[2]炎の剣\\C[0]->Ember'), JA_EN),
  ).toEqual([
    { source: 'ミナ', target: 'Myna' },
    { source: '一号室', target: 'Room#1' },
    { source: '炎の剣', target: 'Ember' },
  ])
})

test("a workbook's sheets are all read, with the best of Translator++'s columns, and one of notes is left out", async () => {
  const header = ['Original Text', 'Initial', 'Machine translation', 'Better translation', 'Best translation']
  const skipped: string[] = []
  const book = workbook({
    Notes: [['Translated in May']],
    One: [header, [RAIN, 'It rained.', '', 'Look, here comes\nthe rain.', '']],
    Empty: [],
    Two: [[7, GO, GO_EN]],
  })
  expect(await linesOf(saved(book, 'script.xlsx'), JA_EN, (problem) => skipped.push(problem))).toEqual(LINES)
  expect(skipped).toEqual([expect.stringContaining('Notes, row 1: there is only one column')])
})

test('a folder gives all of its files in order, and names those that it leaves out', async () => {
  const skipped: string[] = []
  const folder = folderOf({
    'text/10.txt': `${GO}=${GO_EN}`,
    'text/9.json': json({ [RAIN]: RAIN_EN }),
    'text/_Preprocessors.txt': 'さん=-san',
    'korean.rpy': 'translate korean strings:\n    old "Start"\n    new "시작"',
    'README.txt': 'Copy these files into the game.',
    'title.png': Buffer.from([0x89, 0, 1]),
  })
  expect(await linesOf(folder, JA_EN, (problem) => skipped.push(problem))).toEqual(LINES)
  expect(skipped).toEqual([expect.stringContaining('into Korean'), expect.stringContaining('README.txt')])
  await expect(linesOf(folderOf({ 'a.png': '' }))).rejects.toThrow('holds no file of translations')
})

test("Ren'Py's files run from the language that they name, also where both are in Latin letters", async () => {
  const path = saved(
    'translate french a:\n    # "Sylvie" "A \\"[[red]\\" door."\n    "Sylvia" "Une porte."\n    extend "Rouge."',
  )
  expect(await linesOf(path, { from: 'fr', to: 'en' })).toEqual([
    ['Sylvia', 'Sylvie'],
    ['Une porte. Rouge.', 'A "[red]" door.'],
  ])
  expect((await linesOf(path, { from: 'en', to: 'fr' }))[0]).toEqual(['Sylvie', 'Sylvia'])
})

test.each(
  Object.entries({
    'a header': ['id,name,text,trans', `1,ハル,${RAIN},"${RAIN_EN}"`, `2,ミオ,${GO},${GO_EN}`],
    'a header that names no originals': ['name,body,translation', `ハル,${RAIN},"${RAIN_EN}"`, `ミオ,${GO},${GO_EN}`],
    'a header in words that we lack': [
      'id,person,before,after',
      `a,ハル,${RAIN},"${RAIN_EN}"`,
      `b,ミオ,${GO},${GO_EN}`,
    ],
    'languages in the header': [
      'key,speaker_ja,text_en,text_ja',
      `a,ハル,"${RAIN_EN}",${RAIN}`,
      `b,ミオ,${GO_EN},${GO}`,
    ],
    'no header': [`ハル,${RAIN},"${RAIN_EN}"`, `ミオ,${GO},${GO_EN}`],
    'ids that are words': [`rain,${RAIN},"${RAIN_EN}"`, `leave,${GO},${GO_EN}`],
    'both names first': [`ハル,Haru,${RAIN},"${RAIN_EN}"`, `ミオ,Mio,${GO},${GO_EN}`],
    'a name before each text': [`ハル,${RAIN},Haru,"${RAIN_EN}"`, `ミオ,${GO},Mio,${GO_EN}`],
    'a narrator without a name': [`,${RAIN},"${RAIN_EN}"`, `ミオ,${GO},${GO_EN}`],
    'a note at the end': [`${RAIN},"${RAIN_EN}",ここは確認すること。`, `${GO},${GO_EN},あとで直す。`],
  }),
)('ids, speakers and notes are not taken for the text, with %s', async (_, rows) => {
  expect(await linesOf(saved(rows.join('\n'), 'script.csv'))).toEqual(LINES)
})

test.each([
  ['gbk', 'zh-Hans', 'en', '米娜,Myna\n火焰之剑,Ember'],
  ['gbk', 'ja', 'zh-Hans', 'ミナ,米娜\n炎の剣,火焰之剑'],
  ['gbk', 'ja', 'en', '雨が降ってきた,Rain\n炎の剣,Ember'],
  ['gbk', 'ja', 'en', '雨が降ってきた,Rain\n港へ行こう,Go'],
  ['euc-jp', 'ja', 'en', '雨が降ってきた,Rain\n港へ行こう,Go'],
  ['gbk', 'ja', 'zh-Hans', '北の洞窟に竜が住んでいる。,半花掘翠\n宝箱を開けた。,翠掘'],
  ['gbk', 'en', 'zh-Hans', 'Myna,米娜\nEmber,火焰之剑'],
  ['big5', 'zh-Hant', 'en', '米娜,Myna\n火焰之劍,Ember'],
  ['big5', 'zh-Hans', 'en', '我們明天早上在港口見面吧,See you\n火焰之劍,Ember'],
  ['euc-kr', 'ko', 'en', '미나,Myna\n불꽃의 검,Ember'],
  ['euc-kr', 'ja', 'ko', 'ミナ,미나\nありがとう,고마워'],
  ['euc-jp', 'ja', 'en', '魔法,Magic\n道具,Items'],
  ['shift_jis', 'ja', 'en', '魔法,Magic\nﾎﾟｰｼｮﾝをつかう,Use potion'],
])('a table in %s is read from %s to %s', async (encoding, from, to, text) => {
  const lines = text.split('\n').map((line) => line.split(','))
  expect(await linesOf(saved(iconv.encode(text, encoding), 'terms.csv'), { from, to })).toEqual(lines)
})

test.each([
  ['비가 온다.=It is raining.', /the originals are not in Japanese, for example "비가 온다."/],
  ['下雨了，我们走吧。=It is raining.', /the originals are not in Japanese/],
  ['Il pleut.,It is raining.', /the originals are not in Japanese/],
  [json({ line_001: RAIN, line_002: GO }), /it has ids such as "line_001"/],
  ['id,speaker,translation\n1,ハル,Rain.\n2,ミオ,Go.', /it has ids such as "1"/],
  ['ハル=Rain.\nハル=Go.\nハル=Wait.', /it has speakers such as "ハル"/],
  [`ハル,${RAIN}\nミオ,${GO}`, /the translations are not in English/],
  [json([{ name: 'ハル', message: RAIN }]), /the translations are not in English/],
  [`{\n"${RAIN}": "Rain"\n"${GO}": "Go"}`, /line 3: the JSON is broken \(comma expected\)/],
  ['{"volume": 3}', /holds no originals with translations/],
  ['msgid "雨"\nmsgstr "Rain"\nnonsense "x"', /not a sound gettext file/],
])('%j is refused', async (content, message) => {
  await expect(linesOf(saved(content))).rejects.toThrow(message)
})
