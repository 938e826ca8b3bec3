// What a chat model's answer is measured against: the dictionary's senses of the source, and a language detector.
import { COMMON_LANGUAGES } from '../../core/language/languages.ts'
import { stemsOf } from '../../core/translation/fit.ts'
import type { ChatJudge } from '../../core/translation/guard.ts'
import { conjugate } from '../dictionary/english.ts'
import { meaningOf } from '../dictionary/gloss-word.ts'
import { hasDictionary, openDictionary, openEntries } from '../dictionary/open-dictionary.ts'
import type { Task } from './task.ts'

/** The detector's share for another language, and how many times the target's it must be. */
const OTHER_LANGUAGE = { share: 0.1, times: 5 }
const FEWEST_WORDS = 3
const DETECTOR_CODES: Readonly<Record<string, string>> = { nb: 'no', 'zh-Hans': 'zh', 'zh-Hant': 'zh' }
const GRAMMAR = /^(?:助詞|助動詞|記号)|非自立/

async function openLanguageCheck(from: string, to: string): Promise<ChatJudge['isOtherLanguage']> {
  const { detectAll, supportedLanguages, toISO3 } = await import('tinyld')
  const wanted = DETECTOR_CODES[to] ?? to
  // A model strays into a large language, or stays in the source's. Near neighbours could not be told apart anyway.
  const rivals = [...COMMON_LANGUAGES.filter((code) => to !== 'ms' || code !== 'id'), from]
  const isOften = COMMON_LANGUAGES.includes(to) || to === 'uk'
  return (answer) => {
    if (
      !supportedLanguages.includes(toISO3(wanted)) ||
      new Set(answer.toLowerCase().match(/\p{L}+/gu)).size < FEWEST_WORDS
    )
      return false
    // Names say nothing of the language around them.
    const shares = detectAll(to === 'de' ? answer : answer.replace(/(?<=[^.!?] )\p{Lu}\p{L}+/gu, ''))
    const shareOf = (code: string): number => shares.find(({ lang }) => lang === code)?.accuracy ?? 0
    const rival = Math.max(...(isOften ? rivals : ['en', from]).map(shareOf))
    return rival >= OTHER_LANGUAGE.share && rival > OTHER_LANGUAGE.times * shareOf(wanted)
  }
}

/** For each word of a Japanese text, every English stem that the dictionary has for it. */
async function openSenses(): Promise<(source: string) => Set<string>[]> {
  const [splitWords, findEntries] = await Promise.all([openDictionary(), openEntries()])
  return (source) =>
    splitWords(source)
      .filter(({ kind }) => !GRAMMAR.test(kind))
      .map((word) => {
        const entries = [
          word.entry ?? [],
          findEntries(word.base),
          word.parts?.flatMap(({ entry }) => entry ?? []) ?? [],
        ].flat()
        const glosses = entries.flatMap(({ senses }) => senses.flatMap((sense) => sense.glosses))
        const pasts = glosses.flatMap((gloss) =>
          gloss.startsWith('to ') ? conjugate(gloss.slice(3), { isPast: true }) : [],
        )
        return new Set(stemsOf([meaningOf(word), ...glosses, ...pasts].join(' ').replace(/\([^()]*\)/g, '')))
      })
      .filter((stems) => stems.size > 0)
}

export async function openChatJudge({ from, to, findTerms, story }: Task): Promise<ChatJudge> {
  const sensesOf = from === 'ja' && to === 'en' && hasDictionary() ? await openSenses() : undefined
  const termSenses = (source: string): Set<string>[] => findTerms(source).map(({ target }) => new Set(stemsOf(target)))
  return {
    asked: (source) => ({
      source,
      from,
      to,
      senses: sensesOf?.(source).concat(termSenses(source)),
      speaker: story?.speaker?.target,
    }),
    isOtherLanguage: await openLanguageCheck(from, to),
  }
}
