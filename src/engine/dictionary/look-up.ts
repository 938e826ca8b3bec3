import { hasJapanese, toHiragana } from '../../core/translation/kana.ts'
import { checkTextLength } from '../../core/translation/text-limit.ts'
import type { Word } from '../../core/translation/word.ts'
import { openDictionary } from './open-dictionary.ts'

/** Folds width one character at a time, so that positions stay those of the text as given. */
const foldInPlace = (text: string): string =>
  text.replace(/[\uFF01-\uFF9D]/g, (character) => character.normalize('NFKC'))

/** The Japanese words of a text in order, particles included. Punctuation, numbers and other scripts are left out. */
export async function lookUp(text: string): Promise<Word[]> {
  checkTextLength(text)
  const splitWords = await openDictionary()
  return splitWords(foldInPlace(text))
    .filter((word) => hasJapanese(word.surface))
    .map(({ start, end, base, reading, entry }) => ({
      start,
      end,
      surface: text.slice(start, end),
      dictionaryForm: base,
      reading: toHiragana(entry?.reading ?? reading),
      meanings: entry?.senses.map((sense) => sense.glosses.join('; ')) ?? [],
    }))
}
