import type { Draft } from '../../core/translation/check-draft.ts'
import type { FindTerms } from '../../core/translation/find-terms.ts'
import type { GlossaryEntry } from '../../core/translation/glossary.ts'
import type { Story } from '../../core/translation/story.ts'
import type { TranslatorId } from '../../core/translation/translate-options.ts'
import type { LanguagePair } from '../../core/translation/translation.ts'

export interface Exchange {
  source: string
  translation: string
  /** The name of who said it, as it is spelled in the translation. */
  speaker?: string
}

export interface Job extends LanguagePair {
  /** The first answer was flawed, so a translator that has another way should take it. */
  isRetry: boolean
  /** The player wants another answer than the last. */
  isFresh?: boolean
  findTerms: FindTerms
  /** The last sentences translated, oldest first. */
  recent: readonly Exchange[]
  story?: Story
  signal?: AbortSignal
  /** A translator that writes token by token tells what it has so far. */
  onText?: (text: string) => void
}

/** An engine only turns sentences into drafts. Preparing, checking and remembering are done around it. */
export interface Translator {
  id: TranslatorId
  /** The model that it runs, so that the memory does not answer for another. */
  findModel?(signal?: AbortSignal): Promise<string>
  listModels?(signal?: AbortSignal): Promise<string[]>
  /** Has a model that sees write out the text in a PNG picture. */
  readPicture?(png: Uint8Array, language: string, signal?: AbortSignal): Promise<string>
  /** One draft a sentence, in order. */
  translate(sentences: readonly string[], job: Job): Promise<Draft[]>
  warmUp?(pair: LanguagePair): Promise<void>
  dispose?(): Promise<void>
}

export function oneAtATime(translate: (sentence: string, job: Job) => Promise<Draft>): Translator['translate'] {
  return async (sentences, job) => {
    const drafts: Draft[] = []
    for (const sentence of sentences) drafts.push(await translate(sentence, job))
    return drafts
  }
}

/** Each term of the text, once. */
export const termsOf = (text: string, { findTerms }: Job): GlossaryEntry[] => [
  ...new Map(findTerms(text).map(({ source, target }) => [source, { source, target }])).values(),
]

/** A small model that has gone wrong is often repeating an earlier line, so a retry goes without them. */
export const linesBefore = (text: string, { recent, isRetry }: Job): Exchange[] =>
  isRetry ? [] : recent.filter(({ source }) => source !== text)
