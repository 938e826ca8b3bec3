import { ENTRIES_FILE, parseEntry, READINGS_FILE } from './entry.ts'
import { loadKuromoji } from './kuromoji.ts'
import { analyser } from './morphemes.ts'
import { openSortedLines } from './sorted-lines.ts'
import { findWords, type FindEntries, type JapaneseWord } from './words.ts'

export type SplitWords = (text: string) => JapaneseWord[]

/** Shares one load within the process, and tries again after a failure. */
function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined
      throw error
    }))
}

/** EDICT alone, which is all that a lone word needs. */
export const openEntries = once(async (): Promise<FindEntries> => {
  const findLines = await openSortedLines(ENTRIES_FILE)
  return (key) => findLines(key).map(parseEntry)
})

export const openDictionary = once(async (): Promise<SplitWords> => {
  const [findEntries, findReading, kuromoji] = await Promise.all([
    openEntries(),
    openSortedLines(READINGS_FILE),
    loadKuromoji(),
  ])
  const analyse = analyser(kuromoji, findReading)
  return (text) => findWords(analyse(text), findEntries)
})
