// Real sentences, menus and names, from the translations of free games in Debian.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { crc32 } from 'node:zlib'
import { letterOf } from '../../src/core/language/scripts.ts'
import { lengthOf } from '../../src/core/ocr/grouping/sentence-cues.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import { run } from '../setup/run.ts'

const CACHE = join(packageFolder, '.cache', 'game-text')
const CAMPAIGNS = 'data did dm dw ei httt l low nr sof sota sotbe thot trow tsg ttb utbs'.split(' ')
const PACKAGES = [
  ...CAMPAIGNS.map((name) => `wesnoth-1.16-${name}`),
  'cataclysm-dda-data',
  'freeciv-data',
  'minetest-data',
  'libreoffice-l10n-ja',
  'libreoffice-l10n-ko',
  'libreoffice-l10n-zh-cn',
  'enamdict',
]
/** English is what the others were translated from. */
const LOCALES = { ja: ['ja'], zh: ['zh_CN', 'zh_TW'], ko: ['ko'], ru: ['ru'], fr: ['fr'], de: ['de'], en: ['ja'] }
export type TextLanguage = keyof typeof LOCALES

const MAX_LABEL_LENGTH = 16
/** A name that is spelled in this many ways is a common one. */
const MIN_SPELLINGS = 12

export interface GameText {
  /** Each is one or more whole sentences. */
  passages: string[]
  labels: string[]
}

/** The files of every package, which are unpacked the first time. */
export function unpackedFiles(): string[] {
  const folder = join(CACHE, 'files')
  mkdirSync(folder, { recursive: true })
  for (const name of PACKAGES.filter((each) => !existsSync(join(CACHE, `${each}.done`)))) {
    const archive = (): string | undefined => readdirSync(CACHE).find((file) => file.startsWith(`${name}_`))
    if (!archive()) run('apt-get', ['download', name], { cwd: CACHE })
    const wanted = name === 'enamdict' ? '*/edict/*' : '*.mo'
    run('sh', ['-c', 'dpkg-deb --fsys-tarfile "$0" | tar -x -C files --wildcards "$1"', archive() ?? '', wanted], {
      cwd: CACHE,
    })
    writeFileSync(join(CACHE, `${name}.done`), '')
  }
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => join(folder, file))
    .sort()
}

/** The strings of a compiled gettext catalogue, whose header points at two tables of lengths and offsets. */
function stringsOf(catalogue: Buffer, side: 'source' | 'translation'): string[] {
  const table = catalogue.readUInt32LE(side === 'source' ? 12 : 16)
  return Array.from({ length: catalogue.readUInt32LE(8) }, (_, i) => {
    const start = catalogue.readUInt32LE(table + 8 * i + 4)
    return catalogue.toString('utf8', start, start + catalogue.readUInt32LE(table + 8 * i))
  }).slice(1)
}

/** A message as a player would see it, in paragraphs. Those with other placeholders than numbers are left out. */
function shown(message: string): string[] {
  return (message.split('\0')[0] ?? '')
    .replace(/^.*[\p{Cc}^](?<!\n)|<\/?(i|b|span|small|big|color)\b[^>]*>|\(?[~_][A-Z]\)|~(?=\w)/gu, '')
    .replace(/%\d*\$?d/g, (_, at: number) => String(1 + ((at * 37 + message.length) % 60)))
    .split('\n')
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter((paragraph) => paragraph !== '' && !/[<>{}$|\\_=@#]|%[\w.]/.test(paragraph))
}

export function gameText(language: TextLanguage): GameText {
  const letter = letterOf(language)
  const [passages, labels] = [new Set<string>(), new Set<string>()]
  for (const file of unpackedFiles()) {
    if (!file.endsWith('.mo') || !LOCALES[language].some((locale) => file.includes(`/${locale}/`))) continue
    // An office suite has the words of settings and menus, but nobody speaks as it does.
    const isGame = !file.includes('libreoffice')
    for (const text of stringsOf(readFileSync(file), language === 'en' ? 'source' : 'translation').flatMap(shown)) {
      if (!letter.test(text)) continue
      if (/[。.!！?？…」”"]$/.test(text)) {
        if (isGame || language === 'ko') passages.add(text)
      } else if (lengthOf(text) <= MAX_LABEL_LENGTH && !/[。、,:：]$/.test(text)) labels.add(text)
    }
  }
  return { passages: [...passages], labels: [...labels] }
}

/** Common Japanese given names, in kana, from ENAMDICT. */
export function givenNames(): string[] {
  const file = unpackedFiles().find((path) => basename(path) === 'enamdict') ?? ''
  const spellings = new Map<string, number>()
  for (const [, reading = ''] of new TextDecoder('euc-jp')
    .decode(readFileSync(file))
    .matchAll(/\[([ぁ-ん]{2,5})\] \/\([a-z,]*[fmg][a-z,]*\)/g)) {
    spellings.set(reading, (spellings.get(reading) ?? 0) + 1)
  }
  return [...spellings].flatMap(([reading, count]) => (count >= MIN_SPELLINGS ? [reading] : []))
}

/** The language models never see these texts, so that the grouping models learn how far to trust them on new ones. */
export const isHeldOut = (text: string): boolean => crc32(text.slice(0, 6)) % 8 === 0
