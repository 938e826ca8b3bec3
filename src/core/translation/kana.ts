const KATAKANA_OFFSET = 'ァ'.charCodeAt(0) - 'ぁ'.charCodeAt(0)

/** Letter for letter, so that positions and long-vowel marks stay as they are. */
export const toHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))

export const hasKanji = (text: string): boolean => /\p{sc=Han}/u.test(text)
export const isKana = (text: string): boolean => /^[ぁ-ゖァ-ヺー]+$/.test(text)
export const isKatakana = (text: string): boolean => /^[ァ-ヺー]+$/.test(text)
export const hasJapanese = (text: string): boolean => /[ぁ-ゖァ-ヺ\p{sc=Han}]/u.test(text)
