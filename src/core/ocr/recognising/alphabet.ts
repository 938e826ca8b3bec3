import { letterOf, scriptOf } from '../../language/scripts.ts'
import { JAPANESE_FORM } from '../../language/japanese-forms.ts'

/** What a recogniser's character is to be read as, or undefined if it cannot occur. */
export type Spelling = (character: string) => string | undefined

/** Games in every language use Latin letters, digits and punctuation. */
const COMMON = /^[\p{N}\p{P}\p{S}\p{M}\p{Zs}A-Za-zＡ-Ｚａ-ｚ]$/u
const PICTOGRAPH = /\p{Emoji_Presentation}/u
const HALF_WIDTH_KANA = /[\uff65-\uff9f]/
/** Their compatibility forms would cling to whatever came before. */
const MARKS: Readonly<Record<string, string>> = { ﾞ: '゛', ﾟ: '゜' }

let repertoire: ReadonlySet<string> | undefined

/** The characters of Shift JIS, which are those that Japanese games use. */
function japaneseRepertoire(): Set<string> {
  const bytes: number[] = []
  for (let lead = 0x81; lead <= 0xea; lead++) {
    for (let trail = 0x40; trail <= 0xfc; trail++) bytes.push(lead, trail, 0x0a)
  }
  return new Set(new TextDecoder('shift_jis').decode(Uint8Array.from(bytes)))
}

function spellingOfLanguage(language: string): Spelling {
  const letter = language === 'auto' ? /\p{L}/u : letterOf(language)
  const japanese =
    language !== 'auto' && scriptOf(language) === 'Jpan' ? (repertoire ??= japaneseRepertoire()) : undefined
  return (character) => {
    if (japanese && HALF_WIDTH_KANA.test(character)) return MARKS[character] ?? character.normalize('NFKC')
    if (!letter.test(character)) return COMMON.test(character) && !PICTOGRAPH.test(character) ? character : undefined
    if (!japanese) return character
    return JAPANESE_FORM.get(character) ?? (japanese.has(character) ? character : undefined)
  }
}

/** Holds a recogniser to the scripts of a language, or to an allowlist if one is given. */
export function spellingOf(language: string, allowlist: string): Spelling {
  if (!allowlist) return spellingOfLanguage(language)
  const listed = new Set(` ${allowlist}${allowlist.normalize('NFKC')}`)
  return (character) =>
    [character, character.normalize('NFKC'), JAPANESE_FORM.get(character)].find((form) => form && listed.has(form))
}
