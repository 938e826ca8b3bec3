import { distance } from 'fastest-levenshtein'
import { normalise } from './normalise.ts'

/** One line of a game's script, with its translation. */
export type ScriptLine = [source: string, translation: string]

/** One slip is forgiven in this many characters, so short lines must match exactly. */
const CHARACTERS_A_SLIP = 8
const MOST_SLIPS = 4

/** What a line cannot differ in and still be the same line, however close the rest is. */
const DECISIVE = new RegExp(
  [
    // A digit between letters, as in o1d, is itself a slip.
    String.raw`(?!(?<=[a-z])\d[a-z])[-+]?\d+(?:[.,]\d+)*|[〇零一二三四五六七八九十百千万億半两兩]`,
    'ひと[つり]|ふた[つり]|みっつ|よっつ|いつつ|むっつ|ななつ|やっつ|ここのつ',
    '(?:いち|いっ|に|さん|よん|ご|ろく|ろっ|なな|はち|はっ|きゅう|じゅう|じゅっ)(?=かい|にん|[ひびぴ]き|[ほぼぽ]ん|まい|ねん|にち|ばん|まん|こ|[ひびぴ]ゃく|[せぜ]ん)',
    String.raw`\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w+ty|hundred|thousand|[ivx]+)\b`,
    'な[いかくけきさ]|ませ[んぬ]|ね[えぇー]|[ずぬ]|まい|[かがさたなばまらわれけせ]ん|[うくぐすつぶむる]な|[だダ][めメ]',
    '[不無非未没沒别別勿无否안못않없]',
    String.raw`n['’]t\b|\b(?:not?|never|cannot|none|nothing|nobody|nor|without|ne|pas|nicht|kein\w*|nie|non|nunca|não)\b`,
    String.raw`\b(?:un|im|in|dis)(?=\w{4})|(?<!\p{L})н[еи]`,
    '[左右上下東西南北]',
    // The speaker, whose name is in the translation too.
    '^[^「『。!?]{1,14}(?=[「『])',
  ].join('|'),
  'gu',
)

interface Key {
  letters: string
  decisive: string
  isQuestion: boolean
}

function keyOf(text: string): Key {
  // OCR reads the long-vowel mark as the numeral one.
  const folded = normalise(text)
    .toLowerCase()
    .replace(/(?<=\p{sc=Katakana})一/gu, 'ー')
  const closed = folded.replace(/(?<=[^\p{ASCII}\p{sc=Latin}\p{sc=Cyrillic}]) /gu, '')
  return {
    letters: folded.replace(/[^\p{L}\p{N}\p{M}]/gu, ''),
    decisive: closed.match(DECISIVE)?.join(' ') ?? '',
    isQuestion: folded.includes('?'),
  }
}

/** Finds a text's translation in a script, through OCR slips but never across a changed number or negation. */
export function scriptMatcher(lines: readonly ScriptLine[]): (text: string) => string | undefined {
  const shelves = new Map<string, (Key & { translation: string })[]>()
  const shelfOf = (key: Key, length: number): string => `${length} ${key.decisive}`
  for (const [source, translation] of lines) {
    const key = keyOf(source)
    const name = shelfOf(key, key.letters.length)
    const shelf = shelves.get(name) ?? []
    shelves.set(name, shelf)
    shelf.push({ ...key, translation })
  }

  return (text) => {
    const key = keyOf(text)
    const { length } = key.letters
    if (length === 0) return undefined
    const exact = shelves
      .get(shelfOf(key, length))
      ?.find((line) => line.letters === key.letters && line.isQuestion === key.isQuestion)
    if (exact) return exact.translation
    const allowed = Math.min(MOST_SLIPS, Math.floor(length / CHARACTERS_A_SLIP))
    const [best, next] = Array.from({ length: 2 * allowed + 1 }, (_, step) => length - allowed + step)
      .flatMap((nearLength) => shelves.get(shelfOf(key, nearLength)) ?? [])
      .flatMap(({ letters, isQuestion, translation }) => {
        const slips = distance(letters, key.letters) + Number(isQuestion !== key.isQuestion)
        return slips <= allowed ? [{ slips, translation }] : []
      })
      .sort((a, b) => a.slips - b.slips)
    const isTie = best && next && next.slips === best.slips && next.translation !== best.translation
    return isTie ? undefined : best?.translation
  }
}
