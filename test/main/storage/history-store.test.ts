import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { exportHistory } from '../../../src/main/storage/history-export.ts'
import { HistoryStore } from '../../../src/main/storage/history-store.ts'
import { formatSample } from '../../support/format-sample.ts'
import { tempFolder } from '../../support/temp-folder.ts'

const SAMPLE = formatSample('history-1.jsonl')
const line = (text: string, translation = 'Magic') => ({
  profile: 'Default',
  from: 'ja',
  to: 'en',
  text,
  translation,
  translator: 'terms',
})
const texts = async (history: HistoryStore, query = '') =>
  (await history.find({ query, withLabels: true })).map(({ text }) => text)

function stored(text?: string) {
  const home = tempFolder()
  const path = join(home, 'history.jsonl')
  if (text !== undefined) writeFileSync(path, text)
  return { home, path, history: new HistoryStore(home) }
}

test('a history of version 1 opens whole, newest first, with its corrections in place', async () => {
  const [, , second, corrected] = SAMPLE.split('\n')
  expect(await stored(SAMPLE).history.find({ query: '' })).toEqual([JSON.parse(second!), JSON.parse(corrected!)])
})

test('a search takes words of either language, in any case or width', async () => {
  const { history } = stored(SAMPLE)
  expect(await texts(history, 'hpが')).toEqual(['ＨＰが回復した。'])
  expect(await texts(history, 'CHEST　宝箱')).toEqual(['宝箱を開けた。'])
  expect(await texts(history, '.*')).toEqual([])
})

test('lines are there after a restart, and a line that was just seen is not added again', async () => {
  const { home, path, history } = stored()
  await Promise.all(['魔法', '道具', '魔法'].map((text) => history.add(line(text))))
  expect(await texts(new HistoryStore(home))).toEqual(['道具', '魔法'])
  expect(readFileSync(path, 'utf8')).toMatch(/^\{"kasaneHistory":1\}\n/)
  await history.clear()
  expect(existsSync(path)).toBe(false)
})

test('a write that was cut at any byte loses no other line, before or after', async () => {
  const next = Buffer.from(JSON.stringify({ id: 'c', time: '', ...line('途中') }))
  for (let length = 0; length < next.length; length += 7) {
    const { home, path, history } = stored()
    writeFileSync(path, Buffer.concat([Buffer.from(SAMPLE), next.subarray(0, length)]))
    await history.add(line('魔法'))
    expect(await texts(new HistoryStore(home))).toEqual(['魔法', 'ＨＰが回復した。', '宝箱を開けた。'])
  }
})

test('a history from a newer release is not written to', async () => {
  const newer = SAMPLE.replace('"kasaneHistory":1', '"kasaneHistory":2')
  const { path, history } = stored(newer)
  await expect(history.add(line('魔法'))).rejects.toThrow('newer Kasane')
  expect(readFileSync(path, 'utf8')).toBe(newer)
})

test('exported text can run neither as a formula nor as markup', () => {
  const entries = [{ id: 'a', time: 'noon', ...line('=1+1', '<b>"two"</b>') }]
  expect(exportHistory(entries, 'csv')).toContain(`"noon","Default","ja","en","'=1+1","<b>""two""</b>","terms"`)
  expect(exportHistory(entries, 'anki')).toBe(
    '#separator:tab\r\n#html:true\r\n"&#61;1+1"\t"&#60;b&#62;&#34;two&#34;&#60;/b&#62;"\r\n',
  )
})

test('the story is speech with its speaker, and labels show only when asked for', async () => {
  const { history } = stored(SAMPLE)
  await history.add({ ...line('行こう', 'Come on'), role: 'speech', speaker: 'ミナ' })
  await history.add({ ...line('ミナ', 'Myna'), role: 'speaker' })
  await history.add({ ...line('セーブしますか？'), role: 'label' })
  await history.add(line('魔法'))
  await history.add({ ...line('はい', 'Yes'), role: 'choice', profile: 'Other' })
  const page = await history.page({ query: '' }, 0)
  expect(page.entries.map(({ text }) => text)).toEqual(['はい', '行こう', 'ＨＰが回復した。', '宝箱を開けた。'])
  expect(page).toMatchObject({ matches: 4, hidden: 2, games: ['Default', 'Other'] })
  expect((await history.page({ query: 'myna' }, 0)).entries).toMatchObject([
    { speaker: 'ミナ', speakerTranslation: 'Myna' },
  ])
  expect(await history.find({ query: '', game: 'Other' })).toMatchObject([{ text: 'はい' }])
  expect(await texts(history)).not.toContain('ミナ')
})

test('a speech takes the place of its own beginning and of its misread, but not of another line', async () => {
  const { home, history } = stored()
  const say = (text: string, speaker = 'ミナ', misread?: string) =>
    history.add({ ...line(text), role: 'speech', speaker }, misread)
  for (const text of ['北の洞', '北の洞窟だ。', '北の洞窟だ。行こう。', 'はい。', 'はい、そうです。', '亀がいる。'])
    await say(text)
  await say('竜がいる。', 'ミナ', '亀がいる。')
  await say('はい。', 'リオ')
  expect(await texts(new HistoryStore(home))).toEqual([
    'はい。',
    '竜がいる。',
    'はい、そうです。',
    'はい。',
    '北の洞窟だ。行こう。',
  ])
})

test('a deleted line leaves no trace in the file, and nothing else changes', async () => {
  const { path, history } = stored(`${SAMPLE}{"cut`)
  await history.remove('a')
  const [header, , kept] = SAMPLE.split('\n')
  expect(readFileSync(path, 'utf8')).toBe(`${header}\n${kept}\n{"cut`)
  expect(await texts(history)).toEqual(['ＨＰが回復した。'])
})
