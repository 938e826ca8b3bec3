// The lines of free games in Japanese, split into words, each beside the English that it translates.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { crc32 } from 'node:zlib'
import { mo } from 'gettext-parser'
import { hasJapanese } from '../../src/core/translation/kana.ts'
import { closeSpaces, normalise } from '../../src/core/translation/normalise.ts'
import { joinMakingVerbs } from '../../src/engine/dictionary/game-words.ts'
import { openDictionary } from '../../src/engine/dictionary/open-dictionary.ts'
import type { JapaneseWord } from '../../src/engine/dictionary/words.ts'
import { unpackedFiles } from '../language/game-text.ts'

/** In characters. In a longer line, words can hardly be told apart by counting. */
const LONGEST_LINE = 50
/** So that the largest game does not outvote the rest. */
const LINES_A_GAME = 12_000

export interface Line {
  game: string
  isLabel: boolean
  japanese: JapaneseWord[]
  english: string[]
}

export const englishWords = (text: string): string[] => text.toLowerCase().match(/[a-z]+(?:['’-][a-z]+)*|\d+/g) ?? []

/** Numbers are filled in, and keys, tags and contexts go. */
const shown = (message: string): string =>
  message
    .replace(/^.*\^|<[^>]*>|\(?[~_&][A-Z]\)|[~_&](?=\w)/g, '')
    .replace(/%\d*\$?[di]/g, '37')
    .replace(/%[\d$.]*[a-zA-Z]+|\$[\w.|]+/g, ' ')

export function cataloguePairs(): { game: string; japanese: string; english: string }[] {
  return unpackedFiles()
    .filter((file) => file.endsWith('.mo') && file.includes('/ja/'))
    .flatMap((file) => {
      const game = file.includes('libreoffice') ? 'libreoffice' : basename(file).replace(/[-.].*/, '')
      return Object.values(mo.parse(readFileSync(file), 'utf-8').translations)
        .flatMap((context) => Object.values(context))
        .map(({ msgid, msgstr }) => ({ game, japanese: shown(msgstr[0] ?? '').trim(), english: shown(msgid) }))
    })
    .filter(({ japanese, english }) => english !== '' && hasJapanese(japanese))
}

export async function catalogueLines(): Promise<Line[]> {
  const splitWords = await openDictionary()
  const short = cataloguePairs().filter(({ japanese }) => japanese.length <= LONGEST_LINE)
  const taken = new Map<string, number>()
  return [...new Map(short.map((pair) => [`${pair.game} ${pair.japanese}`, pair])).values()]
    .sort((a, b) => crc32(a.japanese) - crc32(b.japanese))
    .filter(({ game }) => taken.set(game, (taken.get(game) ?? 0) + 1).get(game)! <= LINES_A_GAME)
    .map(({ game, japanese, english }) => ({
      game,
      isLabel: !/[。.!?！？…」]/.test(japanese),
      japanese: joinMakingVerbs(splitWords(closeSpaces(normalise(japanese))).filter(({ surface }) => surface.trim())),
      english: englishWords(english),
    }))
}
