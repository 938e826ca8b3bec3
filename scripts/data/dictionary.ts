// Turns EDICT (EDRDG, CC BY-SA 4.0) into the sorted files that src/engine/dictionary searches.
import { existsSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { writeFile } from 'atomically'
import iconv from 'iconv-lite'
import { toHiragana } from '../../src/core/translation/kana.ts'
import { COMMON_WORDS } from '../../src/engine/dictionary/common-words.ts'
import { ENTRIES_FILE, formatEntry, READINGS_FILE, type Entry } from '../../src/engine/dictionary/entry.ts'
import { loadKuromoji } from '../../src/engine/dictionary/kuromoji.ts'
import { sortLines } from '../../src/engine/dictionary/sorted-lines.ts'
import { dataPath } from '../../src/engine/paths.ts'
import { download, fileOfDebianPackage, firstThatWorks, type BundledData } from '../setup/sources.ts'
import { parseEdictLine } from './dictionary-source.ts'

const PUBLISHER = 'http://ftp.edrdg.org/pub/Nihongo/edict.gz'

/** The file changes daily, so it has no hash to pin. It has held more entries than this since 2015. */
const FEWEST_ENTRIES = 200_000

const CREDIT = `This folder is derived from EDICT, the property of the Electronic Dictionary Research and Development Group.
It is used under the Group's licence, Creative Commons Attribution-ShareAlike 4.0: https://www.edrdg.org/edrdg/licence.html
Changes: re-encoded, indexed by reading, and cut to the first senses of each entry.
`

const pathOf = (name: string): string => dataPath('dictionary', name)

function parseEdict(bytes: Uint8Array): Entry[] {
  const lines = iconv.decode(Buffer.from(bytes), 'euc-jp').split('\n')
  const entries = lines.slice(1).flatMap((line) => parseEdictLine(line) ?? [])
  if (entries.length < FEWEST_ENTRIES) throw new Error(`only ${entries.length} entries could be read`)
  return entries
}

function entryLines(entries: Entry[]): string[] {
  return entries
    .toSorted((a, b) => Number(b.common) - Number(a.common))
    .flatMap((entry) => [...new Set([entry.headword, entry.reading])].map((key) => formatEntry(key, entry)))
}

async function readingLines(entries: Entry[]): Promise<string[]> {
  const common = entries.filter((entry) => entry.common || COMMON_WORDS.has(entry.headword))
  const headwords = new Set(common.map((entry) => entry.headword))
  const pairs = new Set(common.map((entry) => `${entry.headword} ${entry.reading}`))
  const lexicon = (await loadKuromoji()).token_info_dictionary
  return Object.values(lexicon.target_map)
    .flat()
    .flatMap((id) => {
      const [spelling = '', kind, subkind, detail, , , , base = '', katakana = ''] = lexicon.getFeatures(id).split(',')
      const reading = toHiragana(katakana)
      // A name has no base: its kanji would be a guess.
      if (detail === '人名' && subkind === '固有名詞') return reading.length > 2 ? [`${reading}\t${id}\t`] : []
      const inflects = kind === '動詞' || kind === '形容詞'
      const isCommon = inflects ? headwords.has(base) : pairs.has(`${base} ${reading}`)
      return isCommon && subkind !== '固有名詞' && /\p{sc=Han}/u.test(spelling) ? [`${reading}\t${id}\t${base}`] : []
    })
}

export const dictionary: BundledData = {
  name: 'the Japanese dictionary',
  isPresent: () => Promise.resolve([ENTRIES_FILE, READINGS_FILE].map(pathOf).every(existsSync)),
  async fetch() {
    const entries = await firstThatWorks('EDICT', {
      EDRDG: async () => parseEdict(gunzipSync(await download(PUBLISHER))),
      Debian: async () => parseEdict(await fileOfDebianPackage('edict', 'usr/share/edict/edict')),
    })
    await writeFile(pathOf('LICENCE.txt'), CREDIT)
    await writeFile(pathOf(ENTRIES_FILE), sortLines(entryLines(entries)))
    await writeFile(pathOf(READINGS_FILE), sortLines(await readingLines(entries)))
  },
}
