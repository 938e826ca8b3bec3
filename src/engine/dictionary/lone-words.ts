import { hasKanji, isKana, isKatakana, toHiragana } from '../../core/translation/kana.ts'
import { capitalise } from '../../core/translation/normalise.ts'
import { briefGloss, chooseEntry } from './choose-sense.ts'
import { COMMON_WORDS, ROLES } from './common-words.ts'
import { titleCase } from './english.ts'
import { romanise, usualMeaning } from './gloss-word.ts'
import { openDictionary, openEntries } from './open-dictionary.ts'
import { glossWords } from './word-by-word.ts'

/** The meaning of a text that is exactly one noun, verb or adjective. A greeting or a phrase has none. */
export async function loneWordMeaning(written: string): Promise<string | undefined> {
  const entries = (await openEntries())(written).filter(
    ({ senses }) => !senses[0]?.tags.some((tag) => /^(?:int|exp)$/.test(tag)),
  )
  const entry = chooseEntry(entries, { written, reading: '', kind: '' })
  // Many rare words sound like any given name.
  if (!entry || !(entry.common || hasKanji(written) || entry.headword === written)) return undefined
  const meaning = usualMeaning({ base: written, entry }, 'label') ?? briefGloss(entry)
  return meaning && capitalise(titleCase(meaning))
}

/** A speaker named in kana, such as くまだ or へいしA. A translator would make a phrase of it. */
export async function kanaSpeaker(name: string, to: string): Promise<string | undefined> {
  const [, kana = '', tag = ''] = /^(.*?)([A-Z\d]?)$/.exec(name.replaceAll(' ', '')) ?? []
  const parts = kana.split(/[・=]/)
  if (!parts.every(isKana)) return undefined
  const isLoanWord = isKatakana(kana) && kana.length > 3
  const role = ROLES.get(kana) ?? (isLoanWord ? await loneWordMeaning(kana) : undefined)
  if (role && to !== 'en') return undefined
  return `${capitalise(role ?? parts.map(toHiragana).map(romanise).join(' '))} ${tag}`.trim()
}

/** Any other speaker, in English: a surname is romanised, and a title is looked up. */
export async function describedSpeaker(name: string): Promise<string> {
  const splitWords = await openDictionary()
  return glossWords(splitWords(name)).split(' ').map(capitalise).join(' ')
}

/** A title, a common noun or a short run of hiragana, any of which may also stand in a sentence without naming anyone. */
export async function isEverydayWord(written: string): Promise<boolean> {
  if (COMMON_WORDS.has(written) || /[の?]|^[ぁ-ん]{1,2}$/.test(written)) return true
  if (/^[ぁ-ん]{3}$/.test(written)) return (await openEntries())(written).some(({ common }) => common)
  return (await openEntries())(written).some(({ common, headword }) => common && headword === written)
}
