import { JAPANESE_FORM } from './japanese-forms.ts'
import { signsOf } from './guess-screen-language.ts'
import { START, type LanguageModel } from './language-model.ts'
import { count, letterOf, scriptOf } from './scripts.ts'

export type FindModel = (language: string) => LanguageModel | undefined

const [HAN, KANA] = [/\p{sc=Han}/u, /[ぁ-ゖァ-ヺ]/]
const MIN_HAN = 4
/** In nats. Japanese labels are often all kanji, so Chinese must be far likelier, however short the row. */
const CHINESE_LEAD = { fixed: 9, each: 1 }

function isChinese(text: string, modelOf: FindModel): boolean {
  const han = count(text, HAN)
  if (han < MIN_HAN || KANA.test(text)) return false
  const written = text.replace(/\P{sc=Han}/gu, '')
  // The recogniser may name a Japanese kanji by its Chinese twin, so those are no sign of Chinese.
  const inJapaneseForms = Array.from(written, (each) => JAPANESE_FORM.get(each) ?? each).join('')
  const [japanese = 0, chinese = 0] = [modelOf('ja')?.cost(START, inJapaneseForms), modelOf('zh')?.cost(START, written)]
  return japanese - chinese > CHINESE_LEAD.fixed + CHINESE_LEAD.each * han
}

/** Whether a whole row is plainly in another language, as the second row of bilingual subtitles is. */
export function isForeign(text: string, language: string, modelOf: FindModel): boolean {
  const script = scriptOf(language)
  if (script === 'Latn') return !language.startsWith('en') && signsOf('en', text) > 1 + 2 * signsOf(language, text)
  if (script === 'Jpan' && isChinese(text, modelOf)) return true
  if (script.startsWith('Han') && count(text, /[ぁ-ゖ]/) >= Math.max(3, count(text, HAN) / 2)) return true
  return (
    !letterOf(language).test(text) &&
    /\p{L}[,.!?]? \p{L}*\p{Ll}{2}|\p{Ll}{2}[.!?]$/u.test(text) &&
    signsOf('en', text) > 0
  )
}
