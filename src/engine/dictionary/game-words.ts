// What words mean in games, as counted in the Japanese translations of free games by scripts/dictionary/fit.ts.
import { readFileSync } from 'node:fs'
import { resourcePath } from '../paths.ts'
import { searchLines } from './sorted-lines.ts'
import type { JapaneseWord } from './words.ts'

export const GAME_WORDS_FILE = resourcePath('language', 'game-words.tsv')

/**
 * How a word is used. A particle stands for the preposition that it becomes: に by its English verb (`をに` beside a direct
 * object), で by its English noun, の by the noun before it and `のあと` by the noun after.
 */
export type Use = 'verb' | 'word' | 'label' | 'counter' | 'に' | 'をに' | 'で' | 'の' | 'のあと'

/** Spellings in kana and in kanji share their counts. */
export const keyOf = ({ entry, base }: Pick<JapaneseWord, 'base' | 'entry'>): string => entry?.headword ?? base

let table: Buffer | undefined

export function gameWord(use: Use, key: string): string | undefined {
  table ??= readFileSync(GAME_WORDS_FILE)
  return searchLines(table, `${use} ${key}`)[0]?.split('\t')[1]
}

/** 有効にする is one verb, "enable", and not "do valid". */
export function joinMakingVerbs(words: readonly JapaneseWord[]): JapaneseWord[] {
  const joined: JapaneseWord[] = []
  for (const word of words) {
    const [state, particle] = joined.slice(-2)
    if (word.base !== 'する' || particle?.surface !== 'に' || !state?.kind.includes('形容動詞')) joined.push(word)
    else joined.splice(-2, 2, { ...word, base: `${keyOf(state)}にする`, entry: undefined, parts: [state] })
  }
  return joined
}
