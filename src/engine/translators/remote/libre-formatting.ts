// LibreTranslate gives its answer the case and the last mark of the source (improve_translation_formatting in its
// language.py). So one "HP" in a Japanese line would make all of its English capitals, ending in 。.
import { capitalise } from '../../../core/translation/normalise.ts'
import { isUnspaced } from '../../../core/translation/passage.ts'

/** It has Latin letters, all of one case, among letters that have none. */
const hasOneCaseByChance = (source: string): boolean =>
  /[^\P{L}\p{Lu}\p{Ll}]/u.test(source) && /\p{Lu}/u.test(source) !== /\p{Ll}/u.test(source)

/** A letter that stands alone, but for the article "a". */
const LONE_LETTER = /(?<![\p{L}'’])(?!a (?!button|key|to\b))[a-z](?!\p{L})/gu

function inSentenceCase(answer: string, source: string): string {
  const lower = /\p{Ll}/u.test(answer) ? answer : answer.toLowerCase()
  const asWritten = (letter: string): string =>
    letter === 'i' || source.includes(letter.toUpperCase()) ? letter.toUpperCase() : letter
  return capitalise(lower.replace(LONE_LETTER, asWritten))
}

/** Sends one word in mixed case, and gives it its own case back. With single letters only, as in 300G, the answer is mended. */
export function withMixedCase(source: string): { q: string; restore: (answer: string) => string } {
  if (!hasOneCaseByChance(source)) return { q: source, restore: (answer) => answer }
  const [word] = /[A-Za-z]{2,}/.exec(source) ?? []
  if (!word) return { q: source, restore: (answer) => inSentenceCase(answer, source) }
  const mixed = capitalise(word.toLowerCase())
  const inAnswer = new RegExp(`(?<![A-Za-z])${word}(?![A-Za-z])`, 'gi')
  return { q: source.replace(word, mixed), restore: (answer) => answer.replace(inAnswer, word) }
}

export function withOwnStop(answer: string, to: string): string {
  if (isUnspaced(to)) return answer.replace(/(?<!\.)\.$/, '。')
  return answer.replace(/(?<=[.!?]["”'’)])。$/, '').replace(/。$/, '.')
}
