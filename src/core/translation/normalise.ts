const KANA = String.raw`\p{sc=Hiragana}\p{sc=Katakana}`
/** Characters of the scripts that are written without spaces. */
const UNSPACED = String.raw`[${KANA}\p{sc=Han}ー、。「」『』・]`

const RULES: readonly (readonly [RegExp, string])[] = [
  [/[^\P{Cc}\s]|[\u200B\uFEFF]/gu, ''],
  [/\s+/g, ' '],
  [/[・·⋯.](?: ?[・·⋯.])+。?|。{2,}|⋯/g, '...'],
  [/ +(?=[!?])/g, ''],
  [/([!?、,])\1+/g, '$1'],
  [/[!?]{2,}/g, '?!'],
  [new RegExp(`(?<=[${KANA}])[ー~〜]+`, 'gu'), 'ー'],
  [/([ぁぃぅぇぉっァィゥェォッ])\1+/g, '$1'],
  [/([あいうえおアイウエオ])\1{3,}/g, '$1$1'],
  [/([aeiou])\1{3,}/g, '$1$1'],
]

/** NFKC would make 1½ into 11⁄2, 10³ into 103, and ①5 into 15. */
const OWN_VALUE = /([¼-¾⅐-⅞²³¹⁰⁴-⁹]|(?<=[\d０-９①-⑳])[①-⑳]|[①-⑳](?=[\d０-９①-⑳]))/

const foldWidth = (text: string): string =>
  text
    .split(OWN_VALUE)
    .map((piece, index) => (index % 2 === 0 ? piece.normalize('NFKC') : piece))
    .join('')

/** Folds width, runs of dots and marks, and stretched vowels: all of them send a sentence model into loops. */
export function normalise(text: string): string {
  return RULES.reduce((folded, [pattern, to]) => folded.replace(pattern, to), foldWidth(text)).trim()
}

const SPACE_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED}) | (?=${UNSPACED})`, 'gu')

/** Old games put spaces between kana words. Models learned from text without them. */
export const closeSpaces = (text: string): string =>
  /\p{sc=Hangul}/u.test(text) ? text : text.replace(SPACE_IN_UNSPACED_TEXT, '')

export const hasLetters = (text: string): boolean => /[^\P{L}ー]/u.test(text)

export const capitalise = (text: string): string => text.replace(/^(\P{L}*)(\p{Ll})/u, (start) => start.toUpperCase())

const KEY_BEFORE_LABEL = /^\P{L}*([a-z])\P{L}*[^\P{L}\p{Lu}\p{Ll}]/u

/** In "[t設定]" the t is the key to press, and T is another key. */
export function withKeyAsWritten(source: string, translation: string): string {
  const key = KEY_BEFORE_LABEL.exec(source)?.[1]
  return key ? translation.replace(new RegExp(`(?<=^\\P{L}*)${key.toUpperCase()}(?!\\p{L})`, 'u'), key) : translation
}
